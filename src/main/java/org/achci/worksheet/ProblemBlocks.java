package org.achci.worksheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.task.TaskTable;
import org.achci.figure.task.TaskWording;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** What a worksheet says of its instance: the map, the nodes, the key of letters and the costs. */
record ProblemBlocks(Exercise exercise) {
    static final int MAP_WIDTH = 320;
    static final int MAP_HEIGHT = 235;
    private static final int LONGEST_LABEL = 150;
    private static final int MOST_REPEATED_ARCS = 12;

    /** In the key, the map has the method's tour. */
    Figure figure(boolean key) {
        Instance instance = exercise.instance();
        Tour tour = exercise.contest().chosen().result().tour();
        Picture picture = (key ? Picture.ofTour(instance, tour) : Picture.of(instance)).with(new Mark.RoutedArcs());
        return new Figure(
                List.of(Panel.of(picture)), Camera.fitting(instance), PrintBlocks.PRINT.scaled(0.75), Display.MAP_ONLY);
    }

    /** The map beside the list of nodes. */
    Block map(boolean key) {
        Instance instance = exercise.instance();
        Figure figure = figure(key);
        List<List<String>> rows = IntStream.range(0, instance.size())
                .mapToObj(node -> List.of(
                        instance.label(node),
                        Numbers.cost(instance.position(node).x()),
                        Numbers.cost(instance.position(node).y()),
                        role(node)))
                .toList();
        TaskTable nodes = TaskTable.of(List.of(1.4, 1.6, 1.6, 2.9), List.of("Node", "x", "y", "Notes"), rows, false);
        double left = MAP_WIDTH + 8;
        return new Block(MAP_HEIGHT, g -> figure.drawIn(g, 0, 0, MAP_WIDTH, MAP_HEIGHT))
                .beside(
                        PrintBlocks.table(
                                nodes, Pages.WIDTH - left, Math.min(18, (MAP_HEIGHT - 16.0) / instance.size()), key),
                        left);
    }

    private String role(int node) {
        Instance instance = exercise.instance();
        String parents =
                new TaskWording(instance).spelt(Tour.of(instance.precedence().parents(node)));
        return node == instance.depot()
                ? "depot"
                : node == instance.end() ? "end of the path" : parents.isEmpty() ? "" : "after " + parents;
    }

    /** The labels that letters stand for, if any do. */
    Optional<Block> letters() {
        List<List<String>> rows = IntStream.range(0, exercise.instance().size())
                .filter(node -> !exercise.instance()
                        .label(node)
                        .equals(exercise.labels().get(node)))
                .mapToObj(node -> List.of(
                        exercise.instance().label(node),
                        Badge.shortened(exercise.labels().get(node), LONGEST_LABEL)))
                .toList();
        TaskTable grid = TaskTable.of(List.of(0.8, 8.2), List.of("Letter", "Stands for"), rows, false);
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(PrintBlocks.below(6, PrintBlocks.table(grid, Pages.WIDTH, 13, false)));
    }

    /** A few constraints are repeated with the costs, since the working is on other pages than the map. */
    private String constraints() {
        Instance instance = exercise.instance();
        int count = instance.precedence().arcCount();
        return count == 0 || count > MOST_REPEATED_ARCS
                ? ""
                : instance.precedence()
                        .arcs()
                        .map(arc -> instance.label(arc.parent()) + " before " + instance.label(arc.child()))
                        .collect(joining(", ", "Visit ", "."));
    }

    Block costs() {
        Instance instance = exercise.instance();
        List<List<String>> rows = new ArrayList<>();
        boolean barred = false;
        for (int from = 0; from < instance.size(); from++) {
            List<String> row = new ArrayList<>(List.of(instance.label(from)));
            for (int to = 0; to < instance.size(); to++) {
                double cost = instance.geometry().between(from, to);
                row.add(cost < 0 ? "–" : Numbers.cost(cost));
                barred |= cost < 0;
            }
            rows.add(row);
        }
        String text = Sentence.joined(
                " ",
                "C(i,j) is the cost from row i to column j.",
                constraints(),
                barred ? "A dash is an edge that no tour may take." : "",
                exercise.remark());
        List<String> titles =
                Stream.concat(Stream.of("to"), instance.labels().stream()).toList();
        TaskTable grid = TaskTable.of(Collections.nCopies(titles.size(), 1.0), titles, rows, false);
        return Block.stack(List.of(
                Block.gap(6),
                PrintBlocks.paragraph(text, Pages.WIDTH),
                PrintBlocks.table(grid, Pages.WIDTH, 12, false)));
    }
}
