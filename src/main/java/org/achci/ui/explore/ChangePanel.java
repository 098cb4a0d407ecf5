package org.achci.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.Solved;
import org.achci.problem.Coordinates;
import org.achci.ui.control.Controls;
import org.achci.ui.control.SentenceView;
import org.achci.ui.document.SolvedState;

/** What the last change did to the two costs, and the step that caused it. Before any change, an invitation to drag. */
final class ChangePanel extends VBox {
    /** A figure and its outcome leave room for a name beside them up to so many characters. */
    private static final int MOST_CHARACTERS_IN_A_ROW = 28;

    private final Label title = Controls.paragraph("", "heading");
    private final Label invitation = Controls.paragraph("", Styles.TEXT_MUTED);
    private final GridPane costs = new GridPane(10, 4);
    private final List<List<Label>> rows;
    private final SentenceView edges = new SentenceView();
    private final Label caveat = Controls.paragraph("", Styles.TEXT_MUTED);
    private final List<CauseCard> causes;
    private final Node switches;
    private boolean stacked;

    /** A click on a cause hands it to the action. */
    ChangePanel(ExploreModel model, Consumer<Cause> showParting) {
        getStyleClass().add("section");
        title.setId("change-title");
        invitation.setId("invitation");
        edges.setId("lost-and-gained");
        rows = Stream.of("method", "yardstick", "ratio").map(ChangePanel::row).toList();
        ColumnConstraints names = new ColumnConstraints();
        names.setHgrow(Priority.ALWAYS);
        costs.getColumnConstraints().add(names);
        causes = Stream.of("cause", "second-cause")
                .map(id -> new CauseCard(id, showParting))
                .toList();
        switches = Controls.row(
                "small",
                Controls.toggle("pin", "Pin before", model.pinCommand()),
                Controls.toggle("beside", "Side by side", model.besideCommand()));
        getChildren().addAll(title, invitation, costs, edges, causes.get(0), causes.get(1), caveat, switches);
    }

    void show(ExploreSnapshot snapshot) {
        SolvedState shown = snapshot.solved();
        Optional<Change> change = shown.change();
        boolean movable = shown.instance().geometry() instanceof Coordinates;
        title.setText(change.map(Change::title).orElse(movable ? "Drag any node" : "Nothing can be moved"));
        invitation.setText(
                movable
                        ? "The tour follows. You then see what it lost and gained, and which step made the difference."
                        : "The costs come from a matrix, and not from the positions. A drag would change none of them.");
        Controls.show(invitation, change.isEmpty());
        Controls.show(costs, change.isPresent());
        Controls.show(switches, change.isPresent() || snapshot.pinned());
        change.ifPresent(this::showCosts);
        edges.show(change.map(Change::lostAndGained).orElse(Sentence.NONE));
        Controls.show(
                edges,
                change.filter(each -> !each.lostAndGained().text().isEmpty()).isPresent());
        caveat.setText(change.map(Change::caveat).orElse(""));
        Controls.show(caveat, !caveat.getText().isEmpty());
        List<Cause> flips = change.map(Change::flips).orElse(List.of());
        for (int at = 0; at < causes.size(); at++) {
            Controls.show(causes.get(at), at < flips.size());
            if (at < flips.size()) {
                causes.get(at).show(change.orElseThrow(), flips.get(at));
            }
        }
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

    private void showCosts(Change change) {
        Contest before = change.before();
        Contest after = change.after();
        showCost(rows.get(0), change, before.chosen(), after.chosen());
        showCost(rows.get(1), change, before.yardstick(), after.yardstick());
        double ratio = after.costRatio();
        fill(
                rows.get(2),
                "Cost ratio",
                ratio(before) + " → " + ratio(after),
                ratio == 1 ? "a tie" : ratio < 1 ? "wins" : "loses",
                Double.compare(ratio, 1));
        arrangeCosts(longest(1) + longest(2) > MOST_CHARACTERS_IN_A_ROW);
    }

    private int longest(int column) {
        return rows.stream()
                .mapToInt(row -> row.get(column).getText().length())
                .max()
                .orElse(0);
    }

    /** Long figures go under their names, and wrap there. */
    private void arrangeCosts(boolean underNames) {
        if (costs.getChildren().isEmpty() || underNames != stacked) {
            stacked = underNames;
            costs.getChildren().clear();
            for (List<Label> row : rows) {
                Node[] cells = row.toArray(Node[]::new);
                costs.addRow(
                        rows.indexOf(row),
                        stacked ? new Node[] {new VBox(cells[0], new FlowPane(10, 0, cells[1], cells[2]))} : cells);
            }
        }
    }

    private static void showCost(List<Label> row, Change change, Solved was, Solved now) {
        double wasCost = was.result().cost();
        double nowCost = now.result().cost();
        fill(
                row,
                now.name().subject() + (change.sameOrder(was, now) ? ", same tour" : ", new tour"),
                Numbers.grouped(wasCost) + " → " + Numbers.grouped(nowCost),
                now.overloaded() ? "overloaded" : nowCost == wasCost ? "as long" : Change.difference(was, now),
                now.overloaded() ? 1 : Double.compare(nowCost, wasCost));
    }

    private static String ratio(Contest contest) {
        return contest.chosen().overloaded() || contest.yardstick().overloaded()
                ? "none"
                : Numbers.fixed(contest.costRatio(), 2);
    }

    /** The sign says whether the outcome is for the worse or the better. */
    private static void fill(List<Label> row, String name, String figures, String outcome, int sign) {
        row.get(0).setText(name);
        row.get(1).setText(figures);
        row.get(2).setText(outcome);
        row.get(2).pseudoClassStateChanged(PseudoClass.getPseudoClass("worse"), sign > 0);
        row.get(2).pseudoClassStateChanged(PseudoClass.getPseudoClass("better"), sign < 0);
    }
}
