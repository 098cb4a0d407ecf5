package org.achci.method;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.achci.figure.compose.Slide;
import org.achci.figure.export.Film;
import org.achci.figure.export.RunPage;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.InputException;
import org.achci.solve.Progress;

/** The slides and films of a contest, each under its method's name. The window and the render command both use them. */
public record Deck(Contest contest, Slide.Style style) {
    public Slide step(int position, double phase) {
        NarratedStep step = run().step(position);
        return new Slide(
                step.title(),
                corner(position, true),
                step.panels(phase, contest.instance()),
                step.sentence(),
                style,
                table(position));
    }

    /** The candidates of a step, if it has some and the slides are to show them. */
    public Optional<Candidates> table(int position) {
        return run().decision(position).filter(step -> style.tables()).map(step -> step.candidates(Progress.NONE));
    }

    /** Says where in the run a position is, and the cost so far with or without its own step. */
    public String corner(int position, boolean taken) {
        String section = run().decision(position).isEmpty()
                ? ""
                : run().sectionAt(position).name();
        String cost = run().step(position).costSoFar(taken).orElse("");
        String step = "step " + position + " of " + run().last();
        String method = contest.chosen().name().title();
        return Sentence.joined(" · ", Slide.nameOf(contest.instance()), method, section, step, cost);
    }

    /** The run from its start up to a position. */
    public Film steps(int last) {
        return Film.ofSteps(contest.chosen().name().title(), run(), this::step, last, style.palette());
    }

    /**
     * Returns the slide of both directions for any count of nodes that they have grown to.
     *
     * @throws InputException if the method builds only one tour
     */
    public IntFunction<Slide> directions() {
        if (!contest.asked().can(Ability.DIRECTIONS)) {
            throw new InputException(contest.chosen().name().noun() + " builds one tour, so it has no two directions");
        }
        return count -> new Slide(
                "Both directions",
                Slide.nameOf(contest.instance()) + " · "
                        + contest.chosen().name().title(),
                Construction.panelsOf(run(), contest.instance(), count),
                run().step(run().last()).sentence(),
                style);
    }

    /** Returns the slide of the tour beside its yardstick, each grown to {@code count} nodes. */
    public Slide comparison(int count) {
        List<Panel> panels = Panel.sideBySide(panel(contest.chosen(), count), panel(contest.yardstick(), count));
        return new Slide(Slide.nameOf(contest.instance()), "", panels, Sentence.of(contest.verdict()), style);
    }

    /** Returns the same slide with each side's forced detours, if it has any, for any count of nodes. It may be slow. */
    public IntFunction<Slide> explainedComparison(Progress progress) {
        Optional<CostBreakdown> own = contest.chosen().why(progress);
        Optional<CostBreakdown> other = contest.yardstick().why(progress);
        Sentence caption = Sentence.of(contest.verdict())
                .then(own.or(() -> other)
                        .map(why -> Sentence.of(" ").then(why.explanation()))
                        .orElse(Sentence.NONE));
        return count -> own.isEmpty() && other.isEmpty()
                ? comparison(count)
                : new Slide(
                        Slide.nameOf(contest.instance()),
                        "",
                        List.of(
                                CostBreakdown.shownIn(panel(contest.chosen(), count), own),
                                CostBreakdown.shownIn(panel(contest.yardstick(), count), other)),
                        caption,
                        style);
    }

    /**
     * Writes a film and then the comparison as a web page, and returns any notes on it.
     *
     * @throws InputException if the file cannot be written
     */
    public List<String> writePage(Path path, Film film, Progress progress) {
        return RunPage.write(path, film, comparison(contest.instance().size()), progress);
    }

    private Panel panel(MethodRun side, int count) {
        Picture picture = side.run().kept().picture(contest.instance(), count);
        return new Panel(side.name().title() + ": " + side.cost(), false, picture);
    }

    private Walkthrough run() {
        return contest.chosen().run();
    }
}
