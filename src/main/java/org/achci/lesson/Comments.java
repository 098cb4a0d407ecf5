package org.achci.lesson;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the HTML comments in Markdown, which are an author's private notes. Markdown's own rule would show one that
 * starts within a line and has several paragraphs. Here a comment runs to its end wherever it starts, except in code.
 */
public final class Comments {
    private static final String FENCED_CODE = "^[ \\t>]*+(?:(?:[-*+]|\\d++[.)])[ \\t]++)?+"
            + "(?<fence>`{3,}+(?=[^`\\n]*+$)|~{3,}+).*?(?:\\n[ \\t>]*+\\k<fence>[`~]*+\\h*+$|\\z)";
    private static final String INLINE_CODE = "(?<ticks>`++)(?:[^\\n]{1,4000}?(?<!`)\\k<ticks>(?!`))?";
    private static final String ESCAPE = "\\\\\\p{Punct}";
    private static final String COMMENT = "<!(?=--).*?(?:-->|\\z)";

    /** Code is matched too, so that the search passes over it. */
    private static final Pattern CODE_OR_COMMENT = Pattern.compile(
            String.join("|", FENCED_CODE, INLINE_CODE, ESCAPE, COMMENT + "[ \\t]*+"),
            Pattern.MULTILINE | Pattern.DOTALL | Pattern.UNIX_LINES);

    private Comments() {}

    /** Each comment comes with the blanks after it. One that is never closed runs to the end of the text. */
    public static Stream<MatchResult> in(String text) {
        return CODE_OR_COMMENT.matcher(text).results().filter(Comments::isComment);
    }

    public static String replaced(String text, Function<MatchResult, String> replacement) {
        return CODE_OR_COMMENT
                .matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(isComment(found) ? replacement.apply(found) : found.group()));
    }

    /** Returns the text without its comments. A comment between two blanks leaves one of them. */
    public static String removed(String text) {
        return replaced(text, comment -> {
            boolean blankBefore = comment.start() == 0 || Character.isWhitespace(text.charAt(comment.start() - 1));
            return comment.group().endsWith(">") || blankBefore ? "" : " ";
        });
    }

    private static boolean isComment(MatchResult found) {
        return found.group().startsWith("<!--");
    }
}
