package org.achci.format.text;

import org.achci.problem.InputException;

/** A file could not be read or written. The message starts with the file's name. */
public class FileException extends InputException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public FileException(String file, String reason) {
        this(file, reason, "");
    }

    protected FileException(String file, String reason, String advice) {
        super(file + ": " + reason + advice);
        this.reason = reason;
    }

    FileException(String file, String reason, Throwable cause) {
        this(file, reason);
        initCause(cause);
    }

    FileException(String file, Line.Fault fault) {
        super(file + ", " + fault.getMessage(), fault);
        this.reason = fault.reason();
    }

    /** Returns what is wrong, without the file's name and without advice on how to name the columns. */
    public String reason() {
        return reason;
    }
}
