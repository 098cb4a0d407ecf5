package org.achci.marking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.achci.format.FolderOrArchive;
import org.achci.format.HandInFile;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.SheetName;
import org.achci.format.text.FileException;
import org.achci.format.text.FileNames;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.solve.Progress;

/** The instances of a class. Each hand-in is marked against the one that its path or its text names. */
public final class InstanceFolder {
    private static final String BETWEEN_WORDS = "[^\\p{L}\\p{N}]";

    /**
     * A file of the folder. It goes by its sheet's number if it has one, and otherwise by the words of its name.
     *
     * @param fault why it cannot be read, if it has no reading
     */
    private record Entry(
            Path file, Optional<Reading> reading, String fault, Optional<SheetName> sheet, Pattern words) {}

    private final List<Entry> entries = new ArrayList<>();

    /**
     * Reads a folder. It may have other files too, such as the sheets' PDFs.
     *
     * @throws InputException if it has no instance
     */
    public InstanceFolder(Path folder) {
        FolderOrArchive.visit(folder, (file, content) -> {
            try {
                if (content.get() instanceof Reading reading) {
                    entries.add(entryOf(file, Optional.of(reading), ""));
                }
            } catch (InputException e) {
                entries.add(entryOf(file, Optional.empty(), String.valueOf(e.getMessage())));
            }
        });
        if (files().isEmpty()) {
            String cause = entries.isEmpty() ? "" : ". " + entries.get(0).fault();
            throw new FileException(folder.toString(), "there are no instances in this folder" + cause);
        }
    }

    private static Entry entryOf(String file, Optional<Reading> reading, String fault) {
        String stem = FileNames.stem(file);
        String own = reading.map(read -> read.instance().name()).orElse(stem);
        // A bare number is looked for as a sheet's, as every tour by numbers has it too.
        Optional<SheetName> sheet = SheetName.allIn((stem.matches("\\d+") ? "sheet " : "") + stem + "\n" + own).stream()
                .findFirst();
        String words = Arrays.stream((stem.startsWith("sheet-") ? own : stem).split(BETWEEN_WORDS + "+"))
                .collect(Collectors.joining(BETWEEN_WORDS + "?", "(?iu)(?<![\\p{L}\\p{N}])", "(?![\\p{L}\\p{N}])"));
        return new Entry(Path.of(file), reading, fault, sheet, Pattern.compile(words));
    }

    /** The files that are instances. */
    public List<Path> files() {
        return entries.stream()
                .filter(entry -> entry.reading().isPresent())
                .map(Entry::file)
                .toList();
    }

    /** Whether an instance has no constraints, and so needs a layout. */
    public boolean anyPlain() {
        return entries.stream().flatMap(entry -> entry.reading().stream()).anyMatch(Setup.DEFAULT::leavesPlain);
    }

    /**
     * Returns a row for each hand-in, in their order. An instance is solved only if one names it.
     *
     * @param setups gives the setup with which each instance is used
     */
    public List<MarkedTour> mark(
            List<HandInFile> handIns, Function<Reading, Setup> setups, TourMethod method, Progress progress) {
        Map<Path, Marking> markings = new HashMap<>();
        List<MarkedTour> rows = new ArrayList<>();
        for (HandInFile handIn : handIns) {
            double done = (double) rows.size() / handIns.size();
            Progress part = progress.part(done, done);
            Entry named;
            try {
                named = namedBy(handIn.words());
            } catch (InputException e) {
                rows.add(new MarkedTour(handIn.unread(e), Optional.empty(), List.of(), Optional.empty()));
                continue;
            }
            Marking marking = markings.computeIfAbsent(named.file(), file -> {
                Reading reading = named.reading().orElseThrow();
                Setup setup = setups.apply(reading);
                if (setup.leavesPlain(reading)) {
                    throw Setup.needsLayout(file);
                }
                setup.requireUsable(file.toString(), reading);
                return new Marking(Contest.of(setup.instance(reading), method, part), reading.unchecked());
            });
            rows.addAll(marking.mark(List.of(handIn.read(marking.instance())), part));
        }
        return rows;
    }

    private Entry namedBy(String words) {
        List<SheetName> sheets = SheetName.allIn(words);
        List<Entry> matching = entries.stream()
                .filter(entry -> entry.sheet()
                        .map(own -> !sheets.isEmpty() && sheets.stream().allMatch(own::mayBe))
                        .orElseGet(() -> entry.words().matcher(words).find()))
                .toList();
        List<Entry> named =
                matching.stream().filter(entry -> entry.reading().isPresent()).toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        if (named.isEmpty() && !matching.isEmpty()) {
            throw new InputException(
                    "its instance cannot be read: " + matching.get(0).fault());
        }
        List<?> names =
                named.isEmpty() ? sheets : named.stream().map(Entry::file).toList();
        if (names.isEmpty()) {
            throw new InputException("it names no sheet or instance, in its path or in text that can be read");
        }
        String listed = names.stream().map(Object::toString).collect(Collectors.joining(" and "));
        throw new InputException("it names " + listed
                + (names.size() > 1 ? ", but must name just one" : ", which is not among the instances"));
    }
}
