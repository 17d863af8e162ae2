package org.replication.formats;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.replication.api.StepException;

/** A file that cannot be read or written as asked. The message says where, why and what to do. */
public class FormatException extends StepException {
    private static final long serialVersionUID = 1L;

    public FormatException(String message) {
        super(message);
    }

    public FormatException(String message, Throwable cause) {
        super(message, cause);
    }

    static FormatException damaged(Object file, String detail) {
        return new FormatException(file + " is damaged or cut short: " + detail + ". Download or copy it again.");
    }

    /** Libraries report damage with all kinds of exception, so each is told as a fault of the file. */
    static FormatException reading(Object file, Exception cause) {
        if (cause instanceof FormatException known) {
            // An R object does not know which file it came from.
            boolean placed = String.valueOf(known.getMessage()).contains(file.toString());
            return placed ? known : new FormatException(file + ": " + known.getMessage(), known);
        }
        if (cause instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            return reading(file, wrapped.getCause());
        }
        if (cause instanceof NoSuchFileException) {
            return new FormatException(file + " does not exist.", cause);
        }
        if (cause instanceof AccessDeniedException) {
            return new FormatException(file + " may not be read. Check its permissions.", cause);
        }
        String detail = cause instanceof EOFException
                ? "it ends too early"
                : Objects.requireNonNullElse(cause.getMessage(), "its structure makes no sense");
        FormatException fault = damaged(file, detail.lines().findFirst().orElse(""));
        fault.initCause(cause);
        return fault;
    }

    static FormatException tooLarge(Object file) {
        return new FormatException(
                file + " does not fit in the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use. Read fewer columns, read it in batches, or give the step more"
                        + " with `memory` in replication.yaml.");
    }

    /** Quotes a user's text in a message, on one short line. */
    static String quote(String text) {
        String cut = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + cut.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
