package org.achci.lesson;

import static org.achci.problem.Layout.CENTRAL_CHILDREN;
import static org.achci.problem.Layout.CENTRAL_PARENTS;
import static org.achci.problem.Layout.RANDOM;
import static org.achci.solve.Direction.CCW;
import static org.achci.solve.Direction.CW;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.experiment.PaperReading;
import org.achci.experiment.PublishedTable;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.lesson.file.BundledLesson;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every figure and claim in the words of the course. */
class CourseTest {
    private final Lesson course = BundledLesson.COURSE.read(Progress.NONE);
    private final Checks checks = new Checks(course);

    @TestFactory
    Stream<DynamicTest> theWordsAreTrue() {
        theProblem();
        theHullAndTheRatio();
        theConstraints();
        nearestNeighbour();
        theTwoLayouts();
        theGeneralPoint();
        return checks.tests();
    }

    /** An edge that grazes a third node looks like a visit to it. */
    @Test
    void noEdgeOfTheComparedToursGrazesAThirdNode() {
        Facts children = Facts.of(course.scenes().stream()
                .filter(scene -> scene.title().equals("Why it wins"))
                .findFirst()
                .orElseThrow()
                .spec());
        for (Facts layout : List.of(children, children.in(CENTRAL_PARENTS))) {
            for (Tour tour : List.of(layout.tour(), layout.by(Methods.NN).tour())) {
                assertThat(clearance(layout.instance(), tour)).isGreaterThan(8);
            }
        }
    }

    private static double clearance(Instance instance, Tour tour) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < tour.size(); at++) {
            Point from = instance.position(tour.node(at));
            Point to = instance.position(tour.node((at + 1) % tour.size()));
            for (int ahead = 2; ahead < tour.size(); ahead++) {
                Point third = instance.position(tour.node((at + ahead) % tour.size()));
                least = Math.min(least, Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), third.x(), third.y()));
            }
        }
        return least;
    }

    /** Allows 150 words a minute, and a minute for each goal. */
    private double minutesToTheNearestTen() {
        double minutes = course.scenes().stream()
                .mapToDouble(scene -> Checks.text(course, scene).split(" ", -1).length / 150.0
                        + (scene.spec().goal().isPresent() ? 1 : 0))
                .sum();
        return 10 * Math.rint(minutes / 10);
    }

    private void theProblem() {
        checks.scene("The problem", (words, is) -> {
            words.says("{} minutes", minutesToTheNearestTen());
            words.holds(
                    "the garage, its depot", is.node("Garage") == is.instance().depot());
            words.holds("from the bakery to the café", is.parentsOf("Café").equals(List.of("Bakery")));
        });
        checks.scene("Drive it yourself", (words, is) -> {
            words.says("ACHCI's tour costs {}", is.cost());
            words.holds("none is shorter", is.instance().cost(is.optimum()) == is.cost());
        });
    }

    private void theHullAndTheRatio() {
        checks.scene("Start with a rubber band", (words, is) -> {
            words.holds("Leave constraints aside", is.pairs() == 0);
            words.holds(
                    "The shortest tour visits the hull's corners in the band's order", is.optimumKeepsTheHullsOrder());
        });
        checks.scene("The price of a node", (words, is) -> {
            double first = is.between("Depot", "E");
            double second = is.between("E", "A");
            double old = is.between("Depot", "A");
            words.holds("E between the depot and A", is.shown().winner().is("E", "Depot", "A"));
            words.says("which costs {}, by new ones that cost {} and {}", old, first, second);
            words.says(
                    "({} + {}) / {} = {}",
                    first,
                    second,
                    old,
                    is.shown().winner().ratio());
            Facts onTheEdge = is.moved(
                    is.node("E"),
                    is.instance()
                            .position(is.node("Depot"))
                            .towards(is.instance().position(is.node("A")), 0.5));
            words.says(
                    "right on an edge has a ratio of {}",
                    onTheEdge.placing("E", "Depot", "A").ratio());
        });
        checks.scene("The lowest ratio goes in", (words, is) -> {
            words.holds(
                    "one that hardly bends an edge",
                    IntStream.rangeClosed(4, 6)
                            .allMatch(step -> is.round(step).winner().ratio() < 1.25));
            words.holds(
                    "Which node is next, and on which edge?",
                    IntStream.rangeClosed(4, 6).allMatch(step -> isPlainToSee(is, is.round(step))));
        });
        checks.scene("Ratio is not detour", (words, is) -> {
            Facts.Placing first = is.shown().winner();
            Facts.Placing cheaper = is.shown().best("F");
            words.says("E adds {} and F would add only {}", first.detour(), cheaper.detour());
            words.holds("yet E goes first", first.node().equals("E"));
            words.says(
                    "{} is {}% of E's long edge, but {} is {}% of F's short one",
                    first.detour(), 100 * (first.ratio() - 1), cheaper.detour(), 100 * (cheaper.ratio() - 1));
            words.holds(
                    "the ratio favours long edges",
                    is.between(first.from(), first.to()) > 2 * is.between(cheaper.from(), cheaper.to()));
            // At this spot F has exactly E's ratio, on an edge half as long.
            Facts.Round tied = is.moved(is.node("B"), new Point(150, 75))
                    .moved(is.node("F"), new Point(135, 32))
                    .shown();
            words.holds(
                    "If ratios tie, this program takes the smaller detour",
                    tied.best("E").ratio() == tied.best("F").ratio()
                            && tied.winner().detour() < tied.best("E").detour());
        });
        checks.scene("Who goes first?", (words, is) -> {
            Drags drags = Drags.of(is.spec());
            words.holds("E goes in first", is.shown().winner().node().equals("E"));
            words.says("its ratio of {} is the lowest", is.shown().winner().ratio());
            words.holds("stay inside the hull", drags.always(now -> now.hull().equals(is.hull())));
            words.holds(
                    "H now hardly bends its edge",
                    drags.always(now -> now.shown().winner().ratio() < 1.1));
            words.holds(
                    "Beside a long edge there is more room",
                    drags.count(now -> now.shown().winner().is("H", "Depot", "A"))
                            > 2 * drags.count(now -> now.shown().winner().is("H", "A", "B")));
        });
        checks.scene(
                "Move the edge instead",
                (words, is) -> words.holds(
                        "G has not moved, yet its ratio has fallen",
                        Drags.of(is.spec())
                                .always(now ->
                                        now.firstAfterTheDepot().best("G").ratio()
                                                        < is.shown().best("G").ratio()
                                                && now.instance()
                                                        .position(now.node("G"))
                                                        .equals(is.instance().position(is.node("G"))))));
    }

    /** Whether every other choice bends its edge at least half as much again as the winner does. */
    private static boolean isPlainToSee(Facts is, Facts.Round round) {
        List<String> ring = round.subtour();
        return round.ranking().stream()
                        .flatMap(each -> IntStream.range(0, ring.size())
                                .mapToObj(
                                        at -> is.placing(each.node(), ring.get(at), ring.get((at + 1) % ring.size()))))
                        .filter(each -> each.ratio() - 1 < 1.5 * (round.winner().ratio() - 1))
                        .count()
                == 1;
    }

    private void theConstraints() {
        checks.scene("The hull leaves the children out", (words, is) -> {
            List<String> all = is.hullOf(is.instance().labels());
            words.holds(
                    "P1 is the parent of C1, and so on",
                    is.children().stream()
                            .allMatch(child -> is.parentsOf(child).equals(List.of(child.replace('C', 'P')))));
            words.holds(
                    "C3 would be a corner, and the van could reach it before P3",
                    Collections.indexOfSubList(all, List.of("C3", "P3")) >= 0);
            words.holds(
                    "Every child is left out, even one that lies outside",
                    Collections.disjoint(is.hull(), is.children()) && is.outside("C3"));
        });
        checks.scene("A direction and a start", (words, is) -> {
            words.holds("the depot lies inside the hull", !is.hull().contains("Depot"));
            words.holds(
                    "it goes in before any other node",
                    is.round(is.spec().until()).winner().node().equals("Depot"));
            words.holds(
                    "P4, P1, P2, P3",
                    is.round(is.spec().until() + 1).subtour().equals(List.of("Depot", "P4", "P1", "P2", "P3")));
        });
        checks.scene("A child goes after its parent", (words, is) -> {
            Facts.Placing forbidden = is.nearest("C1", is.shown());
            words.holds("C1 lies beside the edge from P4 to P1", forbidden.is("C1", "P4", "P1"));
            words.says("would add just {}", forbidden.detour());
            words.holds(
                    "C1 takes its best valid edge", is.shown().winner().node().equals("C1"));
            words.says("and adds {}", is.shown().winner().detour());
        });
        checks.scene("Place the children", (words, is) -> {
            Facts.Round next = is.round(is.spec().step() + 1);
            words.holds(
                    "Which child is next", is.children().contains(next.winner().node()));
            words.holds("the fewer edges its child can choose from", next.edgesFrom("P3") < next.edgesFrom("P4"));
        });
        checks.scene("A step by hand", (words, is) -> {
            Facts.Round next = is.round(is.spec().step() + 1);
            words.holds("C1 goes in after P2", next.winner().is("C1", "P2", "Depot"));
            words.says(
                    "({} + {}) / {} = {}",
                    is.between("P2", "C1"),
                    is.between("C1", "Depot"),
                    is.between("P2", "Depot"),
                    next.winner().ratio());
            words.says(
                    "On that edge C2 has {}. Between P1 and P2, C2 would have only {}",
                    is.placing("C2", "P2", "Depot").ratio(),
                    is.placing("C2", "P1", "P2").ratio());
        });
        checks.scene("Both directions", (words, is) -> {
            Facts.Round ccw = is.round(4);
            Facts.Round cw = is.round(10);
            words.holds(
                    "every child lies beside an edge just before its parent",
                    is.children().stream()
                            .allMatch(child -> is.parentsOf(child)
                                    .contains(is.nearest(child, ccw).to())));
            words.holds(
                    "those same edges come just after the parents",
                    is.children().stream()
                            .allMatch(child -> is.parentsOf(child)
                                    .contains(is.nearest(child, cw).from())));
            words.says("The costs are {} and {}", is.cost(CCW), is.cost(CW));
        });
        checks.scene("Turn it round", (words, is) -> {
            words.holds(
                    "C1 can go only between P1, P4 and the depot",
                    is.round(10).subtour().equals(List.of("Depot", "P3", "P2", "P1", "P4")));
            words.holds(
                    "C1 has most of the subtour",
                    2 * is.round(4).edgesFrom("P1") > is.round(4).subtour().size());
            words.holds(
                    "The hull is the same, and the other direction wins",
                    Drags.of(is.spec()).always(now -> now.hull().equals(is.hull()) && now.cost(CCW) <= now.cost(CW)));
        });
    }

    private void nearestNeighbour() {
        checks.scene(
                "The rival: nearest neighbour",
                (words, is) -> words.holds(
                        "always drive to the nearest unvisited node that is allowed",
                        isGreedy(is.instance(), is.tour())));
        checks.scene("Be the nearest neighbour", (words, is) -> {
            List<String> tour = is.labels(is.tour().nodes());
            words.holds("Carry on from C", tour.get(is.spec().step()).equals("C"));
            words.holds(
                    "It passed D before D was allowed, and has to come back for it at the very end",
                    is.comesBackFor("D"));
        });
    }

    private static boolean isGreedy(Instance instance, Tour tour) {
        return IntStream.range(1, tour.size())
                .allMatch(place -> tour.slice(place, tour.size())
                        .nodes()
                        .filter(node ->
                                instance.precedence().parents(node).allMatch(parent -> tour.placeOf(parent) < place))
                        .allMatch(node -> instance.costs().between(tour.node(place - 1), node)
                                >= instance.costs().between(tour.node(place - 1), tour.node(place))));
    }

    private void theTwoLayouts() {
        checks.scene("Central children: ACHCI wins", (words, is) -> {
            words.holds(
                    "the parents are round the outside",
                    Set.copyOf(is.hullOf(is.instance().labels())).equals(Set.copyOf(is.parents())));
            words.says("ACHCI's tour costs {} and NN's {}", is.cost(), is.nn());
            words.says(
                    "{} / {} = {}. Below {}, ACHCI wins",
                    is.cost(),
                    is.nn(),
                    is.costRatio(),
                    Math.ceil(is.costRatio()));
        });
        checks.scene("Why it wins", (words, is) -> {
            words.holds("every child lies inside it", is.children().stream().noneMatch(is::outside));
            CostBreakdown.Detour most = is.why().largestFirst().get(0);
            Facts.Placing forbidden = is.preferred(is.round(most.position()));
            words.holds("On a forbidden edge, from L to H", forbidden.is("F", "L", "H"));
            words.says("F adds a detour of {}", most.length());
            words.says("it would have added {}", forbidden.detour());
            words.says("{} − {} = {}", most.length(), forbidden.detour(), most.forced());
            words.says("only {} in all", is.why().forced());
        });
        checks.scene("Central parents: a small hull", (words, is) -> {
            Facts before = is.in(CENTRAL_CHILDREN);
            words.holds(
                    "reverse every arrow",
                    is.instance()
                            .precedence()
                            .equals(before.instance().precedence().reversed()));
            words.says(
                    "from a length of {} to {}", before.why().hull(), is.why().hull());
            words.holds("Every child lies outside it", is.children().stream().allMatch(is::outside));
            words.holds(
                    "The depot went in first",
                    is.round(is.spec().until() - 1).winner().node().equals("Depot"));
            words.holds(
                    "F, a parent inside the hull, then won its place",
                    is.parents().contains("F")
                            && is.round(is.spec().until()).winner().node().equals("F"));
        });
        checks.scene("The last children pay", (words, is) -> {
            List<CostBreakdown.Detour> steps = is.why().insertions();
            Facts.Round last = is.round(is.spec().until());
            words.holds(
                    "The easy children go in first",
                    steps.stream()
                            .allMatch(step -> step.forced() > 0
                                    == step.position() >= is.spec().step()));
            words.says(
                    "the last {} steps of the direction that is kept",
                    steps.stream()
                            .filter(step -> step.position() >= is.spec().step())
                            .count());
            words.holds(
                    "C must follow G, the last stop before the depot",
                    is.parentsOf("C").equals(List.of("G")) && last.winner().is("C", "G", "Depot"));
            words.holds("one valid edge", last.edgesFrom("G") == 1);
            words.says("a detour of {}", last.winner().detour());
            double forbidden = is.preferred(last).detour();
            words.says(
                    "would have added {}, so the forced part is {} − {} = {}",
                    forbidden,
                    last.winner().detour(),
                    forbidden,
                    steps.get(steps.size() - 1).forced());
        });
        checks.scene("Why it loses", (words, is) -> {
            Facts before = is.in(CENTRAL_CHILDREN);
            CostBreakdown why = is.why();
            int forced = why.largestFirst().size();
            words.says("costs {} and NN's {}, a cost ratio of {}", is.cost(), is.nn(), is.costRatio());
            words.says("the largest is C's {}", why.largestFirst().get(0).forced());
            words.holds("the largest is C's", why.largestFirst().get(0).node() == is.node("C"));
            words.says("grown from {} to {}", before.why().forced(), why.forced());
            words.says("the {} children", forced);
            words.holds(
                    "that were inserted last",
                    why.insertions().stream()
                            .skip(why.insertions().size() - forced)
                            .allMatch(step -> step.forced() > 0));
        });
        checks.scene("Rescue the last child", (words, is) -> {
            List<CostBreakdown.Detour> steps = is.why().insertions();
            words.holds("C was inserted last", steps.get(steps.size() - 1).node() == is.node("C"));
            words.holds(
                    "had the largest forced part",
                    is.why().largestFirst().get(0).node() == is.node("C"));
            Facts onTheWay = is.moved(
                    is.node("C"),
                    is.instance().position(is.node("G")).towards(is.instance().position(is.node("Depot")), 0.5));
            words.holds(
                    "on its way home from G",
                    is.spec()
                            .goal()
                            .orElseThrow()
                            .metBy(Attempt.at(Contest.of(onTheWay.instance(), is.choice(), Progress.NONE))));
            words.holds(
                    "The hull is the same",
                    Drags.of(is.spec()).always(now -> now.hull().equals(is.hull())));
        });
    }

    private void theGeneralPoint() {
        checks.scene("From one layout to the other", (words, is) -> {
            List<Double> ratios = is.sweep();
            words.holds("It starts with central children", is.spec().step() == 0);
            words.says("its {} arrows", is.pairs());
            words.holds("one by one", ratios.size() == is.pairs() + 1);
            words.says(
                    "climbs from {} to {}",
                    ratios.get(0),
                    is.in(CENTRAL_PARENTS).costRatio());
            words.holds(
                    "it climbs too",
                    Clouds.meanCostRatio(CENTRAL_CHILDREN) < 1 && Clouds.meanCostRatio(CENTRAL_PARENTS) > 1);
        });
        checks.scene("Sixty instances, three layouts", (words, is) -> {
            Recorded ours = Recorded.in(is);
            words.says("{} instances, {} layouts", ours.instances(), Layout.OF_THE_PAPER.size());
            words.says("paper's {} maps", PublishedTable.instances().size());
            words.says("Left of {},", Result.costRatio(is.nn(), is.nn()));
            words.says("children · {} · {}", ours.wins(CENTRAL_CHILDREN), Recorded.publishedWins(CENTRAL_CHILDREN));
            words.says("parents · {} · {}", ours.wins(CENTRAL_PARENTS), Recorded.publishedWins(CENTRAL_PARENTS));
            words.says("pairs · {} · {}", ours.wins(RANDOM), Recorded.publishedWins(RANDOM));
            words.says("has {} cells", ours.cells());
            words.holds("None agrees", ours.equalCells() == 0);
        });
        checks.scene("Three changes give most of the table", (words, is) -> {
            Recorded table = Recorded.in(is);
            words.says("{} changes", PaperReading.values().length - 1);
            words.says("{} choices", PaperReading.values().length - 1);
            words.says("{} of the {} cells", table.equalCells(), table.cells());
            words.holds(
                    "Edges and pairs keep a tour feasible",
                    Recorded.of(PaperReading.PAIRS).infeasible() == 0);
            words.says("all {} of these", table.infeasible());
            words.holds(
                    "tours break some", table.infeasible() == (long) table.instances() * Layout.OF_THE_PAPER.size());
        });
        checks.scene("The start decides what is feasible", (words, is) -> {
            List<String> fromStart = is.labels(is.tableTour().nodes());
            List<String> driven = is.tableStopsFrom("Depot");
            Facts feasible = is.by(PaperReading.PAIRS.method(is.choice()));
            double table = is.instance().cost(is.tableTour());
            words.holds(
                    "starts at P1, on the hull",
                    fromStart.get(0).equals("P1") && is.hull().contains("P1"));
            words.holds(
                    "to P3, the depot and C3", Collections.indexOfSubList(fromStart, List.of("P3", "Depot", "C3")) > 0);
            words.holds(
                    "every parent comes before its child",
                    is.tooEarly(fromStart).isEmpty());
            words.holds("reaches C3 first", driven.indexOf("C3") == 1);
            words.holds("P3 last", driven.indexOf("P3") == driven.size() - 1);
            words.holds("the broken constraint", is.tooEarly(driven).equals(List.of("C3")));
            words.holds(
                    "It is feasible",
                    is.tooEarly(is.labels(feasible.tour().nodes())).isEmpty());
            words.says("costs {} against {}", feasible.cost(), table);
            words.holds("is shorter", table < feasible.cost());
        });
        checks.scene("What we know, and what we do not", (words, is) -> {
            Recorded pairs = Recorded.in(is);
            Recorded table = Recorded.of(PaperReading.TABLE);
            words.holds("understated", pairs.wins(CENTRAL_CHILDREN) > Recorded.publishedWins(CENTRAL_CHILDREN));
            words.holds(
                    "feasible tours beat NN on all",
                    pairs.infeasible() == 0 && pairs.wins(CENTRAL_CHILDREN) == pairs.instances());
            words.says("all {} instances", pairs.instances());
            words.says(
                    "win on {}; the new start makes that {}", pairs.wins(CENTRAL_PARENTS), table.wins(CENTRAL_PARENTS));
            words.says("{} cells agree", table.equalCells());
            words.says("other {} cells", table.cells() - table.equalCells());
        });
        checks.scene("What to remember", (words, is) -> {
            Recorded ours = Recorded.of(PaperReading.TEXT);
            words.holds(
                    "ACHCI tends to beat NN with central children", 2 * ours.wins(CENTRAL_CHILDREN) > ours.instances());
            words.holds("does worst with central parents", ranked(ours::wins).get(0) == CENTRAL_PARENTS);
        });
        checks.scene("Over to you", (words, is) -> {
            words.holds("plays this whole run", is.spec().step() == 0);
            words.holds(
                    "Past the paper",
                    BundledLesson.EXTRAS.read(Progress.NONE).title().equals("Past the paper"));
        });
    }

    private static List<Layout> ranked(Function<Layout, Long> wins) {
        return Layout.OF_THE_PAPER.stream().sorted(Comparator.comparing(wins)).toList();
    }
}
