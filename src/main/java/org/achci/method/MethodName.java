package org.achci.method;

import java.util.Locale;
import org.achci.figure.text.Sentence;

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

    /** Names a method that is not the paper's, with a title that says so. */
    public static MethodName ours(String id, String noun) {
        return new MethodName(id, Sentence.capitalised(noun) + " (ours)", noun);
    }

    /** The noun at the start of a sentence. */
    public String subject() {
        return Sentence.capitalised(noun);
    }

    /** The noun as a part of a file's name. */
    public String slug() {
        return noun.toLowerCase(Locale.ROOT).replaceAll("['(),]", "").replace(' ', '-');
    }
}
