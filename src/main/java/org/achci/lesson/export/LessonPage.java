package org.achci.lesson.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.achci.figure.compose.Slide;
import org.achci.figure.export.FileExport;
import org.achci.figure.export.Film;
import org.achci.figure.export.Html;
import org.achci.figure.export.LongExport;
import org.achci.figure.export.PageContent;
import org.achci.figure.export.PageSection;
import org.achci.figure.export.PageView;
import org.achci.figure.export.WebPage;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.method.Methods;
import org.achci.method.achci.Narrator;
import org.achci.presenter.Presenter;
import org.achci.presenter.SceneSolver;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;
import org.achci.scene.Tab;
import org.achci.solve.Method;
import org.achci.solve.Progress;

/** A lesson as a web page. A goal of predicting works there, and any other says that it needs the program. */
public final class LessonPage {
    /** How many questions a scene has beyond those that its goal needs, for wrong guesses. */
    private static final int SPARE_QUESTIONS = 8;

    private static final double SHARE_OF_SOLVING = 0.5;

    /**
     * A scene, ready to be drawn.
     *
     * @param positions those of its sections: the steps of its walk, or else its questions
     * @param asking the run that it asks about, if it has a goal of predicting that works on a page
     */
    private record Part(
            int number,
            LessonScene scene,
            List<Integer> positions,
            Presenter presenter,
            Optional<Walkthrough> asking) {}

    private final Lesson lesson;
    private final SceneSolver solver = SceneSolver.forLesson();
    private final List<Supplier<PageSection>> sections = new ArrayList<>();

    private LessonPage(Lesson lesson) {
        this.lesson = lesson;
    }

    /** Returns the page. Nothing is solved until its content is written. */
    public static FileExport of(Lesson lesson) {
        List<String> notes = new ArrayList<>();
        for (int number = 0; number < lesson.scenes().size(); number++) {
            SceneSpec spec = lesson.scenes().get(number).spec();
            if (predictions(spec) == 0 && walk(spec).size() <= spec.until() - spec.step()) {
                notes.add("The long walk of scene " + (number + 1) + " is sampled.");
            }
        }
        return new FileExport(
                progress -> out -> solved(lesson, progress)
                        .content(progress.part(SHARE_OF_SOLVING, 1))
                        .writeTo(out),
                longExport(lesson),
                notes);
    }

    private static WebPage solved(Lesson lesson, Progress progress) {
        LessonPage page = new LessonPage(lesson);
        double each = SHARE_OF_SOLVING / lesson.scenes().size();
        for (int number = 0; number < lesson.scenes().size(); number++) {
            progress.report(each * number);
            page.add(number, progress.part(each * number, each * (number + 1)));
        }
        List<Term> terms = lesson.scenes().stream()
                .flatMap(scene -> Term.of(scene.spec().start().instance()).stream())
                .distinct()
                .toList();
        String guide =
                Html.ofOutline(Methods.ACHCI.name().title(), Narrator.outline(Method.PAPER)) + Html.ofTerms(terms);
        return new WebPage(
                WebPage.Kind.LESSON,
                lesson.title(),
                "",
                guide,
                page.sections.size(),
                at -> page.sections.get(at).get());
    }

    private static Optional<LongExport> longExport(Lesson lesson) {
        List<SceneSpec> specs = lesson.scenes().stream().map(LessonScene::spec).toList();
        ToIntFunction<SceneSpec> steps = spec -> predictions(spec) > 0
                ? predictions(spec) + SPARE_QUESTIONS
                : walk(spec).size();
        return WebPage.longExport(
                specs.stream().mapToInt(steps).sum(),
                specs.stream()
                        .mapToLong(spec -> (long) steps.applyAsInt(spec)
                                * spec.start().instance().size())
                        .sum());
    }

    /** How many right guesses a scene needs on a page, which is 0 unless it has that goal and few enough nodes. */
    private static int predictions(SceneSpec spec) {
        return spec.goal().orElse(null) instanceof Goal.Predict predict
                        && spec.start().instance().size() <= PageContent.MOST_NODES_TO_PREDICT
                ? predict.count()
                : 0;
    }

    /** The positions of a scene's walk, evenly sampled if there are too many. */
    private static List<Integer> walk(SceneSpec spec) {
        return IntStream.of(Film.sample(
                        spec.until() - spec.step(),
                        WebPage.mostSteps(spec.start().instance())))
                .map(at -> spec.step() + at)
                .boxed()
                .toList();
    }

    private void add(int number, Progress progress) {
        LessonScene scene = lesson.scenes().get(number);
        SceneSpec spec = scene.spec();
        Part part;
        if (predictions(spec) > 0) {
            Presenter presenter = solver.solve(spec.start(), progress);
            Walkthrough run = presenter.run().orElseThrow();
            List<Integer> questions = Question.positionsAfter(run, spec.step())
                    .limit((long) predictions(spec) + SPARE_QUESTIONS)
                    .boxed()
                    .toList();
            part = new Part(number, scene, questions, presenter, Optional.of(run));
        } else {
            part = new Part(number, scene, walk(spec), solver.solve(spec.start(), progress), Optional.empty());
        }
        IntStream.range(0, part.positions.size()).forEach(index -> sections.add(() -> section(part, index)));
    }

    private PageSection section(Part part, int index) {
        int position = part.positions.get(index);
        boolean first = index == 0;
        boolean last = index + 1 == part.positions.size();
        Slide slide = part.asking.isPresent()
                ? part.presenter.at(position).slide()
                : LessonSlides.slide(part.scene.spec(), part.presenter, position);
        PageContent content = new PageContent(
                Integer.toString(position),
                PageContent.words("h3", slide),
                PageView.of(slide),
                slide.table(),
                part.asking.flatMap(run -> PageContent.Asked.at(run, position)));
        PageSection.Still still = part.asking.isPresent()
                ? (first ? PageSection.Still.QUESTION : PageSection.Still.NOTHING)
                : (last ? PageSection.Still.PICTURE : PageSection.Still.WORDS);
        return new PageSection(first ? opening(part) : "", content, still, last ? closing(part) : "");
    }

    private String opening(Part part) {
        LessonScene scene = part.scene;
        String introduction =
                part.number == 0 ? Html.element("div", "introduction", WordsHtml.of(lesson.introduction())) : "";
        return "<article data-needed=\"" + predictions(scene.spec()) + "\" data-answers=\"" + answered(part) + "\">"
                + Html.element(
                        "div",
                        "told",
                        introduction
                                + Html.element("h2", "", Html.of(scene.title()))
                                + Html.element("p", "lack", lack(part))
                                + WordsHtml.of(scene.words()));
    }

    /** The numbers of the earlier scenes whose questions a scene answers, by showing a later step of their run or its tour. */
    private List<Integer> answered(Part part) {
        Scene shown = part.scene.spec().start();
        int reached = part.positions.get(part.positions.size() - 1);
        return IntStream.range(0, part.number)
                .filter(number -> {
                    SceneSpec asked = lesson.scenes().get(number).spec();
                    boolean laterStep = shown.choice().equals(asked.start().choice()) && reached > asked.step();
                    return shown.instance().equals(asked.start().instance()) && (shown.tab() != Tab.STEPS || laterStep);
                })
                .boxed()
                .toList();
    }

    /** The conclusion of a goal that cannot be met here is folded away, so that it can still be read. */
    private static String closing(Part part) {
        SceneSpec spec = part.scene.spec();
        String conclusion = WordsHtml.of(part.scene.conclusion());
        String folded = conclusion.isEmpty()
                ? ""
                : "<details><summary>What you would see once it is done</summary>" + conclusion + "</details>";
        String task = Html.element("p", "", Html.of(spec.goal().map(Goal::task).orElse("")));
        String after;
        if (part.asking.isPresent()) {
            after = Html.element("div", "goal scripted", task + "<p class=\"standing\"></p>")
                    + Html.element("div", "conclusion scripted", conclusion)
                    + Html.element("div", "still", folded);
        } else {
            after = spec.goal().isPresent()
                    ? Html.element("div", "goal", task + folded)
                    : Html.element("div", "conclusion", conclusion);
        }
        return "<div class=\"after\">" + after + "</div></article>\n";
    }

    /** Says what a scene cannot do on a page, or is empty. It stands before the words, which may tell the reader to do it. */
    private static String lack(Part part) {
        SceneSpec spec = part.scene.spec();
        if (spec.goal().isEmpty() || part.asking.isPresent()) {
            return StepAxis.of(spec.start()) == StepAxis.SWEEP && !spec.walks()
                    ? "The slider needs the program, ACHCI Visualizer. Here the chart has all of its stops."
                    : "";
        }
        Goal goal = spec.goal().orElseThrow();
        String reason = goal instanceof Goal.OwnTour
                ? "a tour can be clicked out"
                : goal instanceof Goal.Predict ? "so many nodes can be told apart" : "nodes can be dragged";
        return "This task needs the program, ACHCI Visualizer, where " + reason + ". Here, think it through.";
    }
}
