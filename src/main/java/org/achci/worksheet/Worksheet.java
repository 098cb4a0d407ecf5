package org.achci.worksheet;

import java.awt.Graphics2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.export.PdfFile;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Figure;
import org.achci.figure.paint.Theme;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.figure.story.Sentence;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.method.achci.InsertionWords;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/** One exercise on an A4 page, with its form empty or, in the key, filled in. */
public record Worksheet(Exercise exercise, boolean key) implements Drawing {
    private static final int WIDTH = 595;
    private static final int HEIGHT = 842;
    private static final double MARGIN = 36;
    private static final double MAP_WIDTH = 310;
    private static final double MAP_HEIGHT = 270;

    public static Path keyOf(Path sheets) {
        return sheets.resolveSibling(FileNames.stem(sheets.toString()) + "-key.pdf");
    }

    /**
     * Writes the sheets, one to a page, and their answers to the file {@link #keyOf}.
     *
     * @throws InputException if the name does not end in .pdf, or either file cannot be written
     */
    public static void write(Path path, List<Exercise> exercises, Progress progress) {
        if (!FileNames.ending(path).equals("pdf")) {
            throw new InputException("cannot write " + path + ": the name must end in .pdf");
        }
        write(path, exercises, false, progress.part(0, 0.5));
        write(keyOf(path), exercises, true, progress.part(0.5, 1));
    }

    private static void write(Path path, List<Exercise> exercises, boolean key, Progress progress) {
        PdfFile.write(
                path, "", exercises.size(), page -> new Worksheet(exercises.get(page), key), WIDTH, HEIGHT, progress);
    }

    @Override
    public void draw(Graphics2D g, double width, double height) {
        Typesetter page = new Typesetter(g, MARGIN, MARGIN - 8, width - 2 * MARGIN);
        page.title(
                exercise.method().noun()
                        + (key ? ", key: " : " by hand: ")
                        + exercise.instance().name(),
                key ? "" : "Name: " + "_".repeat(42));
        drawMap(g, page.y);
        int size = exercise.instance().size();
        new Typesetter(g, MARGIN + MAP_WIDTH + 8, page.y + 4, width - 2 * MARGIN - MAP_WIDTH - 8)
                .table(nodes(), List.of(1.3, 1.3, 1.3, 3.4), Math.min(20, (MAP_HEIGHT - 18) / size), true);
        page.y += MAP_HEIGHT;
        page.task("Costs,", "from the row to the column.");
        page.table(costs(), Collections.nCopies(size + 1, 1.0), Math.min(16, 165.0 / size), true);
        drawForm(page);
    }

    private void drawMap(Graphics2D g, double top) {
        Instance own = exercise.instance();
        Instance instance = new Instance(
                own.name(), exercise.names(), own.geometry(), own.precedence(), own.depot(), own.end(), true, true);
        Picture picture = key ? Picture.ofSubtour(instance, exercise.subtour(), false) : Picture.of(instance);
        Theme theme = Typesetter.PRINT.scaled(0.75);
        Figure figure = new Figure(List.of(Panel.of(picture)), Camera.fitting(instance), theme, Display.MAP_ONLY);
        figure.drawIn(g, MARGIN, top, MAP_WIDTH, MAP_HEIGHT);
    }

    private List<List<String>> nodes() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Node", "x", "y", "Notes")));
        for (int node = 0; node < exercise.instance().size(); node++) {
            Point at = exercise.instance().position(node);
            rows.add(List.of(name(node), Numbers.cost(at.x()), Numbers.cost(at.y()), remark(node)));
        }
        return rows;
    }

    private String remark(int node) {
        Instance instance = exercise.instance();
        String parents = exercise.spelt(instance.precedence().parents(node));
        String after = parents.isEmpty() ? "" : "after " + parents;
        String role = node == instance.depot() ? "depot" : node == instance.end() ? "end of the path" : after;
        return Sentence.joined(", ", name(node).equals(instance.label(node)) ? "" : instance.label(node), role);
    }

    private List<List<String>> costs() {
        Instance instance = exercise.instance();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("to"), exercise.names().stream()).toList());
        for (int from = 0; from < instance.size(); from++) {
            List<String> row = new ArrayList<>(List.of(name(from)));
            for (int to = 0; to < instance.size(); to++) {
                double cost = instance.geometry().between(from, to);
                row.add(cost < 0 ? "–" : Numbers.cost(cost));
            }
            rows.add(row);
        }
        return rows;
    }

    private void drawForm(Typesetter page) {
        Instance instance = exercise.instance();
        Result nn = exercise.solution().nn();
        page.task(
                "1. The hull.",
                "Take the depot and the nodes that come after no other" + (instance.open() ? ", but not the end" : "")
                        + ". List the corners of their hull,",
                "counter-clockwise from the leftmost.");
        Tour hull = exercise.solution().trace().hull();
        page.table(List.of(List.of("Hull", answer(exercise.spelt(hull.nodes())))), List.of(1.0, 8.0), 21, false);
        page.task(
                "2. Insert.",
                "If the depot is no corner, it goes in first; then read the subtour from the depot. A node k may go on any edge",
                "i → j from the latest of its parents on. " + choice(),
                "Its ratio is (C(i,k) + C(k,j)) / C(i,j), and its detour C(i,k) + C(k,j) − C(i,j). On a tie, take the lower detour, then the earlier node.",
                (instance.open() ? "The last edge leads to the end. " : "") + "Where an edge before k's parent has "
                        + (rule().picksEdgeByRatio()
                                ? "both a lower ratio and a lower detour, name the one with the lowest ratio."
                                : "a lower detour, name the one with the lowest."));
        page.table(insertions(), List.of(1.0, 1.0, 1.0, 1.0, 2.6, 2.4), 21, true);
        drawWalk(page, "Subtour", exercise.subtour(), instance.length(exercise.subtour()));
        page.task(
                "3. Nearest neighbour.",
                "From the depot, always go to the cheapest node whose parents have all been visited.");
        drawWalk(page, "NN", instance.walk(nn.tour()), nn.cost());
    }

    private void drawWalk(Typesetter page, String title, Tour walk, double cost) {
        List<String> cells = List.of(title, answer(exercise.spelt(walk.nodes())), "cost", answer(Numbers.cost(cost)));
        page.table(List.of(cells), List.of(1.0, 5.6, 0.8, 1.6), 21, false);
    }

    private String choice() {
        return rule() == Rule.TWO_STAGE
                ? "Give each such k its edge of lowest detour, and of those take the lowest ratio."
                : "Of all such k and edges take the lowest " + rule() + ".";
    }

    private Rule rule() {
        return exercise.solution().trace().method().rule();
    }

    private List<List<String>> insertions() {
        boolean byRatio = rule().picksNodeByRatio();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Step", "Node k", "After i", "Before j", byRatio ? "Ratio" : "Detour", "Cheaper, but forbidden?"));
        for (Step step : exercise.steps()) {
            Insertion chosen = step.chosen();
            Sentence score = byRatio ? InsertionWords.ratio(chosen) : InsertionWords.detour(chosen);
            String forbidden = step.forbidden(chosen)
                    .map(cheaper -> name(cheaper.from()) + " → " + name(cheaper.to()))
                    .orElse("none");
            Stream<String> answers =
                    Stream.of(name(chosen.node()), name(chosen.from()), name(chosen.to()), score.text(), forbidden);
            rows.add(Stream.concat(Stream.of(Numbers.ordinal(rows.size())), answers.map(this::answer))
                    .toList());
        }
        return rows;
    }

    private String name(int node) {
        return exercise.names().get(node);
    }

    private String answer(String text) {
        return key ? text : "";
    }
}
