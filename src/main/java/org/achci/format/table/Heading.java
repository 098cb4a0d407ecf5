package org.achci.format.table;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One column's heading, split into words so that it is recognised in any spelling and order: "XCOORD.", "stop_lat",
 * "Lon (deg)".
 *
 * @param key the heading in lower case without units and filler words, so that "X coordinate (m)" gives "x"
 */
record Heading(String text, String key, List<String> words) {
    /** Which of an order's two places a heading is about. */
    enum Side {
        NONE,
        FROM,
        TO
    }

    /**
     * How surely a heading names a coordinate, from most to least: "x", "easting", "stop_x". A table's surest headings
     * are used.
     */
    enum Rank {
        PLAIN,
        SYNONYM,
        QUALIFIED
    }

    private static final Map<Column, Set<String>> AXES = Map.of(
            Column.X, Set.of("x", "easting", "eastings", "east", "rechtswert"),
            Column.Y, Set.of("y", "northing", "northings", "north", "hochwert"),
            Column.LAT, Set.of("lat", "latitude", "latitud", "breite", "breitengrad"),
            Column.LON, Set.of("lon", "lng", "long", "longitude", "longitud", "länge", "längengrad"));
    private static final Set<String> PLAIN = Set.of("x", "y", "lat", "latitude", "lon", "lng", "long", "longitude");
    private static final Set<String> FROM =
            Set.of("pickup", "pick", "pu", "from", "start", "origin", "orig", "source", "src", "collection");
    private static final Set<String> TO =
            Set.of("dropoff", "drop", "delivery", "deliver", "do", "to", "end", "destination", "dest", "dst", "target");
    private static final Set<String> DECORATION = Set.of(
            "coord",
            "coords",
            "coordinate",
            "coordinates",
            "koordinate",
            "pos",
            "position",
            "deg",
            "degrees",
            "dd",
            "decimal",
            "m",
            "km",
            "axis");
    /** Words that make a heading something other than a coordinate, as in "x_error". */
    private static final Set<String> DERIVED = Set.of(
            "err",
            "error",
            "sd",
            "std",
            "sigma",
            "min",
            "max",
            "delta",
            "d",
            "offset",
            "speed",
            "velocity",
            "vel",
            "size",
            "scale",
            "accuracy");

    private static final Set<String> NAMES = Set.of("name", "label", "city", "town", "place");
    private static final Set<String> IDS = Set.of("id", "no", "nr", "number", "node", "order", "stop", "customer");
    private static final Set<String> PARTNER =
            Set.of("pickup", "pick", "up", "delivery", "dropoff", "drop", "off", "index", "idx", "sibling");
    private static final Set<String> TYPES = Set.of("type", "kind", "action", "role", "activity");
    private static final Set<String> ORDERS = Set.of("order", "request", "pair", "job", "shipment", "trip", "ride");

    private static final Set<String> PARENTS =
            Set.of("after", "predecessor", "predecessors", "pred", "parent", "parents");
    private static final Set<String> LOADS = Set.of("load", "demand", "quantity", "qty", "amount", "weight");
    /** Words for a relation between rows, other than those that name a row's parents. */
    private static final Pattern RELATION = Pattern.compile(
            "before|prece(des?|ded|dences?)|follows?|succ(essors?)?|child|depend(s|ency|encies)|requires|prereq\\w*|pair(s|ed)?|partner|sibling");

    private static final Set<String> FILLERS =
            Set.of("must", "be", "come", "comes", "visit", "visited", "on", "by", "with", "to", "of", "name", "index");
    /** Words that can be the second of a two-word heading, as in "due date". */
    private static final Set<String> ENDINGS = Set.of("id", "no", "nr", "number", "name", "time", "date", "off", "up");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[].*");
    private static final Pattern PLAIN_DECORATION = Pattern.compile("[^a-z]|coord(inate)?|deg(rees)?");
    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern KNOWN = Pattern.compile(
            Stream.concat(AXES.values().stream(), Stream.of(FROM, TO, DECORATION, Set.of("stop", "id", "name")))
                    .flatMap(Set::stream)
                    .filter(word -> !word.equals("m"))
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .collect(joining("|")));
    private static final int LONGEST = 80;

    static Heading of(String text) {
        return new Heading(
                text,
                keyOf(text),
                text.length() > LONGEST
                        ? List.of()
                        : BETWEEN_WORDS
                                .splitAsStream(text)
                                .filter(word -> !word.isEmpty())
                                .map(Heading::lower)
                                .flatMap(Heading::splitKnownWords)
                                .toList());
    }

    /**
     * Returns the one axis that the heading names, or {@link Column#UNUSED}. Latitude and longitude win over compass
     * words, as in "lat (north)".
     */
    Column axis() {
        if (PLAIN.contains(key)) {
            return axisOf(key).orElseThrow();
        }
        List<Column> axes =
                words.stream().flatMap(word -> axisOf(word).stream()).distinct().toList();
        List<Column> angles = axes.stream()
                .filter(axis -> axis == Column.LAT || axis == Column.LON)
                .toList();
        List<Column> named = angles.isEmpty() ? axes : angles;
        return named.size() == 1 && words.stream().noneMatch(DERIVED::contains) ? named.get(0) : Column.UNUSED;
    }

    Rank rank() {
        return PLAIN.contains(key) ? Rank.PLAIN : qualifier().isEmpty() ? Rank.SYNONYM : Rank.QUALIFIED;
    }

    /** Returns the words that say whose coordinate this is, such as "stop" in "stop_lat". */
    List<String> qualifier() {
        return words.stream()
                .filter(word -> axisOf(word).isEmpty() && !DECORATION.contains(word))
                .toList();
    }

    Side side() {
        boolean from = words.stream().anyMatch(FROM::contains);
        return from == words.stream().anyMatch(TO::contains) ? Side.NONE : from ? Side.FROM : Side.TO;
    }

    /** Returns the digit in a heading such as "x1", or −1 if it has none. */
    int digit() {
        return qualifier().size() == 1 && qualifier().get(0).matches("[0-9]")
                ? Integer.parseInt(qualifier().get(0))
                : -1;
    }

    /** Returns whether the heading is just this word, apart from letter case, punctuation and a unit. */
    boolean is(String word) {
        return key.equals(word);
    }

    boolean isName() {
        return !words.isEmpty() && NAMES.contains(words.get(words.size() - 1)) && side() == Side.NONE;
    }

    boolean isId() {
        return !words.isEmpty() && IDS.contains(words.get(words.size() - 1)) && side() == Side.NONE;
    }

    /** Returns whether the heading names a stop's partner on the given side, as "pickup" and "delivery_id" do. */
    boolean isPartner(Side side) {
        return side() == side && words.stream().allMatch(word -> PARTNER.contains(word) || IDS.contains(word));
    }

    /** Returns whether the column lists a node's parents, as "after" and "parent_id" do. */
    boolean isParents() {
        return PARENTS.contains(key.replaceFirst("(ids?|name|node)$", ""));
    }

    /** Returns whether the heading suggests constraints of some kind, as "must come before" and "partner_id" do. */
    boolean isRelation() {
        List<String> telling = words.stream()
                .filter(word -> !FILLERS.contains(word) && !IDS.contains(word))
                .toList();
        return !telling.isEmpty()
                && telling.stream().allMatch(word -> RELATION.matcher(word).matches() || PARENTS.contains(word));
    }

    boolean isAmount() {
        return LOADS.contains(key);
    }

    boolean isType() {
        return !words.isEmpty() && TYPES.contains(words.get(words.size() - 1));
    }

    boolean isOrder() {
        return !words.isEmpty()
                && ORDERS.contains(words.get(0))
                && words.stream().skip(1).allMatch(IDS::contains);
    }

    /** Returns whether the heading has a role as it is, so that it needs no further word. */
    boolean standsAlone() {
        return axis() != Column.UNUSED || is("name") || is("id") || isParents();
    }

    /** Returns whether this word is part of the heading before it, in a header whose cells are separated by blanks. */
    boolean continues(Heading before) {
        boolean ornament = BRACKETS.matcher(text).matches() || (!words.isEmpty() && DECORATION.containsAll(words));
        if (ornament || before.standsAlone()) {
            return ornament;
        }
        return (words.size() == 1 && ENDINGS.contains(words.get(0)))
                || (before.side() != Side.NONE && axis() != Column.UNUSED);
    }

    private static String keyOf(String text) {
        String bare = BRACKETS.matcher(text).replaceFirst("");
        return bare.chars().anyMatch(Character::isDigit)
                ? ""
                : PLAIN_DECORATION.matcher(lower(bare)).replaceAll("");
    }

    private static Optional<Column> axisOf(String word) {
        return AXES.entrySet().stream()
                .filter(axis -> axis.getValue().contains(word))
                .map(Map.Entry::getKey)
                .findAny();
    }

    /** Splits a word that consists entirely of known words, such as "pickuplat". Any other word stays whole. */
    private static Stream<String> splitKnownWords(String word) {
        List<String> parts = KNOWN.matcher(word)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
        return String.join("", parts).equals(word) ? parts.stream() : Stream.of(word);
    }

    /** Converts to lower case, and treats the Turkish dotted and dotless i as a plain i. */
    private static String lower(String text) {
        return text.replace('ı', 'i').replace('İ', 'i').toLowerCase(Locale.ROOT);
    }
}
