package org.achci.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.figure.text.Sentence;
import org.achci.format.HandIn;
import org.achci.format.text.Numbers;
import org.achci.marking.Agreement;
import org.achci.marking.MarkedTour;
import org.achci.scene.GivenTours;
import org.achci.scene.compare.Commentary;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;

/** The opened files beside Compare's maps: a row for each, and below them all that was found in the one on show. */
final class MarksPanel extends VBox {
    /** A label of more lines than this would be slow to lay out. */
    private static final int MOST_LISTED = 1_000;

    private static final double SHARE_OF_FINDINGS = 0.34;

    private final Label tally = Controls.withId("marks-tally", Controls.finePrint(""));

    /** The rows are indices, so that new marks leave the selection and the scroll position alone. */
    private final TableView<Integer> table = Controls.table("marks", "The opened tours. The selected one is on show.");

    private final Label name = Controls.withId("marks-file", Controls.paragraph("", "key"));
    private final Label remarks = Controls.withId("marks-remarks", Controls.paragraph(""));
    private final Label violations = Controls.withId("marks-violations", Controls.paragraph("", "violations"));
    private final ScrollPane findings =
            Controls.scrolling(Controls.styled(new VBox(name, remarks, violations), "findings"));

    private List<HandIn> files = List.of();
    private List<MarkedTour> marks = List.of();
    private List<String> unchecked = List.of();

    /** True while the table is being set from the scene, so that its listener does not write the selection back. */
    private boolean updating;

    MarksPanel(IntConsumer choose) {
        getStyleClass().add("marks");
        table.getColumns()
                .setAll(List.of(
                        Controls.column(
                                "File",
                                140,
                                row -> row < files.size()
                                        ? oneLine(files.get(row).file())
                                        : ""),
                        column("Cost", 66, MarksPanel::cost, "", "number"),
                        column("Broken", 62, MarksPanel::broken, "", "number"),
                        column(
                                "Method",
                                86,
                                found ->
                                        found.agreement().map(MarksPanel::brief).orElse(""),
                                "not read")));
        OnChange.of(table.getSelectionModel().selectedIndexProperty()).run(() -> {
            int row = table.getSelectionModel().getSelectedIndex();
            if (!updating && row >= 0) {
                choose.accept(row);
            }
        });
        table.setPrefHeight(0);
        setVgrow(table, Priority.ALWAYS);
        findings.setMinHeight(0);
        findings.setFitToHeight(false);
        findings.prefHeightProperty().bind(heightProperty().multiply(SHARE_OF_FINDINGS));
        setMinHeight(0);
        getChildren().addAll(tally, table, findings);
    }

    void show(Commentary commentary, List<MarkedTour> marks) {
        unchecked = commentary.unchecked();
        commentary.listed().ifPresent(side -> {
            GivenTours.Opened opened = commentary.comparison().tours().opened().orElseThrow();
            showRows(opened, marks);
            showFindings(opened, commentary.tour(side).violations());
        });
    }

    private void showRows(GivenTours.Opened opened, List<MarkedTour> now) {
        boolean otherFiles = !files.equals(opened.files());
        boolean otherMarks = !marks.equals(now);
        files = opened.files();
        marks = now;
        updating = true;
        if (otherFiles) {
            table.getItems().setAll(IntStream.range(0, files.size()).boxed().toList());
            table.scrollTo(opened.index());
        }
        if (otherFiles || otherMarks) {
            table.refresh();
        }
        if (table.getSelectionModel().getSelectedIndex() != opened.index()) {
            table.getSelectionModel().clearAndSelect(opened.index());
        }
        updating = false;
        tally.setText(marks.isEmpty() ? Numbers.count(files.size(), "file") : MarkedTour.tally(marks, unchecked));
        Controls.show(tally, opened.several());
        Controls.show(table, opened.several());
        setVgrow(findings, opened.several() ? Priority.NEVER : Priority.ALWAYS);
    }

    private void showFindings(GivenTours.Opened opened, List<String> broken) {
        HandIn file = opened.onShow();
        if (!name.getText().equals(oneLine(file.file()))) {
            name.setText(oneLine(file.file()));
            findings.setVvalue(0);
        }
        String verdict = file.tour().isEmpty()
                ? "Not read: " + file.error()
                : found(opened.index())
                        .flatMap(MarkedTour.Findings::agreement)
                        .map(Agreement::remark)
                        .orElse("");
        remarks.setText(Sentence.joined(" ", verdict, MarkedTour.caveat(unchecked), String.join(" ", file.notes())));
        int listed = Math.min(broken.size(), MOST_LISTED);
        violations.setText(String.join("\n", broken.subList(0, listed))
                + (listed < broken.size()
                        ? "\nand " + Numbers.grouped(broken.size() - listed) + " more, which check --out lists"
                        : ""));
    }

    private TableColumn<Integer, String> column(
            String title, double width, Function<MarkedTour.Findings, String> text, String unread, String... styles) {
        TableColumn<Integer, String> column = Controls.column(
                title,
                width,
                row -> row < files.size() && files.get(row).tour().isEmpty()
                        ? unread
                        : found(row).map(text).orElse(""),
                styles);
        column.setMinWidth(width);
        return column;
    }

    private Optional<MarkedTour.Findings> found(int row) {
        return row < marks.size() ? marks.get(row).findings() : Optional.empty();
    }

    private static String cost(MarkedTour.Findings found) {
        return found.cost().isPresent() ? Numbers.grouped(found.cost().getAsDouble()) : "none";
    }

    private static String broken(MarkedTour.Findings found) {
        return found.feasible() ? "" : Numbers.grouped(found.violations().size());
    }

    private static String brief(Agreement agreement) {
        if (agreement.right()) {
            return agreement.verdict();
        }
        return agreement.same()
                ? "= " + agreement.id()
                : "≠ step " + Numbers.grouped(agreement.step().getAsInt());
    }

    private static String oneLine(String fileName) {
        return fileName.replaceAll("\\p{Cc}", " ");
    }
}
