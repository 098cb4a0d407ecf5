package org.achci.scene.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.experiment.PublishedTable;
import org.achci.figure.chart.DetourChart;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Panel;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Verdict;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.format.text.Numbers;
import org.achci.marking.MarkedTour;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.scene.Comparison;
import org.achci.scene.Contender;
import org.achci.scene.GivenTours;
import org.achci.scene.Side;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.jfree.chart.JFreeChart;

/** The two tours in Compare, and the text about them: their costs, their gaps to the optimum, and the verdict.
 *
 * @param whyWanted whether the scene shows forced detours
 * @param sidesOnly whether the verdict leaves out a yardstick that is not on show, which a lesson may not have taught yet
 * @param unchecked the rules that the instance's file states, and that no tour here is held to
 */
public record Commentary(
        Comparison comparison,
        SideTour left,
        SideTour right,
        TourMethod choice,
        Optional<Contest> contest,
        Optional<Result> optimum,
        boolean whyWanted,
        boolean sidesOnly,
        List<String> unchecked) {

    /** The dynamic program handles this many states in a few milliseconds, so such an optimum is shown unasked. */
    private static final int CHEAP_STATES = 60_000;

    /** Returns the optimum, if it is quick enough to find. */
    public static Optional<Result> cheapOptimum(Instance instance, Progress progress) {
        return Optimum.within(instance, CHEAP_STATES)
                ? Optional.of(Optimum.solve(instance, progress))
                : Optional.empty();
    }

    /** What a side is named after. */
    public Contender contender(Side side) {
        return tour(side).method().<Contender>map(Contender.OfMethod::new).orElse(comparison.on(side));
    }

    /** A side's title. One of several files goes by its own name. */
    public String title(Side side) {
        return comparison
                .tours()
                .opened()
                .filter(opened -> opened.several() && comparison.on(side) == Contender.Other.OPENED)
                .map(opened -> opened.onShow().file())
                .orElse(contender(side).title());
    }

    /** The side that shows a file's tour, if there is more to say than its remark holds: other files, or many violations. */
    public Optional<Side> listed() {
        boolean several =
                comparison.tours().opened().filter(GivenTours.Opened::several).isPresent();
        return Stream.of(Side.values())
                .filter(side -> comparison.on(side) == Contender.Other.OPENED && !comparison.alone())
                .filter(side -> several || tour(side).violations().size() > SideTour.MOST_IN_REMARK)
                .findFirst();
    }

    /** A side's tour, if it is whole and feasible. */
    public Optional<Result> result(Side side) {
        return tour(side).result();
    }

    public SideTour tour(Side side) {
        return side == Side.LEFT ? left : right;
    }

    /** Returns the side that the verdict and the exports refer to: the right one, unless it shows the yardstick. */
    public Side subject() {
        return isYardstick(Side.RIGHT) ? Side.LEFT : Side.RIGHT;
    }

    public String cost(Side side) {
        return result(side)
                .or(tour(side)::fromStart)
                .map(result -> Numbers.grouped(result.cost()))
                .orElse("");
    }

    /** The gap to the optimum, or why there is no cost. */
    public String remark(Side side) {
        return result(side)
                .map(result -> optimum.map(best -> Verdict.gap(result, best)).orElse(""))
                .orElse(tour(side).remark());
    }

    /** Returns a side's title, cost and remark as one line for a slide. */
    public String heading(Side side) {
        return Sentence.joined(": ", title(side), Sentence.joined(", ", cost(side), remark(side)));
    }

    public String verdict() {
        Optional<String> verdict = Stream.of(Side.values())
                .flatMap(side -> verdictOnTable(side).stream())
                .findFirst()
                .or(() -> verdictOn(subject()))
                .or(() -> verdictOn(subject().opposite()))
                .or(() -> contest.filter(
                                known -> !sidesOnly || Stream.of(Side.values()).anyMatch(this::isYardstick))
                        .map(Contest::verdict));
        Optional<String> best = optimum.map(result -> "The optimum is " + Numbers.grouped(result.cost()) + ".");
        return Sentence.joined(
                " ", verdict.orElse(""), published().orElse(""), best.orElse(""), MarkedTour.caveat(unchecked));
    }

    /** The table reading's tour is never called shorter without the words on where it starts and what it breaks. */
    private Optional<String> verdictOnTable(Side side) {
        int broken = tour(side).violations().size();
        return tour(side)
                .fromStart()
                .flatMap(table -> contest.map(known -> "The table reading's tour "
                        + result(side.opposite())
                                .map(other -> "is "
                                        + Verdict.against(
                                                table,
                                                contender(side.opposite()).noun(),
                                                other))
                                .orElse("costs " + Numbers.grouped(table.cost()))
                        + (broken > 0 ? ", but it" : ". It") + " starts at node "
                        + known.instance().label(table.tour().node(0)) + ": driven from the depot, it "
                        + (broken > 0 ? "breaks " + Numbers.count(broken, "constraint") : "happens to be feasible")
                        + "."));
    }

    /** The paper's figure, if the sides are its two methods, by either reading, and the problem is one of its own. */
    public Optional<String> published() {
        boolean achci =
                comparison.shows(new Contender.OfMethod(Methods.ACHCI)) || comparison.shows(Contender.Other.TABLE);
        boolean nn = comparison.shows(new Contender.OfMethod(Methods.NN)) || comparison.shows(Contender.Other.TABLE_NN);
        return contest.filter(known -> achci && nn).stream()
                .flatMapToDouble(known -> PublishedTable.reduction(known.instance()).stream())
                .mapToObj(percent -> "The paper has ACHCI " + Numbers.fixed(Math.abs(percent), 1)
                        + (percent < 0 ? "% longer." : "% shorter."))
                .findFirst();
    }

    /** The sides that have their forced detours on show. */
    public List<Side> explained() {
        return Stream.of(Side.values())
                .filter(side ->
                        whyWanted && !comparison.alone() && tour(side).why().isPresent())
                .toList();
    }

    /** What constraints forced on each side that can tell, or why neither can. It is empty unless the scene asks. */
    public Sentence why() {
        List<Side> sides = explained();
        if (sides.isEmpty()) {
            return Sentence.of(whyWanted ? obstacleToWhy().orElse("") : "");
        }
        Sentence whole = Sentence.NONE;
        for (Side side : sides) {
            String whose = sides.size() == 1 && side == subject()
                    ? ""
                    : Sentence.capitalised(contender(side).noun()) + ": ";
            whole = whole.then(side == sides.get(0) ? whose : " " + whose)
                    .then(tour(side).why().orElseThrow().explanation());
        }
        return whole;
    }

    /** Names the two tours. */
    public String heading() {
        return bothDirections()
                ? "Both directions"
                : Sentence.capitalised(contender(Side.LEFT).noun()) + " against "
                        + contender(Side.RIGHT).noun();
    }

    /** Returns the tours, each grown to {@code count} nodes and under its title. */
    public List<Panel> panels(Instance instance, int count) {
        Function<Side, Panel> panel = side -> new Panel(
                heading(side),
                count >= instance.size() && isKept(side),
                tour(side).picture().apply(instance, count));
        if (!explained().isEmpty()) {
            return Stream.of(Side.values())
                    .map(side ->
                            CostBreakdown.shownIn(panel.apply(side), tour(side).why()))
                    .toList();
        }
        if (comparison.alone()) {
            return List.of(panel.apply(Side.LEFT));
        }
        // The two directions are each shown whole, as they are at the last step of the run.
        return bothDirections()
                ? List.of(panel.apply(Side.LEFT), panel.apply(Side.RIGHT))
                : Panel.sideBySide(panel.apply(Side.LEFT), panel.apply(Side.RIGHT));
    }

    /** The forced detours on show, and the left side's if both have some. */
    public Optional<SideTour.Reason> reason() {
        return explained().stream().findFirst().flatMap(side -> tour(side).reason());
    }

    /** Makes the chart of the forced detours in a theme, if any are on show. */
    public Optional<Function<Theme, JFreeChart>> detourChart() {
        return reason().map(reason ->
                theme -> DetourChart.of(reason.why(), reason.solved().name().subject(), theme));
    }

    /** The verdict and the forced detours, for a slide. */
    public Sentence caption() {
        Sentence why = why();
        return Sentence.of(verdict()).then(why.text().isEmpty() ? "" : " ").then(why);
    }

    /** It is empty while a side that has forced detours is still being solved. */
    private Optional<String> obstacleToWhy() {
        return contest.map(Contest::instance)
                .filter(instance -> comparison.right().obstacleToWhy(instance).isPresent())
                .flatMap(comparison.left()::obstacleToWhy);
    }

    /** Compares a side with the other side and with the yardstick, leaving out any that has no feasible tour. */
    private Optional<String> verdictOn(Side side) {
        Side other = side.opposite();
        Optional<MethodRun> yardstick = contest.map(Contest::yardstick)
                .filter(solved -> !sidesOnly && !solved.overloaded() && !isYardstick(side) && !isYardstick(other));
        return result(side).flatMap(result -> {
            Optional<String> first = result(other)
                    .map(theirs -> Verdict.against(result, contender(other).noun(), theirs));
            Optional<String> second = yardstick.map(
                    solved -> Verdict.against(result, solved.name().noun(), solved.result()));
            String both = Sentence.joined(", and ", first.orElse(""), second.orElse(""));
            return both.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Sentence.capitalised(contender(side).noun()) + " is " + both + ".");
        });
    }

    private boolean isYardstick(Side side) {
        return comparison.on(side).equals(new Contender.OfMethod(choice.yardstick()));
    }

    private boolean bothDirections() {
        return !choice.directions().isEmpty()
                && choice.directions().stream()
                        .allMatch(each -> comparison.shows(new Contender.OfMethod(choice, Optional.of(each))));
    }

    /** Whether both directions are on show, and the method keeps this one. */
    private boolean isKept(Side side) {
        return bothDirections()
                && contest.flatMap(known -> known.chosen().run().kept().direction())
                        .filter(kept -> comparison.on(side).equals(new Contender.OfMethod(choice, Optional.of(kept))))
                        .isPresent();
    }
}
