package org.achci.ui.player;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;

/**
 * A position on a timeline that can be stepped, scrubbed and played. A view's timer drives it through {@link #tick}.
 */
public final class Player {
    /** Up to this speed, each step also waits for its sentence to be read. */
    public static final double READING_PACE = 0.5;

    static final double SLOWEST = 0.2;

    /** The share of a step's time that is motion. The rest is for reading. */
    private static final double MOTION = 0.65;

    private static final double SECONDS_OF_MOTION_BY_HAND = 0.9;
    private static final double FASTEST_ANIMATED = 5;

    /** What the player needs to know of the positions that it plays. */
    public interface Script {
        /** Whether play slows down here, however fast it goes elsewhere. */
        default boolean lingersAt(int position) {
            return false;
        }

        default double secondsToRead(int position) {
            return 0;
        }

        /** Whether play stops on reaching this position. */
        default boolean stopsAt(int position) {
            return false;
        }

        /** Lets the script consume a step forward, as Predict does to reveal an answer. Returns whether it did. */
        default boolean takesForward() {
            return false;
        }

        /** Called when the user asks for the end, which may not be known yet. */
        default void onAskedForEnd() {}

        /** Called on playing or stepping past the end. */
        default void onEnd() {}
    }

    /** The commands of a step controller, in the order of its buttons. */
    public record Commands(Command first, Command back, Command play, Command forward, Command last) {
        public List<Command> all() {
            return List.of(first, back, play, forward, last);
        }
    }

    private final Script script;
    private final ObservableBooleanValue reducedMotion;
    private final IntegerProperty position = new SimpleIntegerProperty();
    private final IntegerProperty last = new SimpleIntegerProperty();
    private final DoubleProperty phase = new SimpleDoubleProperty(1);
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final DoubleProperty stepsPerSecond = new SimpleDoubleProperty(1);

    /** The seconds spent at the current position during playback. */
    private double elapsed;

    /** The seconds that playback gives that position. It is kept, because counting a step's words takes too long for each frame. */
    private double duration;

    private boolean relocating;

    public Player(Script script, ObservableBooleanValue reducedMotion) {
        this.script = script;
        this.reducedMotion = reducedMotion;
        OnChange.of(stepsPerSecond).run(() -> duration = durationAt(position.get()));
    }

    public Commands commands() {
        return new Commands(
                Command.of("Go to the start", () -> seek(0)).on("Home"),
                Command.of("One step back", this::back).on("Left", "Page Up"),
                Command.of("Play or pause", this::togglePlay).on("Space"),
                Command.of("One step on", this::forward).on("Right", "Page Down"),
                Command.of("Go to the end", this::toEnd).on("End"));
    }

    public ReadOnlyIntegerProperty position() {
        return position;
    }

    public ReadOnlyIntegerProperty last() {
        return last;
    }

    /** The progress of the current step's animation, from 0 to 1. It is 1 when nothing moves. */
    public ReadOnlyDoubleProperty phase() {
        return phase;
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    public DoubleProperty stepsPerSecond() {
        return stepsPerSecond;
    }

    /** Whether steps pass too quickly to be read. */
    public boolean rushing() {
        return playing.get() && stepsPerSecond.get() > FASTEST_ANIMATED;
    }

    /** Whether steps wait to be read. The margin allows for the rounding of the speed slider's logarithm. */
    boolean reading() {
        return stepsPerSecond.get() < 1.01 * READING_PACE && script.secondsToRead(0) > 0;
    }

    /** Sets a new timeline length and position without pausing playback. It does not count as a move. */
    public void relocate(int newPosition, int newLast) {
        relocating = true;
        last.set(newLast);
        position.set(Math.max(0, Math.min(newLast, newPosition)));
        relocating = false;
    }

    /** Adds a listener for when the user or the playback goes to another position. */
    public void onMoved(Runnable action) {
        OnChange.of(position).run(() -> {
            if (!relocating) {
                action.run();
            }
        });
    }

    /** Goes to a position at once, and pauses. */
    public void seek(int target) {
        playing.set(false);
        phase.set(1);
        position.set(Math.max(0, Math.min(last.get(), target)));
    }

    /** Goes to a position, pauses, and lets its animation run. */
    public void animateTo(int target) {
        seek(target);
        phase.set(reducedMotion.get() ? 1 : 0);
    }

    public void forward() {
        if (script.takesForward()) {
            return;
        }
        if (position.get() < last.get()) {
            animateTo(position.get() + 1);
        } else {
            finish();
        }
    }

    public void back() {
        seek(position.get() - 1);
    }

    public void toEnd() {
        seek(last.get());
        script.onAskedForEnd();
    }

    public void togglePlay() {
        if (playing.get() || last.get() == 0) {
            seek(position.get());
            return;
        }
        position.set(position.get() == last.get() ? 0 : position.get());
        playing.set(true);
        duration = durationAt(position.get());
        elapsed = duration;
        tick(0);
    }

    public void tick(double seconds) {
        if (!playing.get()) {
            phase.set(Math.min(1, phase.get() + seconds / SECONDS_OF_MOTION_BY_HAND));
            return;
        }
        int reached = position.get();
        for (elapsed += seconds; elapsed >= duration; reached++) {
            if (reached == last.get() || script.stopsAt(reached + 1)) {
                boolean ended = reached == last.get();
                seek(reached + 1);
                if (ended) {
                    finish();
                }
                return;
            }
            elapsed -= duration;
            duration = durationAt(reached + 1);
        }
        boolean animated = !reducedMotion.get() && duration >= 1 / FASTEST_ANIMATED;
        phase.set(animated ? Math.min(1, elapsed / Math.min(2, MOTION * duration)) : 1);
        position.set(reached);
    }

    private void finish() {
        seek(last.get());
        if (last.get() > 0) {
            script.onEnd();
        }
    }

    private double durationAt(int at) {
        double speed = stepsPerSecond.get();
        if (reading()) {
            return READING_PACE / speed * Math.max(1 / READING_PACE, script.secondsToRead(at));
        }
        return Math.max(1 / speed, script.lingersAt(at) ? 0.9 : 0);
    }
}
