package org.achci.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.experiment.Experiment;
import org.achci.experiment.Reports;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.experiment.chart.Histogram;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.figure.paint.Detail;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Outputs;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodName;
import org.achci.method.Methods;
import org.achci.method.OutermostFirst;
import org.achci.method.TourMethod;
import org.achci.problem.Box;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.scene.compare.Commentary;
import org.achci.solve.Achci;
import org.achci.solve.Insertion;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Tidying;
import org.achci.worksheet.Exercise;
import org.achci.worksheet.Worksheet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method, variant and tidied tour, in every view and export: the name, the cost and the charts are its own. */
class EveryMethodTest extends ModelFixture {
    private static final Suite SMALL = new Suite(
            "two clouds",
            Stream.of(12, 15)
                    .map(size -> new Suite.Entry("cloud" + size, Cloud.UNIFORM.generate(size, 3)))
                    .toList(),
            List.of());

    private TourMethod choice;
    private Instance instance;
    private Result expected;

    static Stream<Arguments> selections() {
        return OutermostFirst.withTheOthers().stream()
                .flatMap(method -> Stream.of(method, method.withTidying(true)))
                .map(choice -> Arguments.of(Named.of(choice.name().title(), choice)));
    }

    static Stream<Named<TourMethod>> untidied() {
        return OutermostFirst.withTheOthers().stream()
                .map(method -> Named.of(method.name().title(), method));
    }

    /** Straight from the solvers, where the method is one that the solve package has. */
    private static Result solved(TourMethod choice, Instance instance) {
        TourMethod method = choice.untidied();
        Result own = switch (method.name().id()) {
            case "achci" ->
                Achci.solveOnOneThread(instance, method.variant().orElseThrow(), Progress.NONE)
                        .result();
            case "nn" -> NearestNeighbour.solve(instance, Progress.NONE);
            case "pairs" -> PairInsertion.solve(instance, Progress.NONE).result();
            default -> method.solver().apply(instance, Progress.NONE);
        };
        Result start = instance.overloaded(own.tour())
                ? PairInsertion.solve(instance, Progress.NONE).result()
                : own;
        return choice.tidied()
                ? Tidying.of(instance, start.tour(), Progress.NONE).result()
                : own;
    }

    private double ratio(Instance other) {
        return solved(choice, other).ratioTo(solved(choice.yardstick(), other));
    }

    @ParameterizedTest
    @MethodSource("selections")
    void isTrueEverywhere(TourMethod chosen) throws IOException {
        choice = chosen;
        for (String file : List.of("lesson-three-seats.tsp", "paint-shop.sop", "first-tour.tsp")) {
            open(file);
            select(choice);
            checkViews();
            if (document.instance().geometry() instanceof Coordinates) {
                document.drag(Map.of(3, document.instance().position(5).plus(9, 7)));
                document.endDrag();
                Result before = expected;
                checkViews();
                Change change = workspace.shown().change().orElseThrow();
                assertThat(List.of(
                                change.before().chosen().result(),
                                change.after().chosen().result()))
                        .containsExactly(before, expected);
                document.undo();
                checkViews();
            }
        }
        checkHistogram();
        checkHeatMap();
        checkExports();
        checkExperiment();
    }

    /** The subtours are read off the steps' pictures, so this does not rely on the method's constructions being right. */
    @ParameterizedTest
    @MethodSource("untidied")
    void aCauseNamesTheStepAtWhichTheRunsPartForGood(TourMethod chosen) {
        Random random = new Random(1);
        int partings = 0;
        for (int drag = 0; drag < 200; drag++) {
            Instance before = Layout.OF_THE_PAPER.get(drag % 3).apply(Cloud.UNIFORM.generate(12, drag), 1);
            int node = random.nextInt(before.size());
            Point to = before.position(node).towards(before.position(random.nextInt(before.size())), 0.5);
            Cause cause = Change.of(
                            Contest.of(before, chosen, Progress.NONE),
                            Contest.of(Edits.move(before, Map.of(node, to)), chosen, Progress.NONE))
                    .cause()
                    .orElseThrow();
            if (cause.kind() == Cause.Kind.STEP) {
                partings++;
                List<Tour> was = subtoursFrom(cause.was().run(), cause.positionIn(cause.was()));
                List<Tour> now = subtoursFrom(cause.now().run(), cause.positionIn(cause.now()));
                assertThat(now).hasSameSizeAs(was).startsWith(was.get(0));
                assertThat(now.stream().filter(was::contains)).hasSize(1);
                assertThat(cause.choiceOf(cause.now())).isNotEqualTo(cause.choiceOf(cause.was()));
            }
        }
        assertThat(partings).isGreaterThan(20);
    }

    /** The subtour before each step, from a position to the end of the tour that is being built there. */
    private static List<Tour> subtoursFrom(Walkthrough run, int position) {
        return IntStream.range(position, run.last())
                .takeWhile(at -> run.decision(at).isPresent())
                .mapToObj(at ->
                        run.step(at).panels(0, run.instance()).get(0).picture().walk())
                .toList();
    }

    private void checkViews() {
        models.tab().set(Tab.STEPS);
        models.steps().player().toEnd();
        settle();
        instance = document.instance();
        expected = solved(choice, instance);
        String cost = Numbers.grouped(expected.cost());
        boolean overloaded = instance.overloaded(expected.tour());
        boolean replaced = choice.tidied()
                && instance.overloaded(
                        solved(choice.withTidying(false), instance).tour());
        MethodName name = (replaced ? Methods.PAIRS.withTidying(true) : choice).name();
        assertThat(step().sentence().text()).contains(cost);
        assertThat(step().side().table().get().orElseThrow().rows())
                .extracting(Candidates.Row::node)
                .isEqualTo(expected.tour().nodes().boxed().toList());
        assertThat(step().contest().costs())
                .startsWith(name.subject() + " " + cost + (overloaded ? ", overloaded" : ""));
        Walkthrough run = step().run();
        models.steps().prediction().on().set(true);
        assertThat(models.steps().prediction().asking())
                .isEqualTo(IntStream.range(0, run.last())
                        .anyMatch(position -> run.step(position).question().isPresent()));
        models.steps().prediction().on().set(false);

        compare();
        Commentary commentary = models.compare().commentary();
        assertThat(commentary.heading(Side.LEFT)).startsWith(name.title() + ": " + cost);
        assertThat(models.compare().commentary().result(Side.LEFT))
                .isEqualTo(Optional.of(expected).filter(result -> !overloaded));
        assertThat(models.compare()
                        .presenter()
                        .slide()
                        .panels()
                        .get(0)
                        .picture()
                        .walk())
                .isEqualTo(instance.walk(expected.tour()));
    }

    private void checkHistogram() {
        models.compare()
                .suite()
                .adopt(Methods.ACHCI, new Results(new Experiment(SMALL, Methods.ACHCI, 99, 1), List.of()));
        document.layOut(Layout.CENTRAL_PARENTS, 1);
        workspace.viewing().shows(Detail.CHARTS).set(true);
        settle();
        Histogram histogram = models.compare().suite().histogram().orElseThrow();
        assertThat(histogram.method()).isEqualTo(choice.name().subject());
        assertThat(histogram.mark()).hasValue(ratio(document.instance()));
        assertThat(histogram.ratios().values())
                .isEqualTo(SMALL.entries().stream()
                        .map(entry -> ratio(Layout.CENTRAL_PARENTS.apply(entry.instance(), 1)))
                        .toList());
        document.undo();
        settle();
    }

    private void checkHeatMap() {
        OutcomeGrid.Sample sample = map(4, new Box(0, 0, 256, 1)).at(0, 90);
        assertThat(models.explore()
                        .presenter()
                        .slide()
                        .panels()
                        .get(0)
                        .picture()
                        .mark(Mark.Heat.class)
                        .orElseThrow()
                        .method())
                .isEqualTo(choice.name().noun());
        assertThat(sample.ratio()).isEqualTo(ratio(Edits.move(instance, Map.of(4, sample.spot()))));
        workspace.editor().clear();
        assertThat(export(Export.PICTURE_SVG))
                .content(UTF_8)
                .contains(" · " + choice.name().title(), choice.name().subject(), Numbers.grouped(expected.cost()));
        models.tab().set(Tab.STEPS);
    }

    private void checkExports() throws IOException {
        String title = choice.name().title();
        String headed = title + ": " + Numbers.grouped(expected.cost());
        assertThat(export(Export.PICTURE_SVG)).content(UTF_8).contains(" · " + title + " · ");
        assertThat(export(Export.RUN_PAGE))
                .content(UTF_8)
                .contains(title + ", step by step", step().contest().verdict());
        assertThat(pdfText(export(Export.RUN_PDF))).contains(title, Numbers.grouped(expected.cost()));
        assertThat(Fixtures.tourFile(export(Export.TOUR)).resolve(instance).tour())
                .isEqualTo(expected.tour());
        checkWorksheet();
        compare();
        assertThat(export(Export.PICTURE_SVG)).content(UTF_8).contains(headed);
    }

    private void checkWorksheet() throws IOException {
        if (choice.tasks().isEmpty()) {
            assertThatThrownBy(() -> Exercise.of(instance, choice, false))
                    .hasMessage("there is no worksheet for " + choice.name().noun());
            return;
        }
        Path sheet = export(Export.WORKSHEET);
        String key = pdfText(Worksheet.keyOf(sheet));
        assertThat(key)
                .contains(choice.name().subject() + ", key")
                .containsPattern("cost +" + Numbers.cost(expected.cost()));
        choice.variant().ifPresent(variant -> {
            Insertion second = Achci.solve(instance, variant, Progress.NONE)
                    .ccw()
                    .insertions()
                    .get(1);
            assertThat(key)
                    .containsPattern("\\b" + instance.label(second.node()) + ":\\h+" + instance.label(second.from())
                            + "\\h+" + instance.label(second.to()) + ",\\h"
                            + (variant.rule().picksEdgeByRatio()
                                    ? Numbers.ratio(second.ratio())
                                    : Numbers.cost(second.detour())));
        });
    }

    private void checkExperiment() {
        Path file = folder.resolve("cloud.tsp");
        Instance cloud = SMALL.entries().get(0).instance();
        Outputs.write(file, cloud);
        models.settings().put("suite", file.toString());
        makeModels();
        select(choice);
        models.experiment().run();
        settle();
        Results results = models.experiment().results().getValue();
        if (choice.equals(Methods.NN)) {
            assertThat(results.rows()).isEmpty();
            assertThat(models.experiment().status()).startsWith("NN is the yardstick");
        } else {
            assertThat(results.rows().get(0).cell(Layout.RANDOM).costRatio())
                    .isEqualTo(ratio(Layout.RANDOM.apply(cloud, 1)));
            assertThat(Reports.markdown(results))
                    .contains("Method: " + choice.name().title());
        }
    }

    private static String pdfText(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }
}
