package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.table.TableShape;
import org.achci.problem.Tour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are easily taken for something else, and their look-alikes. */
class MisreadsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        P =/1.0e+03 */0.0010 1.2 2.5/0.0020 3.1 0.0007           # 1 1200 2500/2 3100 0.7 # factor
        1.0e-03 */0 1.5 2/1.5 0 4/2 4 0                          # 0 .0015 .002/.0015 0 .004/.002 .004 0 # factor
        ,a,b,c,All/a,0,1,2,3/b,5,0,4,9/c,7,8,0,15/All,12,9,6,27  # 0 1 2/5 0 4/7 8 0 # totals
        ,a,b,c,Sum/a,0,1,2,3/b,0,0,4,4/c,0,0,0,0/Sum,0,1,6,      # ,a,b,c/a,0,1,2/b,1,0,4/c,2,4,0 # totals
        0 10 20 30/10 0 40 50/20 40 0 60/30 50 60 140            # 0 10 20/10 0 40/20 40 0 # totals
        0 1 2 3/1 0 52 37/2 50 0 44/3 37 41 0                    # 0 52 37/50 0 44/37 41 0 # approximate
        0.0 1.0 2.0 3.0/1.0 0.0 52 37/2.0 52 0.0 44/3.0 37 44 0.0 # 0 52 37/52 0 44/37 44 0 # approximate
        0,0,1,2/0,0,52,37/1,52,0,44/2,37,44,0                    # 0 52 37/52 0 44/37 44 0 # approximate
        km 1 2 3/1 0 1 2/2 1 0 1/3 2 1 0                         # ,a,b,c/a,0,1,2/b,1,0,1/c,2,1,0 # approximate
        x;y;;/1;2;;/3;4;;9                                       # 1 2/3 4 # line 3
        4/7/2 1.5 9/50 60/55 70/52 61/58 66                      # 50 60/55 70/52 61/58 66 # line 2
        4/100/0 0/50 60/55 70/52 61/58 66                        # 0 0/50 60/55 70/52 61/58 66 # line 1
        4/100/54 65/50 60/55 70/52 61/58 66                      # 54 65/50 60/55 70/52 61/58 66 # line 1
        """)
    void isReadAsItsPlainFormWithANote(String text, String plain, String note) {
        Reading reading = Texts.reading(text);
        assertThat(reading.instance().geometry())
                .isEqualTo(Texts.instance(plain).geometry());
        assertThat(reading.notes()).anyMatch(each -> each.contains(note));
    }

    @Test
    void aNodeWhoseCostsAreTheSumsByChanceStays() {
        assertThat(Texts.instance(",a,b,c,d/a,0,1,1,2/b,1,0,1,2/c,1,1,0,2/d,2,2,2,0")
                        .size())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        id,from,to,cost/1,5,6,70/2,5,7,90/3,6,7,40/4,7,8,20/5,6,8,30 # list of edges
        a,b,km,min/Mill,Quay,7,11/Mill,Barn,9,16/Quay,Barn,4,6   # list of edges
        Mill Quay 7 11/Mill Barn 9 16/Quay Barn 4 6              # list of edges
        x,y,/1,2,/3,5,4                                          # decimal commas
        name,x,y,town,/a,1,2,Ely,/b,3,5,4,Ely,                   # decimal commas
        """)
    void isRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> Texts.read(text)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TOUR_SECTION/1 4/4 3/3 2/2 5/5 1/-1",
                "TOUR_SECTION/1->4/4->3/3->2/2->5",
                "0 → 3/3 → 2/2 → 1/1 → 4/4 → 0"
            })
    void legsAreJoinedIntoATour(String text) {
        assertThat(((TourFile) Texts.read(text)).resolve(Fixtures.rectangle()).tour())
                .isEqualTo(Tour.of(0, 3, 2, 1, 4));
    }

    @Test
    void legsThatDoNotJoinAreNoTour() {
        TourFile legs = (TourFile) Texts.read("TOUR_SECTION/1 -> 4/3 -> 2/4 -> 3");
        assertThatThrownBy(() -> legs.resolve(Fixtures.rectangle())).hasMessageContainingAll("line 2", "\"->\"");
    }

    @Test
    void theAdviceOnALargeMatrixAbovePairsWorks() {
        Random random = new Random(1);
        String text = Stream.generate(() -> random.ints(100, 1, 30)
                                .mapToObj(Integer::toString)
                                .collect(joining(",")))
                        .limit(100)
                        .collect(joining("\n"))
                + "\n1,4\n2,6\n";
        assertThatThrownBy(() -> Texts.read(text)).hasMessageContainingAll("--as", "matrix");
        Hints hints = new Hints(List.of(), Optional.empty(), Optional.of(TableShape.MATRIX), 0, Optional.empty());
        Reading reading = (Reading) Inputs.read("in", () -> new ByteArrayInputStream(text.getBytes(UTF_8)), hints);
        assertThat(reading.instance().size()).isEqualTo(100);
        assertThat(reading.notes()).anyMatch(note -> note.contains("pairs"));
    }

    @Test
    void theAdviceOnUnreadPairsWorks() {
        assertThat(Texts.instance("node,x,y,type,order/p0,1,1,pickup,0/d0,4,4,delivery,0/o0,0,0")
                        .precedence()
                        .arcCount())
                .isOne();
        assertThat(Texts.instance("DIMENSION: 3/EDGE_WEIGHT_FORMAT: FULL_MATRIX/EDGE_WEIGHT_SECTION/0 1 2/1 0 4/2 4"
                                + " 0/PRECEDENCE_SECTION/3 2")
                        .precedence()
                        .arcCount())
                .isOne();
    }
}
