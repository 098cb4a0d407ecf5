package org.achci.method;

import java.util.Locale;

/**
 * What a method is called.
 *
 * @param id on the command line and in result files. All variants of a method share it.
 * @param title in menus and headings, where it marks what is ours and not the paper's
 * @param noun within a sentence
 */
public record MethodName(String id, String title, String noun) {
    public static final MethodName ACHCI = new MethodName("achci", "ACHCI", "ACHCI");
    public static final MethodName NN = new MethodName("nn", "Nearest neighbour (NN)", "NN");

    /** The noun at the start of a sentence. */
    public String subject() {
        return noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1);
    }

    /** The noun as a part of a file's name. */
    public String slug() {
        return noun.toLowerCase(Locale.ROOT).replaceAll("['(),]", "").replace(' ', '-');
    }
}
