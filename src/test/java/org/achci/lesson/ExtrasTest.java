package org.achci.lesson;

import static org.achci.problem.Layout.CENTRAL_CHILDREN;
import static org.achci.problem.Layout.CENTRAL_PARENTS;
import static org.achci.problem.Layout.RANDOM;
import static org.achci.solve.Direction.CW;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.lesson.file.BundledLesson;
import org.achci.method.Methods;
import org.achci.problem.Tour;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.achci.solve.Tidying;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every figure and claim in the words of the extras. */
class ExtrasTest {
    private final Checks checks = new Checks(BundledLesson.EXTRAS.read(Progress.NONE));

    @TestFactory
    Stream<DynamicTest> theWordsAreTrue() {
        theRules();
        theChildrensHull();
        pairsAndTidying();
        theCapacity();
        return checks.tests();
    }

    private void theRules() {
        checks.scene("How far an edge reaches", (words, is) -> {
            words.says("E goes in with a ratio of {}", is.shown().best("E").ratio());
            words.holds(
                    "A node inside one would have beaten E",
                    is.shown().winner().node().equals("E"));
        });
        checks.scene("The detour as the rule", (words, is) -> {
            words.says(
                    "F, which adds {}, goes in before E, which would add {}",
                    is.shown().best("F").detour(),
                    is.shown().best("E").detour());
            words.holds("goes in before E", is.shown().winner().node().equals("F"));
        });
        checks.scene("Which rule is better?", (words, is) -> {
            words.says("over {} clouds", Clouds.count());
            words.says(
                    "on {} of them by ratio, and on {} by detour",
                    Clouds.wins(Methods.ACHCI, CENTRAL_CHILDREN),
                    Clouds.wins(is.choice(), CENTRAL_CHILDREN));
            words.says(
                    "on {} by ratio, and on {} by detour",
                    Clouds.wins(Methods.ACHCI, CENTRAL_PARENTS),
                    Clouds.wins(is.choice(), CENTRAL_PARENTS));
        });
        checks.scene("Within reach, but forbidden", (words, is) -> {
            words.holds("C1 goes in", is.shown().winner().node().equals("C1"));
            words.says("with a ratio of {}", is.shown().winner().ratio());
            words.holds(
                    "C4 lies almost on the edge from the depot to P4",
                    is.placing("C4", "Depot", "P4").ratio() < 1.02);
            words.holds(
                    "that edge comes before P4, its parent",
                    is.shown().subtour().indexOf("P4") == 1
                            && is.parentsOf("C4").equals(List.of("P4")));
            words.holds(
                    "C2 is in the same plight",
                    is.placing("C2", "P1", "P2").ratio() < is.shown().winner().ratio()
                            && is.parentsOf("C2").equals(List.of("P2")));
        });
        checks.scene("Several parents", (words, is) -> {
            words.says("it has {} parents", is.parentsOf("Bakery").size());
            words.holds("the mill and the farm", is.parentsOf("Bakery").equals(List.of("Mill", "Farm")));
            words.holds("here the farm", is.shown().winner().is("Bakery", "Farm", "Shop"));
            words.holds(
                    "The edge beside it follows the mill",
                    is.nearest("Bakery", is.shown()).is("Bakery", "Mill", "Farm"));
        });
    }

    private void theChildrensHull() {
        checks.scene("The hull of the children (ours)", (words, is) -> {
            words.holds("the children lie outside it", is.children().stream().allMatch(is.by(Methods.ACHCI)::outside));
            words.holds("leave the parents out", Collections.disjoint(is.hull(), is.parents()));
            words.holds("every parent lies inside it", is.parents().stream().noneMatch(is::outside));
        });
        checks.scene("A parent goes before its child", (words, is) -> {
            Tour reversed = is.in(CENTRAL_CHILDREN).by(Methods.ACHCI).tour().reversed();
            words.holds(
                    "Which parent is next",
                    is.parents()
                            .contains(is.round(is.spec().step() + 1).winner().node()));
            words.holds(
                    "ACHCI on the reversed arrows, with the finished tour driven backwards",
                    is.tour().equals(reversed.readFrom(is.instance().depot())));
        });
        checks.scene("The worst case becomes the best", (words, is) -> {
            words.says(
                    "a tour of {}, which lost to NN's {}. The hull of the children gives {}",
                    is.by(Methods.ACHCI).cost(),
                    is.nn(),
                    is.cost());
            words.holds(
                    "just what central children cost",
                    is.cost() == is.in(CENTRAL_CHILDREN).by(Methods.ACHCI).cost());
        });
    }

    private void pairsAndTidying() {
        checks.scene("Pair insertion (ours)", (words, is) -> {
            List<String> byErrand = is.children().stream()
                    .sorted(Comparator.comparingDouble(child -> -errand(is, child)))
                    .flatMap(child -> Stream.of(is.parentsOf(child).get(0), child))
                    .toList();
            words.holds("The longest goes first", added(is).equals(byErrand));
        });
        checks.scene(
                "No child is left for last",
                (words, is) -> words.says(
                        "costs {}, against ACHCI's {}",
                        is.cost(),
                        is.by(Methods.ACHCI).cost()));
        checks.scene(
                "Whoever is central",
                (words, is) -> words.says(
                        "Of the {} clouds, it beats NN on {} with central children, on {} with central parents, and on"
                                + " {} with random",
                        Clouds.count(),
                        Clouds.wins(is.choice(), CENTRAL_CHILDREN),
                        Clouds.wins(is.choice(), CENTRAL_PARENTS),
                        Clouds.wins(is.choice(), RANDOM)));
        checks.scene("Tidying up (ours)", (words, is) -> {
            Facts untidy = is.by(Methods.ACHCI);
            Tidying tidying = Tidying.of(is.instance(), untidy.tour(), Progress.NONE);
            words.says("ACHCI's tour of {}", untidy.cost());
            words.says("After {} moves the tour costs {}", tidying.moves().size(), is.cost());
            words.holds(
                    "Some moves would still save",
                    tidying.forbidden().apply(tidying.moves().size()).isPresent());
        });
    }

    private static double errand(Facts is, String child) {
        String parent = is.parentsOf(child).get(0);
        return is.between("Depot", parent) + is.between(parent, child) + is.between(child, "Depot");
    }

    private static List<String> added(Facts is) {
        return PairInsertion.solve(is.instance(), Progress.NONE).run().insertions().stream()
                .map(insertion -> is.instance().label(insertion.node()))
                .toList();
    }

    private void theCapacity() {
        checks.scene("Three seats", (words, is) -> {
            double seats = is.instance().cargo().capacity();
            words.says("{} seats A taxi has {} seats", seats, seats);
            words.holds("gets in at A+ and out at A−", is.parentsOf("A−").equals(List.of("A+")));
            words.says("all {} passengers", is.mostAboard());
            words.holds("before it drops any", is.mostAboard() == is.pairs());
            words.holds(
                    "the tour that it keeps is overloaded",
                    is.tour().equals(is.tour(CW)) && is.instance().overloaded(is.tour()));
        });
        checks.scene("Only where a seat is free", (words, is) -> {
            List<String> placed = added(is).subList(0, is.spec().step() - 1);
            Tour subtour = Tour.of(is.tour()
                    .nodes()
                    .filter(node -> node == is.instance().depot()
                            || placed.contains(is.instance().label(node))));
            words.says("The first {} passengers", placed.size() / 2.0);
            words.holds(
                    "have filled the taxi",
                    Arrays.stream(is.instance().aboard(is.instance().walk(subtour)))
                            .anyMatch(load -> load == is.instance().cargo().capacity()));
            words.says("costs {}, and never has more than {} aboard", is.cost(), is.mostAboard());
        });
        checks.scene("Beat the machine", (words, is) -> {
            words.says("pair insertion's tour costs {}", is.cost());
            words.holds(
                    "Is there a shorter one",
                    is.spec()
                            .goal()
                            .equals(Optional.of(new Goal.OwnTour(Optional.of(new Goal.Bound(true, is.cost()))))));
            words.says("only {} seats", is.instance().cargo().capacity());
            words.says("The shortest tour costs {}", is.instance().cost(is.optimum()));
        });
    }
}
