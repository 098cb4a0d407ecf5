package org.achci.ui.player;

import atlantafx.base.theme.Styles;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.achci.figure.paint.Theme;
import org.achci.format.text.Numbers;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buttons, timeline and speed of a player, and the clock that drives it while it is on show. */
public final class TransportBar extends HBox {
    /** The longest time step, in seconds, so that playback does not jump ahead after a stall. */
    private static final double LONGEST_TICK = 0.1;

    public TransportBar(
            Player player,
            ObservableValue<Ruler> ruler,
            ObservableValue<Theme> theme,
            String description,
            Node... extras) {
        getStyleClass().addAll("row", "transport");
        Player.Commands commands = player.commands();
        Button play = Controls.styled(Controls.button("play", "Play", Feather.PLAY, commands.play()), Styles.ACCENT);
        Controls.width(play, 92);
        OnChange.of(player.playing()).run(() -> {
            play.setText(player.playing().get() ? "Pause" : "Play");
            play.setGraphic(new FontIcon(player.playing().get() ? Feather.PAUSE : Feather.PLAY));
        });
        HBox buttons = Controls.row(
                "tight",
                Controls.button("first", "", Feather.SKIP_BACK, commands.first()),
                Controls.button("back", "", Feather.CHEVRON_LEFT, commands.back()),
                play,
                Controls.button("forward", "", Feather.CHEVRON_RIGHT, commands.forward()),
                Controls.button("last", "", Feather.SKIP_FORWARD, commands.last()));
        buttons.getChildren().addAll(extras);
        Scrubber scrubber = new Scrubber(player, ruler, theme, description);
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        getChildren().addAll(buttons, scrubber, speed(player));
        runClock(player);
    }

    /** Makes the speed slider. Its scale is logarithmic, and its maximum plays any instance in a few seconds. */
    private static Node speed(Player player) {
        Slider slider = Controls.described(new Slider(Math.log(Player.SLOWEST), 0, 0), "speed", "Speed");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(0.25);
        Label label = Controls.finePrint("");
        OnChange.of(player.stepsPerSecond(), player.last()).runNowToo(() -> {
            double rate = player.stepsPerSecond().get();
            slider.setMax(Math.log(Math.max(rate, Math.max(10, player.last().get() / 2.0))));
            slider.setValue(Math.log(rate));
            String pace = Numbers.fixed(rate / Player.READING_PACE, 1);
            label.setText(
                    !player.reading()
                            ? Numbers.fixed(rate, rate < 10 ? 1 : 0) + " steps a second"
                            : (pace.equals("1.0") ? "" : pace + " × ") + "reading pace");
        });
        OnChange.of(slider.valueProperty()).run(() -> player.stepsPerSecond().set(Math.exp(slider.getValue())));
        return Controls.styled(new VBox(slider, label), "speed");
    }

    private void runClock(Player player) {
        AnimationTimer clock = new AnimationTimer() {
            private long before;

            @Override
            public void handle(long now) {
                double seconds = before == 0 ? 0 : Math.min(LONGEST_TICK, (now - before) / 1e9);
                before = now;
                player.tick(seconds);
            }

            @Override
            public void stop() {
                super.stop();
                before = 0;
            }
        };
        OnChange.of(sceneProperty(), player.playing(), player.phase()).run(() -> {
            if (getScene() == null) {
                player.seek(player.position().get());
            }
            if (player.playing().get() || player.phase().get() < 1) {
                clock.start();
            } else {
                clock.stop();
            }
        });
    }
}
