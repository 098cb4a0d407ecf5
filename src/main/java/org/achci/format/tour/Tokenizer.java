package org.achci.format.tour;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.tour.Word.Kind;
import org.achci.problem.Instance;

/** Splits a text into words. A label is one word whatever marks it has, and any other mark only separates words. */
final class Tokenizer {
    private static final int LONGEST = 100;
    private static final Pattern WORD =
            Pattern.compile("\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d{1,2})?(?![\\p{L}\\d])|[\\p{L}\\p{M}\\d]++");

    /** Initials, the letter or number of a question or sheet, and a stated length all look like nodes, but are none. */
    private static final Pattern NO_NODE = Pattern.compile("(?i)(?<!\\.)(?:\\p{L}\\.){2,3}(?!\\p{L}\\b)"
            + "|^(?-i:[a-z](?:[.)]?(?=\\s++[A-Z\\d])|\\)))"
            + "|(?:(?:work)?sheet|question|exercise|problem|task|part|seed|group|page|step) ?#?\\d++|part [a-z]\\b"
            + "|(?:length|cost|distance|total|objective)(?: is| of)?[\\s:=,;]*+"
            + "(?<length>\\d++(?:,\\d{3}\\b)*+(?:\\.\\d++)?+)(?![\\s,;>→–-]*+\\d)");

    /** Word's arrows become "à" and "è" when they lose their font. */
    private static final Pattern LINK = Pattern.compile("(?i:to|then|and|go|back)|[àè]");

    private static final Pattern NUMBERED_LIST = Pattern.compile("\\b1[.)] [^\\s.)]++ 2[.)] [^\\s.)]++ 3[.)] ");
    private static final Pattern REMARK = Pattern.compile("(?i)\\((?:depot|start|end)\\)");
    private static final Pattern TERMINATOR = Pattern.compile("(?<!\\S)-1$");

    private final int size;
    private final Map<String, String> labels = new HashMap<>();
    private final SortedSet<Integer> labelLengths = new TreeSet<>(Comparator.reverseOrder());
    private final boolean numbered;
    private final List<Word> all = new ArrayList<>();
    private final List<String> lengths = new ArrayList<>();

    Tokenizer(List<Line> lines, Instance instance) {
        size = instance.size();
        numbered = instance.labels().stream().anyMatch(Numbers::isNumber);
        instance.labels().forEach(label -> labels.put(normal(label), label));
        for (String label : instance.labels()) {
            labels.putIfAbsent(Ids.plain(normal(label).toLowerCase(Locale.ROOT)), label);
            labelLengths.add(normal(label).length());
        }
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            boolean last = at + 1 == lines.size();
            String text = normal(line.text());
            if (!labels.containsKey("-1") && (last || lines.get(at + 1).text().equals("EOF"))) {
                text = TERMINATOR.matcher(text).replaceFirst("");
            }
            boolean blankFollows = !last && lines.get(at + 1).number() > line.number() + 1;
            // The items of "1. S 2. A 3. B" count as lines of their own.
            for (String item :
                    NUMBERED_LIST.matcher(text).find() ? text.split(" (?=\\d+[.)] )") : new String[] {text}) {
                int before = all.size();
                split(line.number(), item);
                if (all.size() > before) {
                    appendMark(blankFollows && text.endsWith(item) ? "\n\n" : "\n");
                }
            }
        }
    }

    List<Word> all() {
        return all;
    }

    /** Returns each number that the text calls a length or a cost. */
    List<String> lengths() {
        return lengths;
    }

    private void split(int line, String text) {
        Matcher word = WORD.matcher(text);
        Matcher noNode = NO_NODE.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        Matcher remark = REMARK.matcher(text);
        int first = all.size();
        for (int at = 0; at < text.length(); ) {
            boolean isWord = word.region(at, text.length()).lookingAt();
            int end = isWord ? word.end() : at + 1;
            int labelEnd = labelEnd(text, at, end);
            if (noNode.region(at, text.length()).lookingAt() && (noNode.end() > labelEnd || noNode.end() == 1)) {
                Optional.ofNullable(noNode.group("length")).ifPresent(length -> lengths.add(length.replace(",", "")));
                end = noNode.end();
                add(line, "", Kind.OTHER, false);
            } else if (labelEnd > at) {
                end = labelEnd;
                take(line, text.substring(at, end));
            } else if (remark.region(at, text.length()).lookingAt()) {
                end = remark.end();
            } else if (at == 0 && text.matches("#\\D.*")) {
                return;
            } else if (isWord && isRunTogether(word.group(), end - at == text.length())) {
                word.group().chars().forEach(letter -> take(line, Character.toString(letter)));
            } else if (isWord && !LINK.matcher(word.group()).matches()) {
                take(line, word.group());
            } else if (all.size() > first && " \t\"'“”„".indexOf(text.charAt(at)) < 0) {
                appendMark(text.substring(at, end));
            }
            at = end;
        }
    }

    /** Returns the end of the longest label that starts here and cuts no word in two, or the start if there is none. */
    private int labelEnd(String text, int start, int least) {
        for (int length : labelLengths) {
            int end = start + length;
            if (end >= least
                    && end <= text.length()
                    && !isInWord(text, end)
                    && !isInWord(text, start - 1)
                    && label(text.substring(start, end)).isPresent()) {
                return end;
            }
        }
        return start;
    }

    private static boolean isInWord(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
    }

    /** Recognises "SGEAS". Within a sentence it must be in capitals, since "based" is no tour. */
    private boolean isRunTogether(String word, boolean alone) {
        List<String> letters = word.chars().mapToObj(Character::toString).toList();
        long known = letters.stream()
                .flatMap(letter -> label(letter).stream())
                .distinct()
                .count();
        return !numbered
                && (alone || word.equals(word.toUpperCase(Locale.ROOT)))
                && 4 * known >= 3L * size
                && letters.stream().filter(letter -> label(letter).isEmpty()).count() <= 1;
    }

    private void take(int line, String typed) {
        boolean number = Numbers.isNumber(typed);
        String plain = number && typed.length() < LONGEST
                ? new BigDecimal(typed).stripTrailingZeros().toPlainString()
                : typed;
        Optional<String> label = label(typed).or(() -> label(plain));
        if (label.isPresent()) {
            add(line, label.get(), numbered ? Kind.NUMBER : Kind.LABEL, true);
        } else if (number) {
            boolean small = Numbers.isDigits(plain) && Numbers.toDouble(plain) <= 2 * size;
            add(line, small ? plain : typed, Kind.NUMBER, small);
        } else {
            boolean slip = !numbered && labelLengths.first() == 1 && typed.matches("[A-Z]");
            add(line, typed, slip ? Kind.LABEL : Kind.OTHER, slip);
        }
    }

    private void add(int line, String text, Kind kind, boolean nodeLike) {
        all.add(new Word(line, all.size(), text, kind, nodeLike, ""));
    }

    private void appendMark(String mark) {
        Word last = all.remove(all.size() - 1);
        // A ruled line of any length is as good as its last few marks.
        String after = last.after().substring(Math.max(0, last.after().length() - LONGEST)) + mark;
        all.add(new Word(last.line(), last.index(), last.text(), last.kind(), last.nodeLike(), after));
    }

    private Optional<String> label(String typed) {
        return Optional.ofNullable(labels.getOrDefault(typed, labels.get(typed.toLowerCase(Locale.ROOT))));
    }

    /** Undoes what a word processor does to blanks, accents and apostrophes. */
    private static String normal(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[‘’]", "'");
    }
}
