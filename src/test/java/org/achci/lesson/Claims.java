package org.achci.lesson;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of a scene, with a record of which of their numbers have been checked. */
final class Claims {
    /** "One" is missing, as it is mostly a pronoun. */
    private static final Map<String, Integer> SPELT = Map.ofEntries(
            Map.entry("two", 2),
            Map.entry("twice", 2),
            Map.entry("three", 3),
            Map.entry("four", 4),
            Map.entry("five", 5),
            Map.entry("six", 6),
            Map.entry("seven", 7),
            Map.entry("eight", 8),
            Map.entry("nine", 9),
            Map.entry("ten", 10),
            Map.entry("twenty", 20),
            Map.entry("fifty", 50),
            Map.entry("sixty", 60));

    /** A digit that follows a letter is part of a label, such as P1. */
    private static final String NUMBER = "\\b(\\d+(?:[,.]\\d+)*|(?i:" + String.join("|", SPELT.keySet()) + "))\\b";

    private final String text;
    private final BitSet checked = new BitSet();

    Claims(String text) {
        this.text = text;
    }

    /** Asserts that the words have this phrase, with each value in place of a {}, as exactly as it is written there. */
    void says(String phrase, Number... values) {
        Matcher found = Pattern.compile(
                        Stream.of(phrase.split("\\{}", -1)).map(Pattern::quote).collect(joining(NUMBER)))
                .matcher(text);
        assertThat(found.find()).as("\"%s\" is in: %s", phrase, text).isTrue();
        assertThat(found.groupCount()).as(phrase).isEqualTo(values.length);
        for (int at = 0; at < values.length; at++) {
            BigDecimal written = parse(found.group(at + 1));
            assertThat(values[at].doubleValue())
                    .as(found.group())
                    .isCloseTo(written.doubleValue(), within(written.ulp().doubleValue() / 2));
            checked.set(found.start(at + 1));
        }
    }

    /** Asserts that the words have this phrase, and that what it claims is true. It accounts for no number. */
    void holds(String phrase, boolean truth) {
        assertThat(text).contains(phrase);
        assertThat(truth).as(phrase).isTrue();
    }

    /** The numbers that no call of {@link #says} has checked. */
    List<String> unchecked() {
        return Pattern.compile(NUMBER)
                .matcher(text)
                .results()
                .filter(number -> !checked.get(number.start()))
                .map(MatchResult::group)
                .toList();
    }

    private static BigDecimal parse(String number) {
        Integer spelt = SPELT.get(number.toLowerCase(Locale.ROOT));
        return spelt == null ? new BigDecimal(number.replace(",", "")) : BigDecimal.valueOf(spelt);
    }
}
