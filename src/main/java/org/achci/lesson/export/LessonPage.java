package org.achci.lesson.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.achci.figure.compose.Figure;
import org.achci.figure.export.Film;
import org.achci.figure.export.Html;
import org.achci.figure.export.LongExport;
import org.achci.figure.export.PageContent;
import org.achci.figure.export.PageSection;
import org.achci.figure.export.PageView;
import org.achci.figure.export.WebPage;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Palette;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Cue;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.Walk;
import org.achci.method.MethodChoice;
import org.achci.method.achci.Narrator;
import org.achci.scene.Scene;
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
            IntFunction<ScenePicture> pictures,
            Optional<Walkthrough> asking) {}

    private final Lesson lesson;
    private final ScenePictures source = new ScenePictures(Palette.TWO_TONE);
    private final List<Supplier<PageSection>> sections = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private LessonPage(Lesson lesson) {
        this.lesson = lesson;
    }

    /**
     * Writes the page, and returns notes on what a large lesson had to leave out.
     *
     * @throws InputException if the file cannot be written
     */
    public static List<String> write(Path path, Lesson lesson, Progress progress) {
        LessonPage page = new LessonPage(lesson);
        double each = SHARE_OF_SOLVING / lesson.scenes().size();
        for (int number = 0; number < lesson.scenes().size(); number++) {
            progress.report(each * number);
            page.add(number, progress.part(each * number, each * (number + 1)));
        }
        List<Term> terms = lesson.scenes().stream()
                .flatMap(scene -> Term.of(scene.cue().start().instance()).stream())
                .distinct()
                .toList();
        String guide =
                Html.ofOutline(MethodChoice.PAPER.name().title(), Narrator.outline(Method.PAPER)) + Html.ofTerms(terms);
        new WebPage(
                        WebPage.Kind.LESSON,
                        lesson.title(),
                        "",
                        guide,
                        page.sections.size(),
                        at -> page.sections.get(at).get())
                .write(path, progress.part(SHARE_OF_SOLVING, 1));
        return page.notes;
    }

    /** Returns the export of {@link #write}, if it is a long one. This call itself solves nothing. */
    public static Optional<LongExport> longExport(Lesson lesson) {
        List<Cue> cues = lesson.scenes().stream().map(LessonScene::cue).toList();
        ToIntFunction<Cue> steps = cue -> predictions(cue) > 0
                ? predictions(cue) + SPARE_QUESTIONS
                : walk(cue).size();
        return WebPage.longExport(
                cues.stream().mapToInt(steps).sum(),
                cues.stream()
                        .mapToLong(cue -> (long) steps.applyAsInt(cue)
                                * cue.start().instance().size())
                        .sum());
    }

    /** How many right guesses a scene needs on a page, which is 0 unless it has that goal and few enough nodes. */
    private static int predictions(Cue cue) {
        return cue.goal().orElse(null) instanceof Goal.Predict predict
                        && cue.start().instance().size() <= PageContent.MOST_NODES_TO_PREDICT
                ? predict.count()
                : 0;
    }

    /** The positions of a scene's walk, evenly sampled if there are too many. */
    private static List<Integer> walk(Cue cue) {
        return IntStream.of(Film.sample(
                        cue.until() - cue.step(), WebPage.mostSteps(cue.start().instance())))
                .map(at -> cue.step() + at)
                .boxed()
                .toList();
    }

    private void add(int number, Progress progress) {
        LessonScene scene = lesson.scenes().get(number);
        Cue cue = scene.cue();
        Part part;
        if (predictions(cue) > 0) {
            Walkthrough run = source.run(cue.start(), progress);
            List<Integer> questions = run.questionsAfter(cue.step())
                    .limit((long) predictions(cue) + SPARE_QUESTIONS)
                    .boxed()
                    .toList();
            part = new Part(number, scene, questions, source.steps(cue.start(), false, progress), Optional.of(run));
        } else {
            part = new Part(number, scene, walk(cue), source.of(cue, progress), Optional.empty());
            if (part.positions.size() <= cue.until() - cue.step()) {
                notes.add("The long walk of scene " + (number + 1) + " is sampled.");
            }
        }
        IntStream.range(0, part.positions.size()).forEach(index -> sections.add(() -> section(part, index)));
    }

    private PageSection section(Part part, int index) {
        int position = part.positions.get(index);
        boolean first = index == 0;
        boolean last = index + 1 == part.positions.size();
        Scene scene = part.scene.cue().start();
        ScenePicture picture = part.pictures.apply(position);
        PageView view = new PageView(
                picture.figure().map(Figure::panels).orElse(List.of()),
                picture.figure().map(Figure::camera).orElse(scene.view().camera()),
                scene.view().display().with(Display.Part.LEGEND, true),
                picture.charts());
        PageContent content = new PageContent(
                Integer.toString(position),
                PageContent.words("h3", "", picture.heading(), picture.caption()),
                view,
                picture.table(),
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
        return "<article data-needed=\"" + predictions(scene.cue()) + "\" data-answers=\"" + answered(part) + "\">"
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
        Scene shown = part.scene.cue().start();
        int reached = part.positions.get(part.positions.size() - 1);
        return IntStream.range(0, part.number)
                .filter(number -> {
                    Cue asked = lesson.scenes().get(number).cue();
                    boolean laterStep = shown.choice().equals(asked.start().choice()) && reached > asked.step();
                    return shown.instance().equals(asked.start().instance()) && (shown.tab() != Tab.STEPS || laterStep);
                })
                .boxed()
                .toList();
    }

    /** The moral of a goal that cannot be met here is folded away, so that it can still be read. */
    private static String closing(Part part) {
        Cue cue = part.scene.cue();
        String moral = WordsHtml.of(part.scene.moral());
        String folded = moral.isEmpty()
                ? ""
                : "<details><summary>What you would see once it is done</summary>" + moral + "</details>";
        String task = Html.element("p", "", Html.of(cue.goal().map(Goal::task).orElse("")));
        String after;
        if (part.asking.isPresent()) {
            after = Html.element("div", "goal scripted", task + "<p class=\"standing\"></p>")
                    + Html.element("div", "moral scripted", moral)
                    + Html.element("div", "still", folded);
        } else {
            after = cue.goal().isPresent()
                    ? Html.element("div", "goal", task + folded)
                    : Html.element("div", "moral", moral);
        }
        return "<div class=\"after\">" + after + "</div></article>\n";
    }

    /** Says what a scene cannot do on a page, or is empty. It stands before the words, which may tell the reader to do it. */
    private static String lack(Part part) {
        Cue cue = part.scene.cue();
        if (cue.goal().isEmpty() || part.asking.isPresent()) {
            return Walk.of(cue.start()) == Walk.SWEEP && !cue.walks()
                    ? "The slider needs the program, ACHCI Visualizer. Here the chart has all of its stops."
                    : "";
        }
        Goal goal = cue.goal().orElseThrow();
        String reason = goal instanceof Goal.OwnTour
                ? "a tour can be clicked out"
                : goal instanceof Goal.Predict ? "so many nodes can be told apart" : "nodes can be dragged";
        return "This task needs the program, ACHCI Visualizer, where " + reason + ". Here, think it through.";
    }
}
