package org.achci.figure.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.compose.Figure;
import org.achci.figure.compose.HitMap;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.problem.Instance;
import org.achci.solve.Progress;

/**
 * One step of a web page, ready to be added to it.
 *
 * @param pictures the pieces of the step's picture, and then of its question's if it has one. Each is drawn twice: for a
 *     wide screen, and for a phone, on which two tours stand one above the other.
 */
record PageSection(String markup, PageStep step, List<List<String>> pictures) {
    /** Above this size no node can be told from its neighbours on a phone, so there is no Predict. */
    static final int MOST_NODES_TO_PREDICT = 300;

    private static final int WIDE = 960;
    private static final int WIDE_HEIGHT = 560;
    private static final int NARROW = 430;
    private static final int NARROW_HEIGHT = 520;
    private static final Theme THEME = new Theme(Palette.TWO_TONE, 1);

    static PageSection ofStep(Film film, int position, PagePictures store) {
        Slide slide = film.still(position);
        Optional<Decision> decision = film.run().flatMap(run -> run.decision(position));
        Optional<Candidates> table = slide.table().or(() -> decision.map(each -> each.candidates(Progress.NONE)));
        List<Panel> panels = table.map(rows -> rows.labelling(slide.panels())).orElse(slide.panels());
        List<List<String>> pictures = picturesOf(panels, slide.style(), store);
        Instance instance = panels.get(0).picture().instance();
        Optional<Question> question = decision.filter(each -> instance.size() <= MOST_NODES_TO_PREDICT)
                .flatMap(Decision::question);
        PageStep.Quiz quiz = null;
        if (question.isPresent()) {
            Picture asking = question.get().asking(Guess.NONE, instance);
            quiz = PageStep.Quiz.of(
                    question.get(), asking, decision.orElseThrow().choice().node());
            pictures.add(toAskWith(asking, slide.style(), WIDE, WIDE_HEIGHT, store));
            pictures.add(toAskWith(asking, slide.style(), NARROW, NARROW_HEIGHT, store));
        }
        return new PageSection(
                markup(Integer.toString(position), slide.heading(), slide),
                new PageStep(
                        Description.of(panels), table.map(PageStep.Table::of).orElse(null), quiz),
                pictures);
    }

    static PageSection ofComparison(Slide slide, PagePictures store) {
        PageStep step = new PageStep(Description.of(slide.panels()), null, null);
        return new PageSection(
                markup("compare", "Compare", slide), step, picturesOf(slide.panels(), slide.style(), store));
    }

    private static List<List<String>> picturesOf(List<Panel> panels, Slide.Style style, PagePictures store) {
        Figure figure = new Figure(
                panels,
                style.camera(),
                THEME,
                style.display().with(Display.Part.STRIP, true).with(Display.Part.CLOSE_UP, false));
        return new ArrayList<>(List.of(
                store.piecesOf(figure, WIDE, WIDE_HEIGHT),
                store.piecesOf(figure.stacked(), NARROW, panels.size() * NARROW_HEIGHT)));
    }

    /** Draws a question as a map that takes all the room, and notes where each node is, so that it can be tapped. */
    private static List<String> toAskWith(
            Picture asking, Slide.Style style, int width, int height, PagePictures store) {
        Instance instance = asking.instance();
        Display display = new Display(style.display().arcs(), Display.MAP_ONLY.parts())
                .with(Display.Part.STRIP, Display.tangle(instance));
        Figure figure = new Figure(List.of(Panel.of(asking)), style.camera(), THEME, display);
        List<HitMap> layout = new ArrayList<>();
        List<String> pieces = store.piecesOf((g, w, h) -> layout.add(figure.paint(g, w, h)), width, height);
        Viewport viewport = layout.get(0).parts().get(0).viewport();
        String places = IntStream.range(0, instance.size())
                .mapToObj(node -> viewport.place(instance, node))
                .map(at -> "[" + Math.round(at.x()) + "," + Math.round(at.y()) + "]")
                .collect(joining(","));
        pieces.add(pieces.size() - 1, "</svg><svg><g id='guess' data-places='[" + places + "]'/>");
        return pieces;
    }

    private static String markup(String step, String heading, Slide slide) {
        return "<section data-step=\"" + step + "\" hidden><h2>" + Svg.escaped(heading) + "</h2><p class=\"where\">"
                + Svg.escaped(slide.corner()) + "</p><p class=\"sentence\">"
                + slide.caption().spans().stream().map(PageSection::span).collect(joining()) + "</p></section>\n";
    }

    private static String span(Sentence.Span span) {
        String text = Svg.escaped(span.text());
        return span.tone() == Sentence.Tone.PLAIN
                ? text
                : "<b class=\"" + span.tone().name().toLowerCase(Locale.ROOT) + "\">" + text + "</b>";
    }
}
