package org.achci.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.achci.Fixtures;
import org.achci.figure.walkthrough.Construction;
import org.achci.format.HandIn;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;

class MarkingTest {
    private static Agreement agreement(Tour tour, Contest contest) {
        HandIn handIn = new HandIn("tour", Optional.of(tour), "", List.of(), false);
        return new Marking(contest, List.of())
                .mark(List.of(handIn), Progress.NONE)
                .get(0)
                .findings()
                .orElseThrow()
                .agreement()
                .orElseThrow();
    }

    /** Holds the tour against each partial tour in turn, and returns how many nodes are missing at the first that differs. */
    private static int missingAtDisagreement(Instance instance, Construction built, Tour tour, boolean byPrefix) {
        for (int missing = built.added().size(); missing > 0; missing--) {
            Tour partial = built.partial().apply(missing);
            Tour seen = byPrefix
                    ? tour.slice(0, Math.min(tour.size(), partial.size()))
                    : instance.walk(Tour.of(tour.nodes().filter(partial.asSet()::get)));
            if (!seen.equals(partial)) {
                return missing;
            }
        }
        return 0;
    }

    @Test
    void theStepNamedIsTheFirstWhosePartialTourDiffers() {
        int disagreements = 0;
        for (int seed = 0; seed < 120; seed++) {
            Instance instance = seed % 3 == 0 ? Fixtures.loaded(seed, 14) : Fixtures.random(seed, 14);
            Random random = new Random(seed);
            for (TourMethod method : Methods.ALL) {
                Contest contest = Contest.of(instance, method, Progress.NONE);
                List<Construction> built = contest.chosen().run().constructions();
                Tour own = built.get(random.nextInt(built.size())).result().tour();
                assertThat(agreement(own, contest).same()).isTrue();
                if (instance.size() < 4) {
                    continue;
                }
                List<Integer> nodes = new ArrayList<>(own.nodes().boxed().toList());
                int place = 1 + random.nextInt(nodes.size() - 2);
                switch (seed % 4) {
                    case 0 -> nodes.remove(place);
                    case 1 -> nodes.add(place, nodes.get(place));
                    default -> Collections.swap(nodes, place, place + 1);
                }
                Tour slip = Tour.of(nodes);
                Agreement found = agreement(slip, contest);
                if (!found.same()) {
                    disagreements++;
                    int fewest = built.stream()
                            .mapToInt(each -> missingAtDisagreement(instance, each, slip, method.equals(Methods.NN)))
                            .min()
                            .orElseThrow();
                    Construction named = built.get(found.id().equals("cw") ? 1 : 0);
                    assertThat(found.step())
                            .as("%s, seed %d", method.name(), seed)
                            .hasValue(named.lastStep() - fewest);
                }
            }
        }
        assertThat(disagreements).isGreaterThan(300);
    }
}
