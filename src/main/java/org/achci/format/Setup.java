package org.achci.format;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;

/**
 * The layout, seed, rounding and capacity with which a file is to be used. They come from a command's options, a
 * lesson's scene or a saved tour. The defaults for those that are missing are decided here alone.
 *
 * @param capacity a number, "file" or "none"
 */
public record Setup(Optional<Layout> layout, Optional<Long> seed, boolean unrounded, Optional<String> capacity) {
    public static final Setup DEFAULT = new Setup(Optional.empty(), Optional.empty(), false, Optional.empty());
    public static final Setup UNROUNDED = new Setup(Optional.empty(), Optional.empty(), true, Optional.empty());
    public static final Setup NO_CAPACITY = new Setup(Optional.empty(), Optional.empty(), false, Optional.of("none"));

    /**
     * Why a file cannot be used as it stands, and the setup that settles it.
     *
     * @param how words that follow "Open the file", as in "without its capacity"
     */
    public record Obstacle(String cause, String how, Setup remedy) {}

    public static Setup of(Layout layout) {
        return new Setup(Optional.of(layout), Optional.empty(), false, Optional.empty());
    }

    /** Fills in what this setup leaves unsaid from another. */
    public Setup or(Setup other) {
        return new Setup(
                layout.or(other::layout),
                seed.or(other::seed),
                unrounded || other.unrounded,
                capacity.or(other::capacity));
    }

    /** Returns the file's instance with its rounding chosen, before any layout. */
    public Instance source(Reading reading) {
        return unrounded ? reading.instance().withRounding(false) : reading.instance();
    }

    /** Returns the file's instance as it is solved. */
    public Instance instance(Reading reading) {
        Instance source = source(reading);
        return layoutFor(source).apply(source, seedOrDefault(), capacityFor(reading));
    }

    public Layout layoutFor(Instance source) {
        return layout.orElse(Layout.defaultFor(source));
    }

    public long seedOrDefault() {
        return seed.orElse(Layout.DEFAULT_SEED);
    }

    /**
     * Returns the capacity that applies, which may be {@link Cargo#NO_CAPACITY}.
     *
     * @throws InputException if it is no number, or is to be the file's and the file has none
     */
    public double capacityFor(Reading reading) {
        if (capacity.isEmpty()) {
            return reading.instance().cargo().capacity();
        }
        if (capacity.get().equalsIgnoreCase("file")) {
            return reading.capacity()
                    .orElseThrow(() -> new InputException("the file has no capacity for pickups and deliveries"));
        }
        return parseCapacity(capacity.get());
    }

    /**
     * Reads a number or "none".
     *
     * @throws InputException if the text is neither
     */
    public static double parseCapacity(String text) {
        return text.equalsIgnoreCase("none") ? Cargo.NO_CAPACITY : Numbers.parse(text, "capacity");
    }

    /** Returns what would make the results on this file meaningless. A file that we saved has been seen and accepted. */
    public Optional<Obstacle> obstacleIn(Reading reading) {
        if (reading.ownFormat()) {
            return Optional.empty();
        }
        if (Inputs.mostlyRoundsToZero(source(reading))) {
            return Optional.of(new Obstacle("Rounding makes most distances 0.", "with unrounded distances", UNROUNDED));
        }
        Instance instance = reading.instance();
        if (capacity.isEmpty() && instance.precedence().arcCount() > 0) {
            try {
                reading.capacity().ifPresent(instance::withCapacity);
            } catch (InputException e) {
                String cause = "The file's capacity cannot be kept to: " + e.getMessage() + ".";
                return Optional.of(new Obstacle(cause, "without its capacity", NO_CAPACITY));
            }
        }
        return Optional.empty();
    }

    /**
     * Refuses a file that has an {@link #obstacleIn obstacle}.
     *
     * @throws Doubt which names the option that settles it
     */
    public void requireUsable(String file, Reading reading) {
        obstacleIn(reading).ifPresent(obstacle -> {
            String remedy =
                    "Use it " + obstacle.how() + ", by " + obstacle.remedy().options() + ".";
            throw new Doubt(file, obstacle.cause(), remedy, reading);
        });
    }

    /** Returns whether nothing says what the constraints are: neither the file nor this setup. */
    public boolean leavesPlain(Reading reading) {
        return !reading.instance().constrained() && layout.isEmpty();
    }

    public static InputException needsLayout(Path file) {
        return new InputException(file + " has no constraints, so say with --layout which ones to mark against: "
                + Layout.CENTRAL_CHILDREN + " is what solve and worksheet use by default, and " + Layout.NONE
                + " is for plain tours");
    }

    /** Returns the file's notes, without the one that this setup has settled. */
    public List<String> notesOn(Reading reading) {
        return reading.notes().stream()
                .filter(note -> !unrounded || !note.equals(Inputs.ROUNDING_NOTE))
                .toList();
    }

    /**
     * Returns the part of a tour's setup that counts when it is checked. A tour never sets aside the constraints or the
     * capacity that its instance states, or a hand-in could choose what it is marked against.
     */
    public Setup within(Instance source) {
        return new Setup(
                source.constrained() ? Optional.of(Layout.FILE) : layout.filter(named -> named != Layout.FILE),
                seed,
                unrounded,
                capacity.filter(named -> !source.cargo().limited()));
    }

    /** Reads what {@link #options} wrote. It is empty unless the text names a layout. */
    static Optional<Setup> parse(String options) {
        Function<String, Optional<String>> value = pattern ->
                Pattern.compile(pattern).matcher(options).results().findFirst().map(found -> found.group(1));
        return Stream.of(Layout.values())
                .filter(layout -> value.apply("--layout (\\S+)").equals(Optional.of(layout.toString())))
                .findFirst()
                .map(layout -> new Setup(
                        Optional.of(layout),
                        value.apply("--seed (-?\\d{1,19})").map(seed -> new BigInteger(seed).longValue()),
                        options.contains("--unrounded"),
                        value.apply("--capacity (\\S+)")));
    }

    /** Returns this setup as a command's options. */
    public String options() {
        return Stream.of(
                        layout.map(named -> "--layout " + named),
                        seed.map(named -> "--seed " + named),
                        capacity.map(named -> "--capacity " + named),
                        Optional.of("--unrounded").filter(named -> unrounded))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }
}
