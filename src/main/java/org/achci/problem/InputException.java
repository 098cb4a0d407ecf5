package org.achci.problem;

/** Thrown when input is invalid or exceeds a limit. The message gives the cause, and is written for the user. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
