package org.achci.marking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.achci.problem.Instance;
import org.achci.solve.Progress;

/** The instances of a class. Each hand-in is marked against the one that its path or its text names. */
public final class InstanceFolder {
    private static final String BETWEEN_WORDS = "[^\\p{L}\\p{N}]";

    /** An instance goes by its sheet's number if it has one, and otherwise by the words of its name. */
    private record Entry(Path file, Reading reading, Optional<SheetName> sheet, Pattern words) {}

    private final List<Entry> entries = new ArrayList<>();

    /**
     * Reads a folder, and passes over the files that are no instances.
     *
     * @throws InputException if it has none
     */
    public InstanceFolder(Path folder) {
        FolderOrArchive.visit(folder, (file, content) -> {
            try {
                if (content.get() instanceof Reading reading) {
                    entries.add(entryOf(file, reading));
                }
            } catch (InputException e) {
                // The sheets' PDFs may lie here too. A hand-in that names this file is told that it has no instance.
            }
        });
        if (entries.isEmpty()) {
            throw new FileException(folder.toString(), "there are no instances in this folder");
        }
    }

    private static Entry entryOf(String file, Reading reading) {
        String stem = FileNames.stem(file);
        String own = reading.instance().name();
        // A bare number is looked for as a sheet's, as every tour by numbers has it too.
        Optional<SheetName> sheet = SheetName.allIn((stem.matches("\\d+") ? "sheet " : "") + stem + "\n" + own).stream()
                .findFirst();
        String words = Arrays.stream((stem.startsWith("sheet-") ? own : stem).split(BETWEEN_WORDS + "+"))
                .collect(Collectors.joining(BETWEEN_WORDS + "?", "(?iu)(?<![\\p{L}\\p{N}])", "(?![\\p{L}\\p{N}])"));
        return new Entry(Path.of(file), reading, sheet, Pattern.compile(words));
    }

    public List<Path> files() {
        return entries.stream().map(Entry::file).toList();
    }

    /** Returns a row for each hand-in, in their order. An instance is solved only if one names it. */
    public List<MarkedTour> mark(List<HandInFile> handIns, Setup setup, TourMethod method, Progress progress) {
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
                Reading reading = named.reading();
                if (setup.leavesPlain(reading)) {
                    throw Setup.needsLayout(file);
                }
                setup.requireUsable(file.toString(), reading);
                Instance source = setup.source(reading);
                Instance laidOut =
                        setup.layoutFor(source).apply(source, setup.seedOrDefault(), setup.capacityFor(reading));
                return new Marking(Contest.of(laidOut, method, part), reading.unchecked());
            });
            rows.addAll(marking.mark(List.of(handIn.read(marking.instance())), part));
        }
        return rows;
    }

    private Entry namedBy(String words) {
        List<SheetName> sheets = SheetName.allIn(words);
        List<Entry> named = entries.stream()
                .filter(entry -> entry.sheet()
                        .map(own -> !sheets.isEmpty() && sheets.stream().allMatch(own::mayBe))
                        .orElseGet(() -> entry.words().matcher(words).find()))
                .toList();
        if (named.size() == 1) {
            return named.get(0);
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
