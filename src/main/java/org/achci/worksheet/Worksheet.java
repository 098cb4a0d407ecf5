package org.achci.worksheet;

import static java.util.stream.Collectors.joining;

import java.awt.Graphics2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.export.PdfFile;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Figure;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.method.achci.InsertionWords;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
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

    /** Writes the sheets, a page each, and beside them their key. */
    public static void write(Path path, List<Exercise> exercises, Progress progress) {
        if (!FileNames.ending(path).equals("pdf")) {
            throw new InputException("cannot write " + path + ": the name must end in .pdf");
        }
        PdfFile.write(
                path,
                exercises.size(),
                page -> new Worksheet(exercises.get(page), false),
                WIDTH,
                HEIGHT,
                progress.part(0, 0.5));
        PdfFile.write(
                keyOf(path),
                exercises.size(),
                page -> new Worksheet(exercises.get(page), true),
                WIDTH,
                HEIGHT,
                progress.part(0.5, 1));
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
        new Figure(
                        List.of(Panel.of(picture)),
                        Camera.fitting(instance),
                        Typesetter.PRINT.scaled(0.75),
                        Display.MAP_ONLY)
                .drawIn(g, MARGIN, top, MAP_WIDTH, MAP_HEIGHT);
    }

    private List<List<String>> nodes() {
        Instance instance = exercise.instance();
        return Stream.concat(
                        Stream.of(List.of("Node", "x", "y", "Notes")),
                        IntStream.range(0, instance.size())
                                .mapToObj(node -> List.of(
                                        name(node),
                                        Numbers.cost(instance.position(node).x()),
                                        Numbers.cost(instance.position(node).y()),
                                        remark(node))))
                .toList();
    }

    private String remark(int node) {
        Instance instance = exercise.instance();
        String role = node == instance.depot()
                ? "depot"
                : node == instance.end()
                        ? "end of the path"
                        : instance.precedence().parentCount(node) == 0
                                ? ""
                                : "after "
                                        + exercise.spelt(instance.precedence().parents(node));
        return Stream.of(name(node).equals(instance.label(node)) ? "" : instance.label(node), role)
                .filter(text -> !text.isEmpty())
                .collect(joining(", "));
    }

    private List<List<String>> costs() {
        Instance instance = exercise.instance();
        return Stream.concat(
                        Stream.of(Stream.concat(Stream.of("to"), exercise.names().stream())
                                .toList()),
                        IntStream.range(0, instance.size())
                                .mapToObj(from -> Stream.concat(
                                                Stream.of(name(from)),
                                                IntStream.range(0, instance.size())
                                                        .mapToDouble(to -> instance.geometry()
                                                                .between(from, to))
                                                        .mapToObj(cost -> cost < 0 ? "–" : Numbers.cost(cost)))
                                        .toList()))
                .toList();
    }

    private void drawForm(Typesetter page) {
        Instance instance = exercise.instance();
        Result nn = exercise.solution().nn();
        page.task(
                "1. The hull.",
                "Take the depot and the nodes that come after no other" + (instance.open() ? ", but not the end" : "")
                        + ". List the corners of their hull,",
                "counter-clockwise from the leftmost.");
        page.table(
                List.of(List.of(
                        "Hull",
                        answer(exercise.spelt(exercise.solution().trace().hull().nodes())))),
                List.of(1.0, 8.0),
                21,
                false);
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
        page.table(
                List.of(List.of(
                        "Subtour",
                        answer(exercise.spelt(exercise.subtour().nodes())),
                        "cost",
                        answer(Numbers.cost(instance.length(exercise.subtour()))))),
                List.of(1.0, 5.6, 0.8, 1.6),
                21,
                false);
        page.task(
                "3. Nearest neighbour.",
                "From the depot, always go to the cheapest node whose parents have all been visited.");
        page.table(
                List.of(List.of(
                        "NN",
                        answer(exercise.spelt(instance.walk(nn.tour()).nodes())),
                        "cost",
                        answer(Numbers.cost(nn.cost())))),
                List.of(1.0, 5.6, 0.8, 1.6),
                21,
                false);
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
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "Step",
                "Node k",
                "After i",
                "Before j",
                rule().picksNodeByRatio() ? "Ratio" : "Detour",
                "Cheaper, but forbidden?")));
        for (Step step : exercise.steps()) {
            Insertion chosen = step.chosen();
            rows.add(List.of(
                    Numbers.ordinal(rows.size()),
                    answer(name(chosen.node())),
                    answer(name(chosen.from())),
                    answer(name(chosen.to())),
                    answer((rule().picksNodeByRatio() ? InsertionWords.ratio(chosen) : InsertionWords.detour(chosen))
                            .text()),
                    answer(step.forbidden(chosen)
                            .map(cheaper -> name(cheaper.from()) + " → " + name(cheaper.to()))
                            .orElse("none"))));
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
