package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.achci.format.text.Numbers;
import org.achci.problem.Cloud;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.junit.jupiter.api.Test;

/** Whatever the spelling, a table gives its own costs or is refused. */
class SpellingsTest {
    private static final int FILES = 1_500;

    @Test
    void aMatrixGivesItsCostsOrIsRefused() {
        assertThat(refusals(Spellings::matrix)).hasSizeLessThan(FILES / 30);
    }

    @Test
    void soDoPoints() {
        assertThat(refusals(Spellings::points)).hasSizeLessThan(FILES / 30);
    }

    private static List<String> refusals(Function<Spellings, Spellings.Written> writer) {
        List<String> refused = new ArrayList<>();
        for (int seed = 0; seed < FILES; seed++) {
            Spellings.Written file = writer.apply(new Spellings(seed));
            try {
                Instance read = ((Reading) Texts.read(file.text().getBytes(UTF_8))).instance();
                assertThat(costs(read)).as("%s%n%s", file.kind(), file.text()).isEqualTo(file.costs());
            } catch (InputException e) {
                assertThat(e).as(file.text()).hasMessageMatching("(?i).*line .*");
                refused.add(file.kind() + ": " + e.getMessage());
            }
        }
        return refused;
    }

    private static List<Double> costs(Instance instance) {
        int size = instance.size();
        return IntStream.range(0, size * size)
                .mapToObj(at -> instance.geometry().between(at / size, at % size))
                .toList();
    }

    @Test
    void aTourIsTheSameTourAndOnlyAWrongLengthIsRemarkedOn() {
        for (int seed = 0; seed < FILES; seed++) {
            Random random = new Random(seed);
            Instance instance = Cloud.UNIFORM.generate(4 + random.nextInt(seed % 10 == 0 ? 60 : 8), seed);
            List<Integer> nodes =
                    new ArrayList<>(IntStream.range(0, instance.size()).boxed().toList());
            Collections.shuffle(nodes, random);
            Tour tour = Tour.of(nodes);
            boolean wrong = seed % 3 == 0;
            String length = Numbers.fixed(instance.cost(tour) + (wrong ? 7 : 0), seed % 2);
            String text = new Spellings(seed).tour(tour, length);

            assertThatCode(() -> Texts.read(text.getBytes(UTF_8))).as(text).doesNotThrowAnyException();
            assertThat(Texts.read(text.getBytes(UTF_8))).as(text).isInstanceOfSatisfying(TourFile.class, file -> {
                assertThat(file.resolve(instance).tour()).as(text).isEqualTo(tour.readFrom(instance.depot()));
                boolean stated = text.contains("Length: " + length) || text.contains("cost " + length);
                assertThat(file.resolve(instance).notes()).as(text).hasSize(wrong && stated ? 2 : 1);
            });
        }
    }
}
