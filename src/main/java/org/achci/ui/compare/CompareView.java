package org.achci.ui.compare;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.achci.figure.paint.Detail;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.scene.Side;
import org.achci.scene.compare.Commentary;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.AutoHideBar;
import org.achci.ui.control.Controls;
import org.achci.ui.player.Player;
import org.achci.ui.player.Ruler;
import org.achci.ui.player.TransportBar;
import org.achci.ui.work.OnChange;

/** Two tours on a canvas, the charts or the opened files beside them, the verdict and a step controller. */
public final class CompareView extends BorderPane {
    private static final double SHARE_OF_TOURS = 0.76;
    private static final double SHARE_BESIDE_LIST = 0.72;
    private final PictureView canvas;

    public CompareView(Workspace workspace, CompareModel model) {
        ObjectProperty<Boolean> withCharts = workspace.viewing().shows(Detail.CHARTS);
        SideHead left = new SideHead(workspace.choice(), model, Side.LEFT);
        SideHead right = new SideHead(workspace.choice(), model, Side.RIGHT);
        ObservableValue<Boolean> presenting = workspace.appearance().presenting();
        ObservableValue<Boolean> teaching = workspace.appearance().teaching();
        BooleanProperty withList = new SimpleBooleanProperty();
        VerdictBar verdict = new VerdictBar(model, withCharts, withList, workspace.appearance());
        MarksPanel marks = new MarksPanel(model::showOpened);
        BooleanProperty alone = new SimpleBooleanProperty();
        this.canvas = new PictureView("compare-canvas", workspace, model, presenter -> {
            Commentary commentary = model.commentary();
            return slide -> {
                // A projector shows one student's tour, and not the marks of the whole class.
                withList.set(commentary.listed().isPresent() && !presenting.getValue());
                left.show(commentary, withList.get());
                right.show(commentary, withList.get());
                // The picture may be some key presses behind, and must not pull the selected row back.
                marks.show(model.commentary(), model.marks());
                verdict.show(commentary);
                alone.set(commentary.comparison().alone());
            };
        });
        BorderPane tours = Controls.styled(new BorderPane(canvas), "tours");
        tours.setTop(new HBox(left, right));
        CompareCharts charts = Controls.styled(
                new CompareCharts(workspace.appearance(), workspace.current(), workspace.jobs(), model), "charts");
        SplitPane split = new SplitPane(tours);
        split.setMinHeight(0);

        BorderPane body = new BorderPane(split);
        body.setMinHeight(0);
        body.setBottom(verdict);
        setCenter(body);
        OnChange.of(withCharts, charts.empty(), withList, alone, presenting, teaching)
                .runNowToo(() -> {
                    Stream.of(right, verdict).forEach(part -> Controls.show(part, !alone.get()));
                    split.getItems().removeAll(charts, marks);
                    if (withList.get()) {
                        split.getItems().add(marks);
                        split.setDividerPositions(SHARE_BESIDE_LIST);
                    } else if (withCharts.get()
                            && !charts.empty().getValue()
                            && !alone.get()
                            && workspace.appearance().mode().showsLegendAndCharts()) {
                        split.getItems().add(charts);
                        split.setDividerPositions(SHARE_OF_TOURS);
                    }
                });
        Player player = model.player();
        ObservableValue<Ruler> ruler = workspace
                .current()
                .watch(() -> ruler(player.position().get(), player.last().get()));
        setBottom(AutoHideBar.atBottom(
                new TransportBar(player, ruler, workspace.appearance().theme(), "How many nodes each tour has placed"),
                workspace.appearance().withoutTimeline()));
        Controls.showWhile(getBottom(), alone, hidden -> !hidden);
    }

    public PictureView canvas() {
        return canvas;
    }

    private static Ruler ruler(int position, int last) {
        String text = Numbers.grouped(position + 1) + " of " + Numbers.count(last + 1L, "node") + " placed";
        return new Ruler(List.of(new Walkthrough.Section(text, 0, last)), new BitSet());
    }
}
