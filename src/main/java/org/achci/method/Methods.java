package org.achci.method;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.nearest.NearestTasks;
import org.achci.method.nearest.NearestWalkthrough;
import org.achci.method.pairs.PairTasks;
import org.achci.method.pairs.PairWalkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Method;
import org.achci.solve.Progress;

/** Every method that the program offers. Menus, Compare, the experiment, the exports and the commands read this list. */
public final class Methods {
    /** ACHCI with each rule and hull, the paper's first. */
    public static final List<TourMethod> OF_ACHCI =
            Method.ALL.stream().map(TourMethod::achci).toList();

    public static final TourMethod ACHCI = achci(Method.PAPER);
    public static final TourMethod NN = TourMethod.of(
                    MethodName.NN, NearestWalkthrough::of, Ability.REACH, Ability.QUESTIONS)
            .with(new NearestTasks());
    public static final TourMethod PAIRS = ours("pairs", "pair insertion", PairWalkthrough::of, Ability.QUESTIONS)
            .with(new PairTasks());

    /** The methods that differ in kind. A new one is added here. */
    public static final List<TourMethod> MAIN = List.of(ACHCI, NN, PAIRS);

    /** ACHCI with another rule or hull than the paper's. */
    public static final List<TourMethod> VARIANTS = OF_ACHCI.subList(1, OF_ACHCI.size());

    public static final List<TourMethod> ALL =
            Stream.concat(MAIN.stream(), VARIANTS.stream()).toList();

    private Methods() {}

    /** Makes a method that is not the paper's, and whose title says so. */
    private static TourMethod ours(
            String id, String noun, BiFunction<Instance, Progress, Walkthrough> teller, Ability... abilities) {
        return TourMethod.of(new MethodName(id, Sentence.capitalised(noun) + " (ours)", noun), teller, abilities);
    }

    public static TourMethod achci(Method variant) {
        return OF_ACHCI.get(Method.ALL.indexOf(variant));
    }
}
