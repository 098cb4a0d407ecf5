package org.achci.presenter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.achci.experiment.Results;
import org.achci.experiment.chart.AgreementChart;
import org.achci.experiment.chart.Histogram;
import org.achci.experiment.chart.WhyChart;
import org.achci.explore.Change;
import org.achci.explore.ChangePicture;
import org.achci.explore.NodeMap;
import org.achci.explore.OutcomeSampler;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepChart;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.Slide;
import org.achci.figure.export.Film;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.StepOverlay;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Ability;
import org.achci.method.Contest;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;
import org.achci.scene.View;
import org.achci.scene.compare.Commentary;
import org.jfree.chart.JFreeChart;

/**
 * The one function from a scene to what it shows. The window, {@code render} and the lessons all call {@link #slide}, so a
 * new kind of panel is added here. It is immutable, and any thread may use it.
 */
public record Presenter(Scene scene, Solutions solutions, Interaction interaction) {
    public Presenter(Scene scene, Solutions solutions) {
        this(scene, solutions, Interaction.NONE);
    }

    public Slide slide() {
        if (solutions instanceof Solutions.OfRun run) {
            return step(run);
        } else if (solutions instanceof Solutions.OfComparison comparison) {
            return comparison(comparison);
        } else if (solutions instanceof Solutions.OfChange change) {
            return exploration(change);
        } else if (solutions instanceof Solutions.OfSweep sweep) {
            return sweep(sweep);
        } else if (solutions instanceof Solutions.OfExperiment experiment) {
            return experiment(experiment.results());
        }
        Picture bare = Picture.of(((Solutions.None) solutions).drawn());
        return slide("", "", List.of(Panel.of(bare)), List.of(), Sentence.NONE);
    }

    /** Returns the presenter of another position on the scene's {@link StepAxis}. */
    public Presenter at(int position) {
        return new Presenter(StepAxis.of(scene).at(scene, () -> run().orElseThrow(), position), solutions);
    }

    public Presenter with(Interaction other) {
        return new Presenter(scene, solutions, other);
    }

    /** Returns the presenter of the first question after this step, as Predict would ask it, if there is one. */
    public Optional<Presenter> nextQuestion() {
        return run().flatMap(run -> Question.positionsAfter(run, scene.step().positionIn(run))
                .boxed()
                .findFirst()
                .map(position -> {
                    StepOverlay question = StepOverlay.asking(
                            run.step(position).question().orElseThrow(), Guess.NONE, scene.instance());
                    return at(position).with(new Interaction(1, Optional.of(question), List.of()));
                }));
    }

    /** The run whose steps the scene shows. It is empty in any other tab than Steps. */
    public Optional<Walkthrough> run() {
        return solutions instanceof Solutions.OfRun solved
                ? Optional.of(solved.contest().chosen().run())
                : Optional.empty();
    }

    public int lastPosition() {
        return StepAxis.of(scene).last(scene, () -> run().orElseThrow());
    }

    /** Returns the slides of Steps or Compare, from the first position to {@code last}. */
    public Film film(int last, Palette palette) {
        String subject = solutions instanceof Solutions.OfRun solved
                ? solved.contest().chosen().name().title()
                : "Two tours";
        Film.Slides slides = (position, phase) -> at(position)
                .with(new Interaction(phase, Optional.empty(), List.of()))
                .slide();
        return new Film(scene.instance(), subject, run(), slides, last, palette);
    }

    private Slide step(Solutions.OfRun solved) {
        Walkthrough run = solved.contest().chosen().run();
        int position = scene.step().positionIn(run);
        NarratedStep step = run.step(position);
        Optional<StepOverlay> overlay = interaction.overlay();
        String subheading = Sentence.joined(
                " · ",
                names(solved.contest()),
                step instanceof Decision ? run.sectionAt(position).name() : "",
                "step " + position + " of " + run.last(),
                step.costSoFar(overlay.isEmpty()).orElse(""));
        if (overlay.isPresent()) {
            return slide(
                    overlay.get().title(),
                    subheading,
                    overlay.get().panels(),
                    List.of(),
                    overlay.get().sentence());
        }
        Optional<Candidates> table =
                step instanceof Decision decision && scene.view().shows(Detail.CANDIDATES)
                        ? solved.candidates().apply(decision)
                        : Optional.empty();
        List<Panel> panels = step.panels(interaction.phase(), solved.drawn());
        List<Panel> labelled = table.map(rows -> rows.labelling(panels)).orElse(panels);
        return slide(step.title(), subheading, labelled, table, List.of(), step.sentence(), scene.view());
    }

    private Slide comparison(Solutions.OfComparison solved) {
        Commentary commentary = solved.commentary();
        List<Panel> panels = commentary.panels(
                solved.drawn(), solved.drawn().size() - scene.comparison().unplaced());
        if (scene.comparison().alone()) {
            return slide("", "", panels, List.of(), Sentence.NONE);
        }
        List<Function<Theme, JFreeChart>> charts = new ArrayList<>();
        if (scene.view().shows(Detail.CHARTS)) {
            solved.histogram().ifPresent(histogram -> charts.add(histogram::chart));
            commentary.detourChart().ifPresent(charts::add);
        }
        return slide(commentary.heading(), instanceName(solved.drawn()), panels, charts, commentary.caption());
    }

    private Slide exploration(Solutions.OfChange solved) {
        Contest contest = solved.contest();
        List<Mark> marks = new ArrayList<>();
        solved.map().ifPresent(map -> {
            marks.add(map.heat(contest));
            marks.addAll(map.pins());
        });
        // The tour under the pointer takes the place of an overlaid change, as both at once could not be told apart.
        boolean beside = scene.exploration().beside();
        List<Panel> panels = solved.change()
                .filter(change -> beside || interaction.marks().isEmpty())
                .map(change -> new ChangePicture(change, solved.drawn()).panels(beside, marks))
                .orElseGet(() -> List.of(Panel.of(ChangePicture.unchanged(solved.drawn(), contest.chosen())
                        .with(marks))));

        String heading = solved.change()
                .map(change -> change.title() + ": " + change.headline())
                .orElse("The tour");
        Sentence caption = solved.change().map(Change::caption).orElseGet(() -> Sentence.of(contest.costs() + "."));
        String ofMap = scene.exploration().mapped() ? " " + mapExplanation(scene) : "";
        return slide(heading, names(contest), panels, List.of(), caption.then(ofMap));
    }

    /** Says how to read the map of the scene's selected node, or why there is none. */
    public static String mapExplanation(Scene scene) {
        return new OutcomeSampler(scene.instance(), scene.choice())
                .obstacleToMap()
                .orElseGet(() -> NodeMap.explanation(
                        scene.instance(),
                        scene.choice(),
                        scene.exploration().layer(),
                        scene.selection().get(0)));
    }

    private Slide sweep(Solutions.OfSweep solved) {
        double value = scene.exploration().shape().orElseThrow().value();
        Picture picture = solved.shape()
                .apply(value)
                .map(change -> new ChangePicture(change, change.after().instance()).shape())
                .orElseGet(() -> ChangePicture.unchanged(
                        solved.contest().instance(), solved.contest().chosen()));
        List<Function<Theme, JFreeChart>> charts = new ArrayList<>();
        solved.curve()
                .ifPresent(curve ->
                        charts.add(theme -> SweepChart.of(curve, solved.band(), OptionalDouble.of(value), theme)));
        String heading = solved.curve().flatMap(curve -> curve.tellAt(value)).orElse("");
        String finding = Sentence.joined(
                " ",
                solved.curve().map(SweepCurve::finding).orElse(""),
                solved.band().map(SweepBand::finding).orElse(""));
        // Spread children may leave the view, so a fitted camera goes with the shape.
        View view = scene.view().camera().fitted() ? scene.view().fitting(picture.instance()) : scene.view();
        return slide(heading, "", List.of(Panel.of(picture)), Optional.empty(), charts, Sentence.of(finding), view);
    }

    private Slide experiment(Results results) {
        return slide("", "", List.of(), chartsOf(results), Sentence.NONE);
    }

    private List<Function<Theme, JFreeChart>> chartsOf(Results results) {
        Layout own = scene.revision().layout();
        if (scene.view().shows(Detail.HISTOGRAM) && Layout.OF_THE_PAPER.contains(own)) {
            return List.of(Histogram.of(results, own)::chart);
        }
        if (scene.view().shows(Detail.AGREEMENT) && results.anyPublished()) {
            return List.of(new AgreementChart(results)::chart);
        }
        List<Function<Theme, JFreeChart>> charts = new ArrayList<>();
        Layout.OF_THE_PAPER.forEach(layout -> charts.add(Histogram.of(results, layout)::chart));
        if (results.anyPublished()) {
            charts.add(new AgreementChart(results)::chart);
        } else if (scene.choice().can(Ability.WHY)) {
            charts.add(new WhyChart(results)::chart);
        }
        return charts;
    }

    /** The same points give another tour in each layout, so a picture names the one that made its constraints. */
    private String instanceName(Instance instance) {
        Layout layout = scene.revision().layout();
        return Sentence.joined(
                " · ",
                Slide.nameOf(instance),
                layout == Layout.FILE ? "" : layout.title().toLowerCase(Locale.ROOT));
    }

    private String names(Contest contest) {
        return instanceName(contest.instance()) + " · "
                + contest.chosen().name().title();
    }

    private Slide slide(
            String heading,
            String subheading,
            List<Panel> panels,
            List<Function<Theme, JFreeChart>> charts,
            Sentence caption) {
        return slide(heading, subheading, panels, Optional.empty(), charts, caption, scene.view());
    }

    private Slide slide(
            String heading,
            String subheading,
            List<Panel> panels,
            Optional<Candidates> table,
            List<Function<Theme, JFreeChart>> charts,
            Sentence caption,
            View view) {
        List<Panel> marked = IntStream.range(0, panels.size())
                .mapToObj(at -> marked(panels.get(at), at + 1 == panels.size() ? interaction.marks() : List.of()))
                .toList();
        return new Slide(heading, subheading, marked, table, charts, caption, view.camera(), view.display());
    }

    /** A panel may show the instance before an edit, so the selection is marked only where the node exists. */
    private Panel marked(Panel panel, List<Mark> more) {
        List<Mark.Selected> selected = scene.selection().stream()
                .filter(node -> node < panel.picture().instance().size())
                .map(Mark.Selected::new)
                .toList();
        return panel.showing(panel.picture().with(more).with(selected));
    }
}
