package org.achci.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.FolderOrArchive;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.Cloud;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Progress;

/**
 * Instances to run an experiment on, from small to large.
 *
 * @param problems the files that were left out, each with its cause
 */
public record Suite(String name, List<Entry> entries, List<String> problems) {
    private static final int CLOUDS_PER_SHAPE = 20;

    /** An instance under its file's name, which need not be its NAME. It loses any capacity, which would bind NN and not ACHCI. */
    public record Entry(String name, Instance instance) {
        public Entry {
            instance = instance.withCargo(Cargo.NONE);
        }
    }

    public Suite {
        entries = entries.stream()
                .sorted(Comparator.<Entry>comparingInt(entry -> entry.instance().size())
                        .thenComparing(Entry::name))
                .toList();
        problems = List.copyOf(problems);
    }

    /** Sixty seeded clouds: twenty of each shape, with 50 to 500 nodes in even steps of the logarithm. */
    public static Suite builtIn() {
        List<Entry> entries = new ArrayList<>();
        for (Cloud shape : Cloud.values()) {
            for (int i = 0; i < CLOUDS_PER_SHAPE; i++) {
                int size = (int) Math.round(50 * StrictMath.pow(10, i / (CLOUDS_PER_SHAPE - 1.0)));
                Instance cloud = shape.generate(size, entries.size() + 1L);
                entries.add(new Entry(cloud.name(), cloud));
            }
        }
        return new Suite("60 built-in clouds", entries, List.of());
    }

    /**
     * Reads the instances in a folder or archive. Tour files are skipped, and a file that cannot be used is listed in
     * {@link #problems}.
     *
     * @throws InputException if the path cannot be read, or holds no usable instance
     */
    public static Suite load(Path path, boolean onlyThePapers, Setup setup, Progress progress) {
        List<Entry> entries = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        Set<String> missing = new LinkedHashSet<>(PublishedTable.instances());
        FolderOrArchive.visit(path, (fileName, content) -> {
            progress.report(0);
            String stem = FileNames.stem(fileName);
            String name = onlyThePapers ? PublishedTable.nameFor(stem).orElse("") : stem;
            if (onlyThePapers && !missing.contains(name)) {
                return;
            }
            try {
                if (content.get() instanceof Reading reading) {
                    if (reading.instance().open()) {
                        throw new InputException(fileName + ": an open path takes none of the paper's layouts");
                    }
                    setup.or(Setup.NO_CAPACITY).requireUsable(fileName, reading);
                    entries.add(new Entry(name, setup.source(reading)));
                    missing.remove(name);
                }
            } catch (InputException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        });
        if (entries.isEmpty()) {
            throw new InputException(path + ": there is no instance here"
                    + (onlyThePapers ? " that is one of the paper's 60" : " that can be run")
                    + problems.stream().findFirst().map(first -> "; " + first).orElse(""));
        }
        if (onlyThePapers && !missing.isEmpty()) {
            problems.add("Missing from the paper's 60: " + String.join(", ", missing));
        }
        String source = FileNames.name(path.toAbsolutePath().normalize());
        String name = onlyThePapers
                ? (missing.isEmpty() ? "" : entries.size() + " of ") + "the paper's 60"
                : Numbers.count(entries.size(), "instance") + " from " + source;
        return new Suite(name, entries, problems);
    }

    /**
     * Whether a folder or archive has a file named after each of the paper's 60 instances. The files are not parsed.
     *
     * @throws InputException if the path cannot be read
     */
    public static boolean holdsThePapers(Path path) {
        Set<String> found = new HashSet<>();
        FolderOrArchive.visit(
                path,
                (fileName, content) ->
                        PublishedTable.nameFor(FileNames.stem(fileName)).ifPresent(found::add));
        return found.size() == PublishedTable.instances().size();
    }

    /** Leaves out the instances of more than so many nodes, and lists them with the problems. */
    Suite upTo(int mostNodes, String whose) {
        Predicate<Entry> fits = entry -> entry.instance().size() <= mostNodes;
        String reason = ": skipped, since " + whose + " takes at most " + Numbers.count(mostNodes, "node");
        Stream<String> skipped = entries.stream().filter(fits.negate()).map(entry -> entry.name() + reason);
        return new Suite(
                name,
                entries.stream().filter(fits).toList(),
                Stream.concat(problems.stream(), skipped).toList());
    }

    public Suite unrounded() {
        Stream<Entry> unrounded = entries.stream()
                .map(entry -> new Entry(entry.name(), entry.instance().withRounding(false)));
        return new Suite(name, unrounded.toList(), problems);
    }

    /** Takes a cost ratio of every instance in one layout, on the calling thread. */
    public Ratios ratios(
            Layout layout, long seed, ToDoubleBiFunction<Instance, Progress> costRatio, Progress progress) {
        return new Ratios(IntStream.range(0, entries.size())
                .mapToObj(at -> costRatio.applyAsDouble(
                        layout.apply(entries.get(at).instance(), seed), progress.share(at, entries.size())))
                .toList());
    }
}
