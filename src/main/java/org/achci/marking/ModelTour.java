package org.achci.marking;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.achci.figure.walkthrough.Construction;
import org.achci.format.text.Numbers;
import org.achci.method.MethodRun;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Direction;

/** One of the tours that a method builds, as the model answer that a student's tour is held against. */
record ModelTour(MethodRun solved, Construction construction) {
    private static final int MOST_SPELT_OUT = 12;

    Tour tour() {
        return construction.result().tour();
    }

    Agreement same(String verdict) {
        return new Agreement(id(), OptionalInt.empty(), "The same as " + noun() + ".", verdict);
    }

    /** The verdict on the yardstick's tour names it, which is all that a sentence would add. */
    Agreement sameAsYardstick() {
        return new Agreement(id(), OptionalInt.empty(), "", solved.name().noun() + "'s tour");
    }

    Agreement disagreement(int added, String verdict) {
        int step = construction.start() + added;
        return new Agreement(
                id(),
                OptionalInt.of(step),
                "Disagrees with " + noun() + " at step " + Numbers.grouped(step) + ", " + deed(added) + ".",
                verdict);
    }

    private String deed(int added) {
        Instance instance = solved.run().instance();
        if (added == 0) {
            Tour first = construction.firstSubtour();
            if (construction.direction().isEmpty()) {
                return "its start";
            }
            return first.size() > MOST_SPELT_OUT
                    ? "its first subtour"
                    : "whose subtour is "
                            + first.nodes().mapToObj(instance::label).collect(Collectors.joining(" → "));
        }
        int node = construction.added().node(added - 1);
        Tour walk = instance.walk(construction.restricted(tour(), added));
        int place = walk.placeOf(node);
        String before = instance.label(walk.node(place - 1));
        return construction.growsAtItsTip() || place == walk.size() - 1
                ? "which goes from " + before + " to " + instance.label(node)
                : "which puts " + instance.label(node) + " between " + before + " and "
                        + instance.label(walk.node(place + 1));
    }

    private String id() {
        return construction.direction().map(Direction::id).orElse(solved.name().id());
    }

    private String noun() {
        return solved.name().noun()
                + construction
                        .direction()
                        .map(direction -> " " + solved.method().words(direction))
                        .orElse("");
    }
}
