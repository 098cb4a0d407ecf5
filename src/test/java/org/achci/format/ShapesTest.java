package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import org.achci.Fixtures;
import org.achci.format.table.TableShape;
import org.achci.problem.Arc;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of table that a course passes round, and the options that settle a doubt. */
class ShapesTest {
    private static Instance read(String text, TableShape shape, int skip) {
        Hints hints = new Hints(List.of(), Optional.empty(), Optional.ofNullable(shape), skip, Optional.empty());
        byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
        return ((Reading) Inputs.read("in.txt", () -> new ByteArrayInputStream(bytes), hints)).instance();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,c/b,1/c,2,3/d,4,5,6",
                ",b,c,d/a,1,2,4/b,,3,5/c,,,6",
                "a/1 b/2 3 c/4 5 6 d",
                "[0 1 2 4; 1 0 3 5; 2 3 0 6; 4 5 6 0]",
                "[[0. 1. 2./  4.]/ [1. 0. 3. 5.]/ [2. 3. 0. 6.]/ [4. 5. 6. 0.]]",
                "# km/d = [[float('inf'), 1, 2, 4], # depot/[1, float('inf'), 3, 5], [2, 3, float('inf'), 6], [4, 5,"
                        + " 6, float('inf')]]",
                "{'a': [0, 1, 2, 4], 'b': [1, 0, 3, 5], 'c': [2, 3, 0, 6], 'd': [4, 5, 6, 0]}",
                "9,1,2,4/1,8,3,5/2,3,7,6/4,5,6,9"
            })
    void furtherSpellingsOfOneMatrix(String text) {
        assertThat(Texts.instance(text).geometry())
                .isEqualTo(Texts.instance("0 1 2 4/1 0 3 5/2 3 0 6/4 5 6 0").geometry());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A (1.5, 2)/B (-3, 4)",
                "{0: (1.5, 2), 1: (-3, 4)}",
                "[('x', 'y'), (1.5, 2), (-3, 4)]",
                "[Point(x=1.5, y=2), Point(x=-3, y=4)]",
                "List.of(new Point(1.5, 2), new Point(-3, 4));",
                "[(np.float64(1.5), np.int64(2)), (np.float64(-3), np.int64(4))]",
                "Stops (2024, 2025)/name,x,y/Mill (old),1.5,2/Shop (2),-3,4"
            })
    void furtherSpellingsOfTwoPoints(String text) {
        assertThat(Texts.instance(text).geometry())
                .isEqualTo(Fixtures.points(1.5, 2, -3, 4).geometry());
    }

    @Test
    void theUserSaysWhatTheCellsLeaveOpen() {
        String square = "7,12,30,41/13,5,22,9/7,20,6,17/44,8,19,3";
        assertThat(read(square, TableShape.POINTS, 0).position(1)).isEqualTo(new Point(13, 5));
        assertThat(read(square, TableShape.PLACES, 0).position(1)).isEqualTo(new Point(5, 13));
        assertThat(read(square, TableShape.ORDERS, 0).position(2)).isEqualTo(new Point(30, 41));
        assertThat(read(square, TableShape.MATRIX, 0).geometry().between(3, 2)).isEqualTo(19);
        assertThat(read("x,y/10,50/11,51", TableShape.PLACES, 0).geometry().metricName())
                .isEqualTo("GREAT_CIRCLE");
        assertThat(read("500 500/1 2/3 4", null, 1).size()).isEqualTo(2);
        assertThat(Texts.reading("500 500/1 2/3 4").notes().get(0)).contains("line 1 (\"500 500\")", "--skip");
    }

    @Test
    void stopsArePairedWithTheirLoadsAndAmountsAreNoPairs() {
        Instance partners = Texts.instance("x,y,demand,pickup,delivery/0,0,0,0,0/1,0,-7,3,0/2,0,7,0,2");
        assertThat(partners.precedence().arcs()).containsExactly(new Arc(2, 1));
        assertThat(partners.withCapacity(9).loading(2)).isEqualTo(7);

        Instance orders = Texts.instance("x,y,Stop type,Request ID/0,0,P,a/4,0,drop-off,a/2,3,D,a");
        assertThat(orders.precedence().arcs()).containsExactly(new Arc(0, 1), new Arc(0, 2));
        assertThat(orders.position(orders.depot())).isEqualTo(new Point(2, 1));

        Reading amounts = Texts.reading("x,y,pickup,delivery/0,0,0,0/1,0,2,2/2,0,1,1");
        assertThat(amounts.instance().constrained()).isFalse();
        assertThat(amounts.notes()).containsExactly("Columns not used: pickup, delivery.");
    }

    @Test
    void ordersAreNotLabelledByAColumnThatRepeats() {
        assertThat(Texts.instance("region_id,order_no,x1,y1,x2,y2/7,31,0,0,1,1/7,32,2,2,3,3")
                        .labels())
                .containsExactly("Depot", "P31", "D31", "P32", "D32");
        assertThat(Texts.instance("region_id,x1,y1,x2,y2/7,0,0,1,1/7,2,2,3,3").labels())
                .contains("P1", "P2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "0 1 2 4/1 0 3 5/2 3 0 6 # line 1: the costs have 4 columns, but 3 rows. The table is nearest to a"
                        + " matrix of costs",
                "0 1 2 4/1 0 3 5/2 3 0 6/4 5 6 0/7 7 7 7 # line 5: this row lies outside the square",
                "0 1 2 4/1 0 3 5/2 oops 0 6/4 5 6 0 # line 3: the cost \"oops\" is not a number",
                "a b c/a 0 1 2/b 3 4/c 5 6 0 # line 3: this row lacks a cost",
                "0 5 2 4/5 0 3 5/2 3 0 6/4 5 6 0/0 9/0 9 # line 1: below the costs of 4 nodes stand 2 rows of two"
                        + " numbers",
                "[[0, 1, 2],/[1, 0, 3],/[2, 3, 0] # line 1: a bracket opens here and is never closed",
                "[[0, 1, ..., 9],/[1, 0, ..., 8]] # line 1: the program that printed this left out a part",
                "[((0, 0), (1, 1)),/((2, 2), (3, 3))] # line 2: a second list of rows starts here",
                "(1,5; 2,5)/(3,5; 4,5) # line 1: in brackets, write numbers with decimal points",
                "xs = [1, 5, 9, 2]/ys = [4, 4, 7, 1] # line 1: the table has points along two rows",
                "0 1 5/0 2 7/1 2 4/2 3 1 # line 1: the table has a list of edges",
                "x,y,type,order/0,0,pickup,a/1,1,delivery,a/2,2,pickup,b # line 4: the order \"b\" has no delivery",
                "id,x,y,pickup,delivery/1,0,0,,2/2,1,1,1,/3,2,2,,9 # line 4: the partner \"9\" does not name this stop"
                        + " back"
            })
    void aRefusalNamesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> Texts.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void bracketsHaveALimitAndOneLineMayHoldAllThePoints() {
        assertThatThrownBy(() -> Texts.read("[".repeat(3_000_000))).hasMessageContaining("nested past the limit of 8");
        assertThat(Texts.instance("[" + "(1.25, 2.25), ".repeat(80_000) + "]").size())
                .isEqualTo(80_000);
    }

    @Test
    void aFaultyListKeepsItsFault() {
        Instance five = Fixtures.rectangle();
        assertThat(((TourFile) Texts.read("0 3 2 1")).resolve(five).tour()).isEqualTo(Tour.of(0, 3, 2, 1));
        assertThat(((TourFile) Texts.read("4/0/3/2/1")).resolve(five).tour())
                .as("its first number is no count")
                .isEqualTo(Tour.of(0, 3, 2, 1, 4));
        assertThatThrownBy(
                        () -> ((TourFile) Texts.read("0 3 2 1 5")).resolve(five).tour())
                .hasMessageContaining("the row from 0 \"5\" is not a node");
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,x,y", "x,y/1/2"})
    void aHeaderWithoutRowsOfNumbersHasNoOrders(String text) {
        assertThatThrownBy(() -> read(text, TableShape.ORDERS, 0))
                .hasMessageContaining("line 1: there are fewer than 4 columns of numbers");
    }

    @Test
    void aMatrixKeepsAFirstNameThatSpansLines() {
        String matrix = ",\"Old\nMill\",B,C\n\"Old\nMill\",0,4,5\nB,4,0,3\nC,5,3,0\n";
        assertThat(InstanceText.read("m.csv", matrix).instance().labels()).containsExactly("Old Mill", "B", "C");
    }
}
