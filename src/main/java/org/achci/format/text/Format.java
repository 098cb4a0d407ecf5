package org.achci.format.text;

import java.io.IOException;

/** A text file format that can be recognised from the file's content. */
public interface Format {
    boolean recognises(TextFile text);

    /**
     * Reads a text that this format recognises.
     *
     * @throws org.achci.problem.InputException if the text is invalid; it names the line where there is one
     */
    Parsed read(TextFile text) throws IOException;
}
