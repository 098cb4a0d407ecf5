package org.achci.format.tsplib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Remarks;
import org.achci.format.text.TextFile;
import org.achci.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An index of a TSPLIB file: its keys, and the positions of its sections. Keys may come in any order, even after the
 * section that they describe, so all of them are collected before any section is read.
 */
final class TsplibFile {
    private static final Set<String> KEYS = Set.of(
            "NAME",
            "TYPE",
            "COMMENT",
            "DIMENSION",
            "CAPACITY",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "EDGE_DATA_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE",
            "ACHCI_FORMAT",
            "METRIC",
            "ROUNDING",
            "PATH_END",
            "POSITIONS");
    private static final Pattern HEADING = Pattern.compile("([A-Za-z][A-Za-z0-9_]*+)(?:\\s*+(:)|\\s|$)");
    private static final int MOST_HEADINGS = 1_000;

    /** Matches a key with its value. A name with two numbers after it is more likely a point. */
    private static final Pattern ANY_KEY = Pattern.compile("[A-Za-z]\\w*+\\s*+:\\D*+[\\d.]*+\\D*+");

    /**
     * A section's heading, its range among the lines that {@link TextFile#visitPieces} passes, and its counts of rows and
     * values.
     */
    static final class Section {
        final Line heading;
        private final int first;
        private int last;
        long rows;
        long values;

        Section(Line heading, int first) {
            this.heading = heading;
            this.first = first;
        }
    }

    private final TextFile text;
    /** The value of each key, with the number of its line. */
    private final Map<String, Line> keys = new LinkedHashMap<>();

    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private @Nullable Section currentSection;
    private int linesSeen;
    private boolean ended;
    final List<String> comments = new ArrayList<>();

    /** The number of the first line after EOF, and that of the first such line with data. Each is 0 if there is none. */
    int firstLineAfterEnd;

    int firstDataAfterEnd;

    private TsplibFile(TextFile text) {
        this.text = text;
    }

    /**
     * Returns whether the first lines look like TSPLIB. A section heading or a distinctive key is enough. Keys such as
     * NAME and TYPE could also head a table, so they count only with a colon, and only if there are three or nothing
     * else. A head that is filled with keys that we do not know counts too.
     */
    static boolean recognises(List<Line> head) {
        long commonKeys = 0;
        for (Line line : head) {
            Matcher heading = HEADING.matcher(line.text());
            if (heading.lookingAt()) {
                String name = upper(heading.group(1));
                boolean alone = line.fields().size() <= 3;
                if (name.endsWith("_SECTION")
                        || (KEYS.contains(name) && alone && (name.contains("_") || name.equals("DIMENSION")))) {
                    return true;
                }
                commonKeys += KEYS.contains(name) && heading.group(2) != null ? 1 : 0;
            }
        }
        return commonKeys > 2
                || commonKeys == head.size()
                || (head.size() == TextFile.LINES_OF_HEAD
                        && head.stream().map(Line::text).allMatch(ANY_KEY.asMatchPredicate()));
    }

    static TsplibFile scan(TextFile text) {
        TsplibFile file = new TsplibFile(text);
        text.visitPieces(file::take);
        return file;
    }

    static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    Remarks remarks() {
        return text.remarks();
    }

    String stem() {
        return text.stem();
    }

    Optional<Line> key(String name) {
        return Optional.ofNullable(keys.get(name)).filter(value -> !value.text().isEmpty());
    }

    /**
     * Returns the first word of a key's value in upper case, which drops any remark after it. It is empty if the key is
     * missing.
     */
    String word(String name) {
        return key(name).map(value -> upper(value.fields().get(0))).orElse("");
    }

    /** Returns an error on the line of the named key or section, or without a line if the file has neither. */
    InputException error(String name, String cause) {
        return key(name)
                .or(() -> section(name).map(section -> section.heading))
                .map(line -> line.error(cause))
                .orElseGet(() -> new InputException(cause));
    }

    OptionalLong dimension() {
        return key("DIMENSION").stream()
                .mapToLong(value -> value.count(0, "DIMENSION"))
                .findFirst();
    }

    /** Returns the CAPACITY, if it is a finite number above 0. */
    OptionalDouble capacity() {
        return Stream.of(word("CAPACITY"))
                .filter(Numbers::isNumber)
                .mapToDouble(Numbers::toDouble)
                .filter(capacity -> capacity > 0 && Double.isFinite(capacity))
                .findAny();
    }

    Optional<Section> section(String name) {
        return Optional.ofNullable(sections.get(name));
    }

    boolean has(String section) {
        return sections.containsKey(section);
    }

    /** Passes each row of a section to the reader. It does nothing if the file has no such section. */
    void rows(String name, Consumer<Line> reader) {
        Section section = sections.get(name);
        if (section == null) {
            return;
        }
        read.add(name);
        if (!section.heading.text().isEmpty()) {
            section.heading.check(() -> reader.accept(section.heading));
        }
        AtomicInteger passed = new AtomicInteger();
        text.visitPieces(line -> {
            if (passed.incrementAndGet() >= section.first && passed.get() <= section.last) {
                reader.accept(line);
            }
            return passed.get() < section.last;
        });
    }

    /** Passes on the fields of each row of a section, which must match a form such as "id demand". A closing -1 is no row. */
    void records(String name, String form, BiConsumer<Line, List<String>> reader) {
        rows(name, row -> {
            if (!row.text().equals("-1")) {
                reader.accept(row, row.fields(form));
            }
        });
    }

    /** Returns the names of the keys that have no effect, and then those of the sections that have not been read. */
    List<String> unread() {
        Predicate<String> unused = key ->
                key.equals("CAPACITY") ? capacity().isEmpty() : key.equals("EDGE_DATA_FORMAT") || !KEYS.contains(key);
        return Stream.concat(
                        keys.keySet().stream().filter(unused),
                        sections.keySet().stream().filter(name -> !read.contains(name)))
                .toList();
    }

    private boolean take(Line line) {
        linesSeen++;
        Matcher heading = HEADING.matcher(line.text());
        String name = heading.lookingAt() ? upper(heading.group(1)) : "";
        if (ended) {
            firstLineAfterEnd = firstLineAfterEnd > 0 ? firstLineAfterEnd : line.number();
            boolean row = line.fields().size() > 1 && line.fields().stream().allMatch(Numbers::isNumber);
            boolean data = row || name.endsWith("_SECTION") || (KEYS.contains(name) && !name.equals("COMMENT"));
            firstDataAfterEnd = data ? line.number() : 0;
            return !data;
        }
        if (name.equals("EOF")) {
            ended = true;
        } else if (name.endsWith("_SECTION")) {
            takeSection(name, rest(line, heading));
        } else if (KEYS.contains(name) || (!name.isEmpty() && (heading.group(2) != null || currentSection == null))) {
            takeKey(name, rest(line, heading));
        } else if (currentSection != null) {
            takeRow(currentSection, line);
        } else if (!line.text().startsWith("#")) {
            throw line.error(Line.quote(line.text())
                    + " is in no section; a heading such as NODE_COORD_SECTION must come before it");
        }
        if (keys.size() + sections.size() > MOST_HEADINGS) {
            throw line.error("more keys and sections than the limit of 1,000");
        }
        return true;
    }

    private void takeSection(String name, Line rest) {
        Section section = new Section(rest, linesSeen + 1);
        if (sections.put(name, section) != null) {
            throw rest.error("a second " + name);
        }
        currentSection = section;
        if (!rest.text().isEmpty()) {
            takeRow(section, rest);
        }
    }

    private void takeKey(String name, Line value) {
        currentSection = null;
        if (name.equals("COMMENT") && comments.size() < MOST_HEADINGS) {
            comments.add(value.text());
        }
        Line earlier = keys.putIfAbsent(name, value);
        if (earlier != null
                && KEYS.contains(name)
                && !name.equals("COMMENT")
                && !earlier.text().equalsIgnoreCase(value.text())) {
            throw value.error(name + " is " + Line.quote(value.text()) + " here, but " + Line.quote(earlier.text())
                    + " on line " + earlier.number());
        }
    }

    private void takeRow(Section section, Line row) {
        section.last = linesSeen;
        section.rows++;
        section.values += row.tokens().countTokens();
    }

    private static Line rest(Line line, Matcher heading) {
        return new Line(line.number(), line.text().substring(heading.end()).strip());
    }
}
