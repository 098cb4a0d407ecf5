package org.achci.method;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.figure.text.Sentence;
import org.achci.method.achci.AchciWalkthrough;
import org.achci.method.achci.TraceTasks;
import org.achci.method.nearest.NearestTasks;
import org.achci.method.nearest.NearestWalkthrough;
import org.achci.method.pairs.PairTasks;
import org.achci.method.pairs.PairWalkthrough;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Rule;
import org.achci.solve.Variant;

/** Every method that the program offers. Menus, Compare, the experiment, the exports and the commands read this list. */
public final class Methods {
    /** ACHCI with each rule and hull, the paper's first. */
    public static final List<TourMethod> OF_ACHCI =
            Variant.ALL.stream().map(Methods::makeAchci).toList();

    public static final TourMethod ACHCI = achci(Method.PAPER);
    public static final TourMethod NN = TourMethod.of(
            MethodName.NN, NearestWalkthrough::of, Optional.of(new NearestTasks()), Ability.REACH, Ability.QUESTIONS);
    public static final TourMethod PAIRS = TourMethod.of(
            MethodName.ours("pairs", "pair insertion"),
            PairWalkthrough::of,
            Optional.of(new PairTasks()),
            Ability.QUESTIONS);

    /** The methods that differ in kind. A new one is added here. */
    public static final List<TourMethod> MAIN = List.of(ACHCI, NN, PAIRS);

    /** ACHCI with another rule or hull than the paper's. */
    public static final List<TourMethod> VARIANTS = OF_ACHCI.subList(1, OF_ACHCI.size());

    public static final List<TourMethod> ALL =
            Stream.concat(MAIN.stream(), VARIANTS.stream()).toList();

    private Methods() {}

    public static TourMethod achci(Variant variant) {
        return OF_ACHCI.get(Variant.ALL.indexOf(variant));
    }

    private static TourMethod makeAchci(Variant variant) {
        String rule = variant.rule() == Rule.RATIO ? "" : variant.rule().toString();
        String difference = Sentence.joined(", ", rule, variant.backwards() ? "children's hull" : "");
        boolean classic = variant.rule() == Rule.TWO_STAGE && !variant.backwards();
        String title = "ACHCI: " + difference + (classic ? " (classic)" : " (ours)");
        MethodName name = new MethodName(MethodName.ACHCI.id(), title, "ACHCI (" + difference + ")");
        Set<Ability> abilities = EnumSet.of(Ability.DIRECTIONS, Ability.QUESTIONS, Ability.WHY);
        if (variant.rule().hasReach()) {
            abilities.add(Ability.REACH);
        }
        return new TourMethod(
                difference.isEmpty() ? MethodName.ACHCI : name,
                (instance, progress) -> AchciWalkthrough.of(instance, variant, progress),
                (instance, progress) ->
                        Achci.solveOnOneThread(instance, variant, progress).result(),
                Set.copyOf(abilities),
                Optional.of((instance, secondGiven) -> TraceTasks.of(instance, variant, secondGiven)),
                Optional.of(variant),
                false);
    }
}
