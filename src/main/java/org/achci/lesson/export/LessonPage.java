package org.achci.lesson.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.achci.figure.compose.Slide;
import org.achci.figure.export.FileExport;
import org.achci.figure.export.Film;
import org.achci.figure.export.Html;
import org.achci.figure.export.PageQuestion;
import org.achci.figure.export.PageSection;
import org.achci.figure.export.WebPage;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.Words;
import org.achci.method.Methods;
import org.achci.method.achci.Narrator;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;
import org.achci.scene.Tab;
import org.achci.solve.Method;
import org.achci.solve.Progress;

/** A lesson as a web page. A goal of predicting works there, and any other shows its answer on request. */
public final class LessonPage {
    /** How many questions a scene has beyond those that its goal needs, for wrong guesses. */
    private static final int SPARE_QUESTIONS = 8;

    private final SolvedScene solved;
    private final SceneSpec spec;

    /** The run that the scene asks about, if it has a goal of predicting that works on a page. */
    private final Optional<Walkthrough> asking;

    /** The positions of the scene's sections: its questions, or else the steps of its walk. */
    private final int[] positions;

    private LessonPage(SolvedScene solved) {
        this.solved = solved;
        this.spec = solved.spec();
        this.asking = solved.presenter().run().filter(run -> predictions(spec) > 0);
        this.positions = asking.map(this::questions).orElseGet(() -> walk(spec));
    }

    /** The spare questions end with their tour, since the lesson may not have taught the other direction yet. */
    private int[] questions(Walkthrough run) {
        int[] all = Question.positionsAfter(run, spec.step())
                .limit((long) predictions(spec) + SPARE_QUESTIONS)
                .toArray();
        int end = run.sectionAt(all[predictions(spec) - 1]).to();
        return IntStream.of(all).filter(position -> position <= end).toArray();
    }

    /** Returns the page. Nothing is solved until its content is written. */
    public static FileExport of(Lesson lesson) {
        List<String> notes = new ArrayList<>();
        for (int number = 0; number < lesson.scenes().size(); number++) {
            SceneSpec spec = lesson.scenes().get(number).spec();
            if (predictions(spec) == 0 && walk(spec).length <= spec.until() - spec.step()) {
                notes.add("The long walk of scene " + (number + 1) + " is sampled.");
            }
        }
        return new FileExport(progress -> out -> write(out, lesson, progress), Optional.empty(), notes);
    }

    private static void write(OutputStream out, Lesson lesson, Progress progress) throws IOException {
        List<Supplier<PageSection>> sections = new ArrayList<>();
        for (SolvedScene scene : SolvedScene.allOf(lesson, progress)) {
            LessonPage part = new LessonPage(scene);
            IntStream.range(0, part.positions.length).forEach(index -> sections.add(() -> part.section(index)));
            scene.answer().ifPresent(answer -> sections.add(() -> part.answer(answer.slide())));
        }
        List<Term> terms = lesson.scenes().stream()
                .flatMap(scene -> Term.of(scene.spec().start().instance()).stream())
                .distinct()
                .toList();
        String guide =
                Html.ofOutline(Methods.ACHCI.name().title(), Narrator.outline(Method.PAPER)) + Html.ofTerms(terms);
        WebPage page = new WebPage(
                WebPage.Kind.LESSON,
                lesson.title(),
                "",
                guide,
                sections.size(),
                at -> sections.get(at).get());
        page.content(progress.part(SolvedScene.SHARE, 1)).writeTo(out);
    }

    /** How many right guesses a scene needs on a page, which is 0 unless it has that goal and few enough nodes. */
    private static int predictions(SceneSpec spec) {
        return spec.start().instance().size() <= PageQuestion.MOST_NODES ? spec.predictions() : 0;
    }

    /** The positions of a scene's walk, evenly sampled if there are too many. */
    private static int[] walk(SceneSpec spec) {
        int[] sample = Film.sample(
                spec.until() - spec.step(), WebPage.mostSteps(spec.start().instance()));
        return IntStream.of(sample).map(at -> spec.step() + at).toArray();
    }

    private PageSection section(int index) {
        int position = positions[index];
        boolean first = index == 0;
        boolean last = index + 1 == positions.length;
        Slide slide = asking.isPresent() ? solved.presenter().at(position).slide() : solved.slide(position);
        PageSection.Still still = asking.isPresent()
                ? (first ? PageSection.Still.QUESTION : PageSection.Still.NOTHING)
                : (last ? PageSection.Still.PICTURE : PageSection.Still.WORDS);
        return new PageSection(
                first ? opening() : "",
                Integer.toString(position),
                PageSection.words("h3", slide),
                slide,
                asking.flatMap(run -> PageQuestion.at(run, position)),
                still,
                last && solved.answer().isEmpty() ? closing() : "");
    }

    private PageSection answer(Slide slide) {
        String words = PageSection.words("h3", slide);
        return new PageSection("", "answer", words, slide, Optional.empty(), PageSection.Still.NOTHING, closing());
    }

    private String opening() {
        Words introduction = solved.index() == 0 ? solved.lesson().introduction() : Words.NONE;
        String told = Html.element("div", "introduction", WordsHtml.of(introduction))
                + Html.element("h2", "", Html.of(solved.scene().title()))
                + Html.element("p", "lack", lack())
                + WordsHtml.of(solved.scene().words())
                + solved.answer()
                        .map(answer -> Html.element("p", "goal", Sentence.joined(" ", task(), Html.of(spec.movable()))))
                        .orElse("");
        return "<article data-needed=\"" + predictions(spec) + "\" data-answers=\"" + answered() + "\">"
                + Html.element("div", "told", told);
    }

    private String task() {
        return Html.of(spec.goal()
                .map(asking.isPresent() ? Goal::task : Goal::question)
                .orElse(""));
    }

    /** The numbers of the earlier scenes whose questions a scene answers, by showing a later step of their run or its tour. */
    private List<Integer> answered() {
        Scene shown = spec.start();
        int reached = positions[positions.length - 1];
        return IntStream.range(0, solved.index())
                .filter(number -> {
                    SceneSpec asked = solved.lesson().scenes().get(number).spec();
                    boolean laterStep = shown.choice().equals(asked.start().choice()) && reached > asked.step();
                    return shown.instance().equals(asked.start().instance()) && (shown.tab() != Tab.STEPS || laterStep);
                })
                .boxed()
                .toList();
    }

    /** The conclusion of a goal that cannot be met here is folded away, so that it can still be read. */
    private String closing() {

        String conclusion = WordsHtml.of(solved.scene().conclusion());
        String folded = conclusion.isEmpty()
                ? ""
                : "<details><summary>What you would see once it is done</summary>" + conclusion + "</details>";
        String task = Html.element("p", "", task());
        String after;
        if (asking.isPresent()) {
            after = Html.element("div", "goal scripted", task + "<p class=\"standing\"></p>")
                    + Html.element("div", "conclusion scripted", conclusion)
                    + Html.element("div", "still", folded);
        } else if (solved.answer().isPresent()) {
            after = Html.element("div", "conclusion scripted", conclusion) + Html.element("div", "still", folded);
        } else {
            after = spec.goal().isPresent()
                    ? Html.element("div", "goal", task + folded)
                    : Html.element("div", "conclusion", conclusion);
        }
        return "<div class=\"after\">" + after + "</div></article>\n";
    }

    /** Says what a scene cannot do on a page, or is empty. It stands before the words, in which an author may tell the reader to do it. */
    private String lack() {

        if (spec.goal().isEmpty() || asking.isPresent()) {
            return StepAxis.of(spec.start()) == StepAxis.SWEEP && !spec.walks()
                    ? "The slider needs the program, ACHCI Visualizer. Here the chart has all of its stops."
                    : "";
        }
        return "This question is for your head, or for paper. In the program, ACHCI Visualizer, you can try it out.";
    }
}
