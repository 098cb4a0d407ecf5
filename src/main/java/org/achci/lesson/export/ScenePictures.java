package org.achci.lesson.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.experiment.Experiment;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.experiment.chart.Histogram;
import org.achci.experiment.chart.WhyChart;
import org.achci.explore.Change;
import org.achci.explore.ChangePicture;
import org.achci.explore.LandscapeSampler;
import org.achci.explore.NodeMap;
import org.achci.explore.Sweep;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepChart;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.Figure;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.StepOverlay;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Goal;
import org.achci.lesson.SceneSpec;
import org.achci.method.Ability;
import org.achci.method.Contest;
import org.achci.method.Deck;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Contender;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.compare.Batch;
import org.achci.scene.compare.Commentary;
import org.achci.scene.compare.SideTour;
import org.achci.solve.Progress;
import org.jfree.chart.JFreeChart;

/** Works out what the window would show of a lesson's scenes. What several of them need is solved only once. */
final class ScenePictures {
    private record Problem(Instance instance, TourMethod choice) {}

    private record SuiteSweep(Sweep sweep, TourMethod choice, Layout layout) {}

    private final Palette palette;
    private final Map<Problem, Contest> contests = new HashMap<>();
    private final Map<Batch, Ratios> ratios = new HashMap<>();
    private final Map<SuiteSweep, SweepBand> bands = new HashMap<>();
    private final Map<TourMethod, Results> experiments = new HashMap<>();

    ScenePictures(Palette palette) {
        this.palette = palette;
    }

    /** Does a scene's slow work, and returns its picture for each position of its walk. Any thread may call the result. */
    IntFunction<ScenePicture> of(SceneSpec spec, Progress progress) {
        Scene scene = spec.start();
        return switch (scene.tab()) {
            case STEPS ->
                steps(scene, spec.goal().filter(Goal.Predict.class::isInstance).isPresent(), progress);
            case COMPARE -> comparison(scene, progress);
            case EXPLORE ->
                scene.exploration().shape().isPresent() ? sweep(scene, progress) : still(exploration(scene, progress));
            case EXPERIMENT -> still(experiment(scene.choice(), progress));
        };
    }

    /** While it is predicting, a scene shows the first question after its position, as the window does. */
    IntFunction<ScenePicture> steps(Scene scene, boolean predicting, Progress progress) {
        Contest contest = contest(scene.instance(), scene.choice(), progress);
        Walkthrough run = contest.chosen().run();
        Deck deck = new Deck(
                contest,
                new Slide.Style(
                        scene.view().camera(),
                        palette,
                        scene.view().display(),
                        scene.view().shows(Detail.CANDIDATES)));
        return position -> {
            Optional<StepOverlay> question = (predicting ? Question.positionsAfter(run, position) : IntStream.empty())
                    .mapToObj(at -> run.step(at).question().orElseThrow())
                    .findFirst()
                    .map(open -> StepOverlay.asking(open, Guess.NONE, scene.instance()));
            if (question.isPresent()) {
                return picture(
                        scene,
                        question.get().title(),
                        question.get().panels(),
                        List.of(),
                        question.get().sentence());
            }
            Slide step = deck.step(position, 1);
            List<Panel> panels =
                    step.table().map(rows -> rows.labelling(step.panels())).orElse(step.panels());
            String heading = "Step " + position + " of " + run.last() + " · " + step.heading();
            return new ScenePicture(heading, figure(scene, panels), step.table(), List.of(), step.caption(), palette);
        };
    }

    private IntFunction<ScenePicture> comparison(Scene scene, Progress progress) {
        Instance instance = scene.instance();
        if (scene.comparison().alone()) {
            return still(picture(
                    scene,
                    "",
                    List.of(new Panel(Contender.Other.OWN.title(), false, Picture.of(instance))),
                    List.of(),
                    Sentence.NONE));
        }
        Optional<Contest> contest = Optional.of(contest(instance, scene.choice(), progress.part(0, 0.2)));
        Commentary commentary = new Commentary(
                scene.comparison(),
                side(scene, Side.LEFT, progress.part(0.2, 0.4)),
                side(scene, Side.RIGHT, progress.part(0.4, 0.6)),
                scene.choice(),
                contest,
                Optional.empty(),
                scene.view().shows(Detail.WHY),
                true,
                List.of());
        List<Function<Theme, JFreeChart>> charts = new ArrayList<>();
        if (scene.view().shows(Detail.CHARTS)) {
            if (Batch.appliesTo(scene)) {
                Suite suite = Suite.builtIn();
                Batch batch = Batch.of(scene);
                Ratios known = ratios.computeIfAbsent(batch, each -> each.solve(suite, progress.part(0.6, 1)));
                charts.add(batch.histogram(suite, known, contest, "")::chart);
            }
            commentary.detourChart().ifPresent(charts::add);
        }
        return position -> picture(
                scene,
                "",
                commentary.panels(instance, position + 1, commentary::heading),
                charts,
                commentary.caption());
    }

    /** Nobody can click out a tour on paper, so the learner's side is the bare instance. */
    private static SideTour side(Scene scene, Side side, Progress progress) {
        Contender contender = scene.comparison().on(side);
        boolean why = scene.view().shows(Detail.WHY)
                && contender.obstacleToWhy(scene.instance()).isEmpty();
        return contender == Contender.Other.OWN
                ? SideTour.none("")
                : SideTour.solve(scene.instance(), contender, why, progress);
    }

    private ScenePicture exploration(Scene scene, Progress progress) {
        Instance instance = scene.instance();
        Contest contest = contest(instance, scene.choice(), progress.part(0, 0.1));
        Optional<Change> change = scene.before()
                .map(earlier -> Change.of(contest(earlier, scene.choice(), progress.part(0.1, 0.2)), contest));
        String heading =
                change.map(each -> each.title() + ": " + each.headline()).orElse(contest.costs());
        Sentence caption = change.map(Change::caption).orElse(Sentence.NONE);
        Function<List<Mark>, List<Panel>> panels = marks -> change.map(each -> new ChangePicture(each, instance)
                        .panels(scene.exploration().beside(), marks))
                .orElseGet(() -> List.of(Panel.of(
                        ChangePicture.unchanged(instance, contest.chosen()).with(marks))));
        if (!scene.exploration().mapped()) {
            return picture(scene, heading, panels.apply(List.of()), List.of(), caption);
        }
        int node = scene.selection().get(0);
        Mark.Heat.Layer layer = scene.exploration().layer();
        LandscapeSampler sampler = new LandscapeSampler(instance, scene.choice());
        String howToRead =
                sampler.obstacleToMap().orElseGet(() -> NodeMap.explanation(instance, scene.choice(), layer, node));
        Sentence explained = caption.then(change.isPresent() ? " " + howToRead : howToRead);
        ScenePicture bare = picture(scene, heading, panels.apply(List.of()), List.of(), explained);
        if (sampler.obstacleToMap().isPresent()) {
            return bare;
        }
        NodeMap map = new NodeMap(sampler.map(node, bare.inView(), draft -> {}, progress.part(0.2, 1)), layer, node);
        List<Mark> marks =
                Stream.concat(Stream.of(map.heat(contest)), map.pins().stream()).toList();
        return picture(scene, heading, panels.apply(marks), List.of(), explained);
    }

    private IntFunction<ScenePicture> sweep(Scene scene, Progress progress) {
        Instance instance = scene.instance();
        TourMethod choice = scene.choice();
        long seed = scene.revision().seed();
        Sweep sweep = scene.exploration().shape().orElseThrow().sweep();
        Contest own = contest(instance, choice, progress.part(0, 0));
        SweepCurve curve = SweepCurve.of(sweep, choice, instance, seed, progress.part(0, 0.3));
        SweepBand band = bands.computeIfAbsent(
                new SuiteSweep(
                        sweep,
                        choice,
                        SweepBand.layoutBehind(instance, scene.revision().layout())),
                each -> SweepBand.of(sweep, choice, each.layout(), progress.part(0.3, 1)));
        Sentence finding = Sentence.of(Sentence.joined(" ", curve.finding(), band.finding()));
        return position -> {
            SweepCurve.Stop stop = curve.stops().get(position);
            Instance shape = sweep.at(instance, stop.value(), seed);
            Picture picture =
                    new ChangePicture(Change.of(own, Contest.of(shape, choice, Progress.NONE)), shape).shape();
            // Spread children may leave the view, so a fitted camera goes with the shape.
            Scene framed =
                    scene.view().camera().fitted() ? scene.withView(scene.view().fitting(shape)) : scene;
            Function<Theme, JFreeChart> chart =
                    theme -> SweepChart.of(curve, Optional.of(band), OptionalDouble.of(stop.value()), theme);
            return picture(framed, curve.tell(stop), List.of(Panel.of(picture)), List.of(chart), finding);
        };
    }

    private ScenePicture experiment(TourMethod choice, Progress progress) {
        Results results = experiments.computeIfAbsent(
                choice, each -> new Experiment(Suite.builtIn(), each, Layout.DEFAULT_SEED, 1).untimed(progress));
        List<Function<Theme, JFreeChart>> charts = new ArrayList<>();
        Layout.OF_THE_PAPER.forEach(layout -> charts.add(Histogram.of(results, layout)::chart));
        if (choice.can(Ability.WHY)) {
            charts.add(new WhyChart(results)::chart);
        }
        return new ScenePicture("", Optional.empty(), Optional.empty(), charts, Sentence.NONE, palette);
    }

    private ScenePicture picture(
            Scene scene,
            String heading,
            List<Panel> panels,
            List<Function<Theme, JFreeChart>> charts,
            Sentence caption) {
        return new ScenePicture(heading, figure(scene, panels), Optional.empty(), charts, caption, palette);
    }

    /** The instance before may lack a selected node, so the selection is marked only where the node exists. */
    private Optional<Figure> figure(Scene scene, List<Panel> panels) {
        List<Panel> marked = panels.stream()
                .map(panel -> panel.showing(panel.picture()
                        .with(scene.selection().stream()
                                .filter(node ->
                                        node < panel.picture().instance().size())
                                .<Mark>map(Mark.Selected::new)
                                .toList())))
                .toList();
        return Optional.of(new Figure(
                marked,
                scene.view().camera(),
                new Theme(palette, ScenePicture.SCALE),
                scene.view().display()));
    }

    Walkthrough run(Scene scene, Progress progress) {
        return contest(scene.instance(), scene.choice(), progress).chosen().run();
    }

    private Contest contest(Instance instance, TourMethod choice, Progress progress) {
        return contests.computeIfAbsent(new Problem(instance, choice), each -> Contest.of(instance, choice, progress));
    }

    private static IntFunction<ScenePicture> still(ScenePicture picture) {
        return position -> picture;
    }
}
