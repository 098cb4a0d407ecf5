package org.achci.format;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Tells a lesson from an instance by its first bytes. */
public final class LessonSigns {
    /** A scene block counts too, so that a lesson which lacks its front matter is told so. */
    private static final Pattern SIGN = Pattern.compile("(?im)^(?:achci-lesson[ \\t]*+:|```[ \\t]*+scene[ \\t]*+$)");

    private LessonSigns() {}

    /** The signs are ASCII, so dropping all other bytes finds them in UTF-16 as well. */
    public static boolean in(byte[] start) {
        String ascii = new String(start, StandardCharsets.ISO_8859_1).replaceAll("[^\\x01-\\x7F]++", "");
        return SIGN.matcher(ascii.lines().map(String::strip).collect(joining("\n")))
                .find();
    }
}
