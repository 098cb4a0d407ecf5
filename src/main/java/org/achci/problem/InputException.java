package org.achci.problem;

/** Bad input or a limit passed. The message names the cause, in words meant for the user. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
