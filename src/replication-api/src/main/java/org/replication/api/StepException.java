package org.replication.api;

/** A fault in the user's files or settings. The build shows the message alone, so say where it is and what to do. */
public class StepException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StepException(String message) {
        super(message);
    }

    public StepException(String message, Throwable cause) {
        super(message, cause);
    }
}
