package org.achci.lesson;

import static org.achci.problem.Layout.CENTRAL_CHILDREN;
import static org.achci.problem.Layout.CENTRAL_PARENTS;
import static org.achci.solve.Direction.CCW;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.experiment.PaperReading;
import org.achci.experiment.PublishedTable;
import org.achci.lesson.file.BundledLesson;
import org.achci.method.Methods;
import org.achci.solve.Progress;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every figure and claim in the words of the sample lecture. */
class LectureTest {
    private static final int MINUTES_PER_SCENE = 2;

    private final Lesson lecture = BundledLesson.LECTURE.read(Progress.NONE);
    private final Checks checks = new Checks(lecture);

    @TestFactory
    Stream<DynamicTest> theWordsAreTrue() {
        theProblem();
        theHullAndTheRatio();
        theConstraints();
        theTwoLayouts();
        theGeneralPoint();
        return checks.tests();
    }

    /** Of all orders of the stops, each pair's constraint allows half. */
    private static BigInteger tours(int pairs) {
        return IntStream.rangeClosed(1, 2 * pairs)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .shiftRight(pairs);
    }

    private void theProblem() {
        checks.scene("The travelling salesperson", (words, is) -> {
            words.says(
                    "{} minutes",
                    10 * Math.rint(MINUTES_PER_SCENE * lecture.scenes().size() / 10.0));
            words.says("arXiv:{}", 2303.05333);
        });
        checks.scene("The problem", (words, is) -> words.holds("Each arrow is a constraint", is.pairs() > 0));
        checks.scene(
                "Ask the class: which way?",
                (words, is) ->
                        words.says("The shortest tour costs {}", is.instance().cost(is.optimum())));
        checks.scene("Why not try them all?", (words, is) -> {
            words.says(
                    "{} pairs allow {} tours. {} pairs allow {}", 3, tours(3).doubleValue(), 6, tours(6).doubleValue());
            words.says(
                    "These {} pairs allow a number of {} digits",
                    is.pairs(),
                    tours(is.pairs()).toString().length());
        });
        checks.scene(
                "A first idea: nearest neighbour",
                (words, is) -> words.holds("must come back for D", is.comesBackFor("D")));
    }

    private void theHullAndTheRatio() {
        checks.scene("A better start: the hull", (words, is) -> {
            words.holds("No constraints", is.pairs() == 0);
            words.holds("The shortest tour keeps its order", is.optimumKeepsTheHullsOrder());
        });
        checks.scene(
                "Insert by the lowest ratio",
                (words, is) -> words.says(
                        "For E: ({} + {}) / {} = {}",
                        is.between("Depot", "E"),
                        is.between("E", "A"),
                        is.between("Depot", "A"),
                        is.shown().winner().ratio()));
        checks.scene(
                "Ask the class: who is next?",
                (words, is) -> words.holds(
                        "Which node", is.round(is.spec().step() + 1).ranking().size() > 1));
        checks.scene("Ratio is not detour", (words, is) -> {
            words.says(
                    "E adds {}, and goes first. F would add only {}",
                    is.shown().best("E").detour(),
                    is.shown().best("F").detour());
            words.holds("goes first", is.shown().winner().node().equals("E"));
        });
    }

    private void theConstraints() {
        checks.scene("Ask the class: what breaks?", (words, is) -> {
            words.holds(
                    "each P is the parent of its C",
                    is.children().stream()
                            .allMatch(child -> is.parentsOf(child).equals(List.of(child.replace('C', 'P')))));
            words.holds(
                    "What could go wrong",
                    Collections.indexOfSubList(is.hullOf(is.instance().labels()), List.of("C3", "P3")) >= 0);
        });
        checks.scene(
                "Leave the children out",
                (words, is) -> words.holds(
                        "C3 is left out, though it lies outside", !is.hull().contains("C3") && is.outside("C3")));
        checks.scene(
                "A direction and a start",
                (words, is) -> words.holds(
                        "Put the depot in first",
                        is.round(is.spec().until()).winner().node().equals("Depot")));
        checks.scene("The valid segment", (words, is) -> {
            Facts.Placing nearest = is.nearest("C1", is.shown());
            words.holds("C1's nearest edge is forbidden", is.parentsOf("C1").contains(nearest.to()));
            words.says("It adds {}, not {}", is.shown().winner().detour(), nearest.detour());
        });
        checks.scene("The other children", (words, is) -> words.says("This tour costs {}", is.cost(CCW)));
        checks.scene("Ask the class: work it out", (words, is) -> {
            Facts.Placing next = is.round(is.spec().step() + 1).winner();
            words.holds("C1 after P2", next.is("C1", "P2", "Depot"));
            words.says(
                    "({} + {}) / {} = {}",
                    is.between("P2", "C1"),
                    is.between("C1", "Depot"),
                    is.between("P2", "Depot"),
                    next.ratio());
        });
        checks.scene(
                "Both directions", (words, is) -> words.says("keep the cheaper: {}, not {}", is.cost(), is.cost(CCW)));
        checks.scene(
                "The whole method",
                (words, is) -> words.holds(
                        "keep the cheaper",
                        is.cost() == is.cost(CCW)
                                && is.round(is.spec().until()).subtour().size()
                                        == is.instance().size() - 1));
    }

    private void theTwoLayouts() {
        checks.scene("Central children", (words, is) -> {
            words.holds(
                    "Parents outside, children inside", is.children().stream().noneMatch(is::outside));
            words.says(
                    "{} / {} = {} Below {}, ACHCI wins", is.cost(), is.nn(), is.costRatio(), Math.ceil(is.costRatio()));
        });
        checks.scene(
                "Ask the class: reverse every arrow",
                (words, is) -> words.holds(
                        "reverse every arrow",
                        is.instance()
                                .precedence()
                                .equals(is.in(CENTRAL_CHILDREN)
                                        .instance()
                                        .precedence()
                                        .reversed())));
        checks.scene(
                "A small hull",
                (words, is) -> words.holds(
                        "Every child lies outside it", is.children().stream().allMatch(is::outside)));
        checks.scene("The last children pay", (words, is) -> {
            Facts.Round last = is.round(is.spec().until());
            double detour = last.best("C").detour();
            double forbidden = is.preferred(last).detour();
            words.holds("C has one valid edge", last.edgesFrom(is.parentsOf("C").get(0)) == 1);
            words.says("Its detour is {}, against {}", detour, forbidden);
            words.says(
                    "{} − {} = {}",
                    detour,
                    forbidden,
                    is.why().forcedAt(is.node("C")).orElseThrow().forced());
        });
        checks.scene("Central parents: NN wins", (words, is) -> {
            words.says("{} / {} = {}", is.cost(), is.nn(), is.costRatio());
            words.says("Forced in all: {}", is.why().forced());
        });
        checks.scene("Central children, again", (words, is) -> {
            words.holds("every child inside it", is.children().stream().noneMatch(is::outside));
            words.says("Forced in all: only {}", is.why().forced());
        });
    }

    private void theGeneralPoint() {
        checks.scene("One example proves little", (words, is) -> {
            List<Double> ratios = is.sweep();
            words.says("reverses {} arrows, one by one", ratios.size() - 1);
            words.says("from {} to {}", ratios.get(0), ratios.get(is.pairs()));
        });
        checks.scene("Sixty instances", (words, is) -> {
            Recorded ours = Recorded.in(is);
            words.says("{} instances", ours.instances());
            words.says("children · {} · {}", ours.wins(CENTRAL_CHILDREN), Recorded.publishedWins(CENTRAL_CHILDREN));
            words.says("parents · {} · {}", ours.wins(CENTRAL_PARENTS), Recorded.publishedWins(CENTRAL_PARENTS));
        });
        checks.scene("The paper's table", (words, is) -> {
            words.says("its {} cells", Recorded.in(is).cells());
            words.holds("we match none", Recorded.in(is).equalCells() == 0);
        });
        checks.scene("Three unstated choices", (words, is) -> {
            Recorded table = Recorded.in(is);
            words.says("{} unstated", PaperReading.values().length - 1);
            words.says("{} of {} cells", table.equalCells(), table.cells());
        });
        checks.scene("The start decides what is feasible", (words, is) -> {
            words.holds(
                    "From P1, every parent comes before its child",
                    is.tableTour().node(0) == is.node("P1")
                            && is.tooEarly(is.tableStopsFrom("P1")).isEmpty());
            words.holds(
                    "reaches C3 before P3",
                    is.tooEarly(is.tableStopsFrom("Depot")).equals(List.of("C3")));
            words.says(
                    "shorter, {} against {}",
                    is.instance().cost(is.tableTour()),
                    is.by(PaperReading.PAIRS.method(is.choice())).cost());
        });
        checks.scene("What we know", (words, is) -> {
            Recorded pairs = Recorded.in(is);
            Recorded table = Recorded.of(PaperReading.TABLE);
            words.holds("understated", pairs.wins(CENTRAL_CHILDREN) > Recorded.publishedWins(CENTRAL_CHILDREN));
            words.holds(
                    "feasible tours win all",
                    pairs.infeasible() == 0 && pairs.wins(CENTRAL_CHILDREN) == pairs.instances());
            words.says("win all {}", pairs.instances());
            words.says("{} cells still differ", table.cells() - table.equalCells());
        });
        checks.scene(
                "Ask the class: how would you mend it?",
                (words, is) -> words.holds(
                        "the hull is too small", is.children().stream().allMatch(is::outside)));
        checks.scene(
                "The hull of the children",
                (words, is) ->
                        words.says("{}, not {}", is.cost(), is.by(Methods.ACHCI).cost()));
        checks.scene(
                "What to remember",
                (words, is) -> words.holds(
                        "It tends to win with central children",
                        2 * Recorded.of(PaperReading.TEXT).wins(CENTRAL_CHILDREN)
                                > PublishedTable.instances().size()));
    }
}
