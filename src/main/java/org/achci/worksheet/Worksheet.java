package org.achci.worksheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.export.FileExport;
import org.achci.figure.export.Images;
import org.achci.figure.export.PdfFile;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.Drawable;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.format.text.FileNames;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.method.Contest;
import org.achci.problem.InputException;
import org.achci.solve.Progress;

/** One exercise on pages, with its form empty or, in the key, filled in. */
public final class Worksheet {
    private static final double WIDTH = Pages.WIDTH;
    private static final double ROW_OF_KEY = 14;
    private static final double WORKING_TYPE = 8;
    private static final int LINES_FOR_REASONING = 6;
    private static final int MOST_QUICK_COPIES = 200;

    private final Exercise exercise;
    private final boolean key;
    private final Pages pages;

    private Worksheet(Exercise exercise, boolean key) {
        this.exercise = exercise;
        this.key = key;
        ProblemBlocks problem = new ProblemBlocks(exercise);
        Block costs = problem.costs();
        // Every page of a sheet has the costs, so that nobody has to turn back for each sum.
        this.pages = new Pages(number -> number == 1
                ? opening()
                : Block.stack(List.of(
                        PrintBlocks.paragraph(title() + ", page " + number, WIDTH), key ? Block.gap(0) : costs)));
        pages.add(problem.map(key));
        problem.letters().ifPresent(pages::add);
        if (key || (pages.count() == 1 && costs.height() <= pages.room())) {
            pages.add(costs);
        }
        for (int at = 0; at < exercise.tasks().size(); at++) {
            add(at + 1, exercise.tasks().get(at));
        }
    }

    public static Path keyOf(Path sheets) {
        return sheets.resolveSibling(FileNames.stem(sheets.toString()) + "-key.pdf");
    }

    private static Path sheetOf(Path sheets, int index) {
        return sheets.resolveSibling(FileNames.stem(sheets.toString()) + "-sheet-" + (index + 1) + ".pdf");
    }

    /** Returns the files that {@link #write} would write, the sheets first. */
    public static List<OutputFile> files(Path path, List<Exercise> exercises, Optional<Path> instances, boolean split) {
        return Stream.of(
                        Stream.of(OutputFile.named(path), Images.unnamedFile(keyOf(path))),
                        IntStream.range(0, split ? exercises.size() : 0)
                                .mapToObj(at -> Images.unnamedFile(sheetOf(path, at))),
                        instances.stream().flatMap(folder -> new InstanceFiles(folder, exercises).files()))
                .flatMap(files -> files)
                .toList();
    }

    /**
     * Writes the sheets, and their answers to the file {@link #keyOf}. It writes all its files or none.
     *
     * @param instances a folder for each sheet's instance, if they are wanted
     * @param split whether each sheet is also a file of its own
     * @throws InputException if the name does not end in .pdf, or any file cannot be written
     */
    public static void write(
            Path path, List<Exercise> exercises, Optional<Path> instances, boolean split, Progress progress) {
        if (!FileNames.ending(path).equals("pdf")) {
            throw new InputException("cannot write " + path + ": the name must end in .pdf");
        }
        Map<Path, SafeFile.Body<OutputStream>> both = new LinkedHashMap<>();
        both.put(path, out -> write(out, exercises, false, progress.part(0, 0.5)));
        IntStream.range(0, split ? exercises.size() : 0)
                .forEach(at -> both.put(
                        sheetOf(path, at),
                        out -> write(out, List.of(exercises.get(at)), false, progress.part(0.5, 0.5))));
        both.put(keyOf(path), out -> {
            write(out, exercises, true, progress.part(0.5, 1));
            // This is the last moment at which a cancel keeps the earlier files.
            progress.report(1);
        });
        instances.ifPresentOrElse(
                folder -> new InstanceFiles(folder, exercises).writeWith(both), () -> SafeFile.writeAll(both));
    }

    /** Returns a warning, if writing so many sheets takes long. */
    public static Optional<String> longExport(int copies) {
        return FileExport.warning(copies, "sheet", MOST_QUICK_COPIES);
    }

    private static void write(OutputStream out, List<Exercise> exercises, boolean key, Progress progress)
            throws IOException {
        List<Worksheet> sheets = new ArrayList<>();
        for (Exercise exercise : exercises) {
            progress.report(0.2 * sheets.size() / exercises.size());
            sheets.add(new Worksheet(exercise, key));
        }
        // In a class set every sheet has as many pages, so that printing on both sides never puts two on one leaf.
        int most = sheets.stream().mapToInt(sheet -> sheet.pages.count()).max().orElseThrow();
        int each = most > 1 && sheets.size() > 1 ? most + most % 2 : most;
        String title =
                sheets.size() == 1 ? sheets.get(0).title() : sheets.get(0).subject() + ": " + sheets.size() + " sheets";
        List<Drawable> all = new ArrayList<>();
        if (key && sheets.size() > 1) {
            all.addAll(AnswerTable.of(title + ", " + ClassSet.seedOf(exercises.get(0)), exercises));
        }
        sheets.forEach(sheet -> all.addAll(sheet.pages.paddedTo(each)));
        PdfFile.of(title, all.size(), all::get, Pages.PAPER_WIDTH, Pages.PAPER_HEIGHT, progress.part(0.2, 1))
                .writeTo(out);
    }

    private String subject() {
        return exercise.contest().chosen().name().subject() + (key ? ", key" : " by hand");
    }

    private String title() {
        return subject() + ": " + exercise.instance().name();
    }

    private Block opening() {
        if (key) {
            return PrintBlocks.title(title(), WIDTH);
        }
        Block name = PrintBlocks.below(4, PrintBlocks.paragraph("Name: " + "_".repeat(30), 180));
        Contest contest = exercise.contest();
        boolean ofAchci = contest.asked()
                .variant()
                .or(contest.yardstick().method()::variant)
                .isPresent();
        String story = "A tour "
                + (exercise.instance().open()
                        ? "goes from the depot to the end, and visits every node once."
                        : "leaves the depot, visits every node once, and returns.")
                + " Each arrow leads from a parent to its child, which must be visited after it."
                + (ofAchci ? " ACHCI stands for Adapted Convex Hull Cheapest Insertion." : "")
                + " Hand in a text file of two lines: “" + exercise.instance().name() + "”, and the nodes of "
                + contest.asked().untidied().name().noun() + "'s tour in order"
                + (contest.asked().variant().isPresent() ? ", in the cheaper direction" : "")
                + (contest.asked().equals(contest.asked().untidied()) ? "." : ", before tidying up.");
        return Block.stack(List.of(
                PrintBlocks.title(title(), WIDTH - 180).beside(name, WIDTH - 170),
                PrintBlocks.paragraph(story, WIDTH),
                Block.gap(4)));
    }

    /** A task stays on one page if it fits one. Otherwise it flows on part by part. */
    private void add(int number, Task task) {
        String heading = number + ". " + task.heading();
        List<Block> text = new ArrayList<>(List.of(PrintBlocks.heading(heading)));
        // Whoever marks has the sheet beside the key, so the key repeats only a question that is answered in words.
        if (!key || !task.reasoning().isEmpty()) {
            task.text().lines().forEach(line -> text.add(PrintBlocks.paragraph(line.strip(), WIDTH)));
        }
        List<Block> form = key ? filledIn(task) : blank(task);
        Block whole = Block.stack(List.of(Block.stack(text), Block.stack(form)));
        if (whole.height() <= Math.max(pages.room(), pages.roomOverleaf())) {
            pages.add(whole);
            return;
        }
        pages.add(Block.stack(text));
        for (Block part : form) {
            pages.add(
                    part.height() <= pages.room()
                            ? part
                            : Block.stack(List.of(PrintBlocks.heading(heading + ", continued"), part)));
        }
    }

    private static List<Block> blank(Task task) {
        List<Block> parts = new ArrayList<>();
        task.workingSpaces().forEach(room -> parts.add(spaced(PrintBlocks.room(room))));
        task.grids().forEach(grid -> parts.add(spaced(PrintBlocks.table(grid, WIDTH, PrintBlocks.HANDWRITING, false))));
        if (!task.reasoning().isEmpty()) {
            parts.add(PrintBlocks.ruled(LINES_FOR_REASONING));
        }
        return parts;
    }

    private static List<Block> filledIn(Task task) {
        List<Block> parts = new ArrayList<>();
        List<List<TaskTable.Cell>> working = task.workingSpaces().stream()
                .filter(room -> !room.worked().isEmpty())
                .map(room ->
                        List.of(new TaskTable.Cell(room.caption(), false), new TaskTable.Cell(room.worked(), true)))
                .toList();
        if (!working.isEmpty()) {
            parts.add(spaced(PrintBlocks.dense(new TaskTable(List.of(1.2, 7.8), false, working), WORKING_TYPE)));
        }
        task.grids().forEach(grid -> parts.add(spaced(PrintBlocks.table(grid, WIDTH, ROW_OF_KEY, true))));
        if (!task.reasoning().isEmpty()) {
            parts.add(PrintBlocks.paragraph("Answer: " + task.reasoning(), WIDTH));
        }
        return parts;
    }

    private static Block spaced(Block block) {
        return PrintBlocks.below(3, block);
    }
}
