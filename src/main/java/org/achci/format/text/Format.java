package org.achci.format.text;

import java.io.IOException;

/** A kind of text file that is told from its first lines. */
public interface Format {
    boolean recognises(Text text) throws IOException;

    /** Reads a file that it recognises, or refuses it with the line and the cause. */
    Found read(Text text) throws IOException;
}
