package org.achci.ui.control;

import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.paint.Theme;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;

/** A JFreeChart in the window. It is made and drawn only while it can be seen, and once for many changes. */
public final class ChartView extends ChartViewer {

    public ChartView(
            String id,
            Jobs jobs,
            ObservableValue<Theme> theme,
            Function<Theme, JFreeChart> chart,
            ObservableValue<?>... sources) {
        super(null, false);
        setId(id);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        getCanvas().setDomainZoomable(false);
        getCanvas().setRangeZoomable(false);
        getCanvas().setTooltipEnabled(false);

        Runnable refresh = jobs.coalesced(() -> {
            if (getScene() != null) {

                JFreeChart made = chart.apply(theme.getValue());
                setChart(made);
                setAccessibleText(new ChartDrawing(made).description());
            }
        });
        OnChange.of(theme, sceneProperty()).run(refresh);
        OnChange.of(sources).run(refresh);
    }

    /** Adds a listener for clicks on a bar. It receives the x value of the bar's middle. */
    public void onBar(DoubleConsumer action) {
        addChartMouseListener(new ChartMouseListenerFX() {
            @Override
            public void chartMouseClicked(ChartMouseEventFX event) {
                bar(event).ifPresent(action);
            }

            @Override
            public void chartMouseMoved(ChartMouseEventFX event) {
                setCursor(bar(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
            }
        });
    }

    private static OptionalDouble bar(ChartMouseEventFX event) {
        return event.getEntity() instanceof XYItemEntity item
                ? OptionalDouble.of(item.getDataset().getXValue(item.getSeriesIndex(), item.getItem()))
                : OptionalDouble.empty();
    }
}
