package org.achci.worksheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.achci.figure.export.LongExport;
import org.achci.figure.export.PdfFile;
import org.achci.figure.paint.Drawing;
import org.achci.figure.task.Task;
import org.achci.format.text.FileNames;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.solve.Progress;

/** One exercise on A4 pages, with its form empty or, in the key, filled in. */
public final class Worksheet {
    private static final int PAGE_WIDTH = 595;
    private static final int PAGE_HEIGHT = 842;
    private static final double MARGIN = 34;
    private static final double WIDTH = PAGE_WIDTH - 2 * MARGIN;
    private static final double ROW_TO_WRITE_IN = 18;
    private static final int MOST_QUICK_COPIES = 200;

    private final Exercise exercise;
    private final boolean key;
    private final Block costs;
    private final List<List<Block>> pages = new ArrayList<>();

    private Worksheet(Exercise exercise, boolean key) {
        this.exercise = exercise;
        this.key = key;
        ProblemBlocks problem = new ProblemBlocks(exercise, WIDTH);
        this.costs = problem.costs();
        Block name = key
                ? Block.gap(0)
                : Block.stack(List.of(Block.gap(4), Block.paragraph("Name: " + "_".repeat(30), 180)));
        String story = "A tour "
                + (exercise.instance().open()
                        ? "goes from the depot to the end, and visits every node once."
                        : "leaves the depot, visits every node once, and returns.")
                + " Each arrow leads from a parent to its child, which must be visited after it. "
                + exercise.namesSpeltOut();
        pages.add(new ArrayList<>(List.of(
                Block.title(title(), key ? WIDTH : WIDTH - 180).beside(name, WIDTH - 170),
                Block.paragraph(story, WIDTH),
                Block.gap(4),
                problem.map(key))));
        problem.letters().ifPresent(pages.get(0)::add);
        if (fits(costs)) {
            pages.get(0).add(costs);
        }
        List<Task> tasks = exercise.tasks();
        for (int at = 0; at < tasks.size(); at++) {
            Block block = block(at + 1, tasks.get(at));
            if (!fits(block)) {
                turnPage();
            }
            pages.get(pages.size() - 1).add(block);
        }
    }

    public static Path keyOf(Path sheets) {
        return sheets.resolveSibling(FileNames.stem(sheets.toString()) + "-key.pdf");
    }

    /**
     * Writes the sheets, and their answers to the file {@link #keyOf}. It writes both or neither.
     *
     * @throws InputException if the name does not end in .pdf, or either file cannot be written
     */
    public static void write(Path path, List<Exercise> exercises, Progress progress) {
        if (!FileNames.ending(path).equals("pdf")) {
            throw new InputException("cannot write " + path + ": the name must end in .pdf");
        }
        Map<Path, SafeFile.Body<OutputStream>> both = new LinkedHashMap<>();
        both.put(path, out -> write(out, exercises, false, progress.part(0, 0.5)));
        both.put(keyOf(path), out -> write(out, exercises, true, progress.part(0.5, 1)));
        SafeFile.writeAll(both);
    }

    /**
     * Returns the export of a class's sheets and key, if it is a long one.
     *
     * @param first makes so many of the class's exercises
     */
    public static Optional<LongExport> longExport(int copies, IntFunction<List<Exercise>> first) {
        IntFunction<SafeFile.Body<OutputStream>> sample = count -> out -> {
            write(out, first.apply(count), false, Progress.NONE);
            write(out, first.apply(count), true, Progress.NONE);
        };
        return Optional.of(LongExport.sampled(copies, copies + " sheets and their key", sample))
                .filter(export -> copies > MOST_QUICK_COPIES);
    }

    private static void write(OutputStream out, List<Exercise> exercises, boolean key, Progress progress)
            throws IOException {
        List<Worksheet> sheets = new ArrayList<>();
        for (Exercise exercise : exercises) {
            progress.report(0.2 * sheets.size() / exercises.size());
            sheets.add(new Worksheet(exercise, key));
        }
        // In a class set every sheet has as many pages, so that printing on both sides never puts two on one leaf.
        int most = sheets.stream().mapToInt(sheet -> sheet.pages.size()).max().orElseThrow();
        int each = most > 1 && sheets.size() > 1 ? most + most % 2 : most;
        for (Worksheet sheet : sheets) {
            while (sheet.pages.size() < each) {
                sheet.turnPage();
            }
        }
        String title =
                sheets.size() == 1 ? sheets.get(0).title() : sheets.get(0).subject() + ": " + sheets.size() + " sheets";
        IntFunction<Drawing> page = number -> (g, width, height) ->
                Block.stack(sheets.get(number / each).pages.get(number % each)).drawAt(g, MARGIN, MARGIN);
        PdfFile.of(title, each * sheets.size(), page, PAGE_WIDTH, PAGE_HEIGHT, progress.part(0.2, 1))
                .writeTo(out);
    }

    private String subject() {
        return exercise.contest().chosen().name().subject() + (key ? ", key" : " by hand");
    }

    private String title() {
        return subject() + ": " + exercise.instance().name();
    }

    private boolean fits(Block block) {
        return Block.stack(pages.get(pages.size() - 1)).height() + block.height() <= PAGE_HEIGHT - 2 * MARGIN;
    }

    /** Every page has the costs, so that nobody has to turn back for each sum. */
    private void turnPage() {
        pages.add(new ArrayList<>(List.of(Block.paragraph(title() + ", page " + (pages.size() + 1), WIDTH), costs)));
    }

    private Block block(int number, Task task) {
        List<Block> parts =
                new ArrayList<>(List.of(Block.gap(7), Block.heading(number + ". " + task.heading(), WIDTH)));
        task.text().lines().forEach(line -> parts.add(Block.paragraph(line.strip(), WIDTH)));
        task.grids()
                .forEach(grid -> parts.addAll(List.of(Block.gap(3), Block.table(grid, WIDTH, ROW_TO_WRITE_IN, key))));
        if (!task.reasoning().isEmpty()) {
            parts.add(key ? Block.paragraph("Answer: " + task.reasoning(), WIDTH) : Block.ruled(4, WIDTH));
        }
        return Block.stack(parts);
    }
}
