package org.achci.ui.player;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlayerTest {
    private final BooleanProperty reducedMotion = new SimpleBooleanProperty();
    private final AtomicInteger ends = new AtomicInteger();
    private int barrier = -1;
    private final Player player = new Player(
            new Player.Script() {
                @Override
                public boolean stopsAt(int position) {
                    return position == barrier;
                }

                @Override
                public double secondsToRead(int position) {
                    return 8;
                }

                @Override
                public void onEnd() {
                    ends.incrementAndGet();
                }
            },
            reducedMotion);

    @BeforeEach
    void tenSteps() {
        player.relocate(0, 10);
    }

    @Test
    void playsAtItsSpeedAndSaysWhenItIsPastTheEnd() {
        player.stepsPerSecond().set(2);
        player.togglePlay();
        player.tick(1.1);
        assertThat(player.position().get()).isEqualTo(3);
        assertThat(player.phase().get()).isStrictlyBetween(0.0, 1.0);
        player.tick(60);
        assertThat(List.of(player.position().get(), player.playing().get(), ends.get()))
                .isEqualTo(List.of(10, false, 1));
    }

    @Test
    void inputNeverWaitsForAnAnimation() {
        player.forward();
        player.forward();
        assertThat(List.of(player.position().get(), player.phase().get())).isEqualTo(List.of(2, 0.0));
        player.back();
        assertThat(List.of(player.position().get(), player.phase().get())).isEqualTo(List.of(1, 1.0));
    }

    @Test
    void reducedMotionShowsOnlyPositionsAtRest() {
        reducedMotion.set(true);
        player.forward();
        assertThat(player.phase().get()).isEqualTo(1);
        player.togglePlay();
        player.tick(0.1);
        assertThat(player.phase().get()).isEqualTo(1);
    }

    @Test
    void playStopsAtAQuestionHoweverFastItGoes() {
        barrier = 4;
        player.togglePlay();
        player.tick(60);
        assertThat(List.of(player.position().get(), player.playing().get(), ends.get()))
                .isEqualTo(List.of(4, false, 0));
    }

    @Test
    void atReadingPaceAStepWaitsForItsSentence() {
        player.stepsPerSecond().set(Player.READING_PACE);
        player.togglePlay();
        player.tick(7.9);
        assertThat(List.of(player.position().get(), player.phase().get())).isEqualTo(List.of(1, 1.0));
        player.tick(0.2);
        assertThat(player.position().get()).isEqualTo(2);
    }
}
