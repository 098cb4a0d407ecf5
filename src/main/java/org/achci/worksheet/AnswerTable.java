package org.achci.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Fonts;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.figure.text.Sentence;

/** The start of a class's key: one table with a row for each sheet, and a column for each task. */
final class AnswerTable {
    private static final double TYPE = 8;

    private AnswerTable() {}

    /** Returns its pages. They are even in number, so that the first sheet's key starts a leaf. */
    static List<Drawable> of(String title, List<Exercise> exercises) {
        List<List<String>> rows = IntStream.range(0, exercises.size())
                .mapToObj(sheet -> row(sheet + 1, exercises.get(sheet)))
                .toList();
        List<String> titles = titles(exercises.get(0));
        List<Double> widths = IntStream.range(0, titles.size())
                .mapToObj(column -> width(titles, rows, column))
                .toList();
        double whole = widths.stream().mapToDouble(Double::doubleValue).sum();
        double size = TYPE * Math.min(1, Pages.WIDTH / whole);
        Function<List<List<String>>, Block> table =
                some -> PrintBlocks.dense(TaskTable.of(widths, titles, some, false), size);
        Pages pages = new Pages(number -> number == 1
                ? PrintBlocks.title(title, Pages.WIDTH)
                : PrintBlocks.paragraph(title + ", page " + number, Pages.WIDTH));
        double heading = table.apply(List.of()).height();
        double tallest = rows.stream()
                .mapToDouble(row -> table.apply(List.of(row)).height() - heading)
                .max()
                .orElseThrow();
        int perPage = (int) ((pages.room() - heading) / tallest);
        for (int first = 0; first < rows.size(); first += perPage) {
            pages.add(table.apply(rows.subList(first, Math.min(rows.size(), first + perPage))));
        }
        return pages.paddedTo(pages.count() + pages.count() % 2);
    }

    private static List<String> titles(Exercise exercise) {
        List<String> titles = new ArrayList<>(List.of("Sheet"));
        for (int at = 0; at < exercise.tasks().size(); at++) {
            Task task = exercise.tasks().get(at);
            String heading = (at + 1) + ". " + task.heading();
            task.shortAnswer().ifPresent(shortAnswer -> titles.add(Sentence.joined("\n", heading, shortAnswer.form())));
        }
        return titles;
    }

    private static List<String> row(int number, Exercise exercise) {
        Stream<String> answers = exercise.tasks().stream()
                .flatMap(task -> task.shortAnswer().stream())
                .map(shortAnswer -> String.join("\n", shortAnswer.lines()));
        return Stream.concat(Stream.of(Integer.toString(number)), answers).toList();
    }

    /** A column is wide enough for each line of its answers, and for each word of its title. */
    private static double width(List<String> titles, List<List<String>> rows, int column) {
        double title = PrintBlocks.longestWord(PrintBlocks.PRINT.bold(TYPE), titles.get(column));
        return TYPE
                + rows.stream()
                        .flatMap(row -> row.get(column).lines())
                        .mapToDouble(line -> Fonts.width(PrintBlocks.PRINT.regular(TYPE), line))
                        .reduce(title, Math::max);
    }
}
