package org.achci.ui.explore;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.explore.Change;
import org.achci.figure.text.Rounding;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.ui.control.Controls;

/** The method's and the yardstick's costs before and now, and the cost ratio with who wins. */
final class CostTable extends GridPane {
    /** A figure and its outcome leave room for a name beside them up to so many characters. */
    private static final int MOST_CHARACTERS_IN_A_ROW = 28;

    private final List<List<Label>> rows =
            Stream.of("method", "yardstick", "ratio").map(CostTable::row).toList();
    private boolean stacked;

    CostTable() {
        super(10, 4);
        ColumnConstraints names = new ColumnConstraints();
        names.setHgrow(Priority.ALWAYS);
        getColumnConstraints().add(names);
    }

    void show(Change change) {
        Contest before = change.before();
        Contest after = change.after();
        showCost(rows.get(0), before.chosen(), after.chosen());
        showCost(rows.get(1), before.yardstick(), after.yardstick());
        fill(rows.get(2), "Cost ratio", ratio(before) + " → " + ratio(after), winner(after), 0);
        arrange(longest(1) + longest(2) > MOST_CHARACTERS_IN_A_ROW);
    }

    /** Colours a label by the sign: red for the worse, and green for the better. */
    static void colour(Label label, int sign) {
        Controls.setState(label, "worse", sign > 0);
        Controls.setState(label, "better", sign < 0);
    }

    /** Returns 1 if a tour got worse, −1 if it got better, and else 0. An overloaded tour is worse than any other. */
    static int worsening(MethodRun was, MethodRun now) {
        return now.overloaded() != was.overloaded()
                ? Boolean.compare(now.overloaded(), was.overloaded())
                : (int) Math.signum(
                        Rounding.difference(now.result().cost(), was.result().cost()));
    }

    /** A name, the figure before and now, and what that comes to. */
    private static List<Label> row(String id) {
        List<Label> cells = List.of(Controls.paragraph(""), new Label(), Controls.label("", "outcome"));
        cells.get(0).setId(id + "-name");
        cells.get(1).setId(id + "-costs");
        cells.get(2).setId(id + "-outcome");
        for (Label figure : cells.subList(1, 3)) {
            figure.setMinWidth(USE_PREF_SIZE);
            GridPane.setHalignment(figure, HPos.RIGHT);
        }
        return cells;
    }

    private int longest(int column) {
        return rows.stream()
                .mapToInt(row -> row.get(column).getText().length())
                .max()
                .orElse(0);
    }

    /** Long figures go under their names, and wrap there. */
    private void arrange(boolean underNames) {
        if (getChildren().isEmpty() || underNames != stacked) {
            stacked = underNames;
            getChildren().clear();
            for (List<Label> row : rows) {
                Node[] cells = row.toArray(Node[]::new);
                addRow(
                        rows.indexOf(row),
                        stacked ? new Node[] {new VBox(cells[0], new FlowPane(10, 0, cells[1], cells[2]))} : cells);
            }
        }
    }

    private static void showCost(List<Label> row, MethodRun was, MethodRun now) {
        boolean same = Rounding.ties(now.result().cost(), was.result().cost());
        fill(
                row,
                now.name().subject(),
                Change.course(was, now),
                now.overloaded() ? "overloaded" : same ? "no change" : Change.difference(was, now),
                now.overloaded()
                        ? 1
                        : (int) Math.signum(Rounding.difference(
                                now.result().cost(), was.result().cost())));
    }

    private static String winner(Contest contest) {
        if (contest.chosen().overloaded() && contest.yardstick().overloaded()) {
            return "neither counts";
        }
        double ratio = contest.costRatio();
        return Rounding.ties(ratio, 1)
                ? "a tie"
                : (ratio < 1 ? contest.chosen() : contest.yardstick()).name().subject() + " wins";
    }

    private static String ratio(Contest contest) {
        return contest.chosen().overloaded() || contest.yardstick().overloaded()
                ? "none"
                : Numbers.fixed(contest.costRatio(), 2);
    }

    private static void fill(List<Label> row, String name, String figures, String outcome, int sign) {
        row.get(0).setText(name);
        row.get(1).setText(figures);
        row.get(2).setText(outcome);
        colour(row.get(2), sign);
    }
}
