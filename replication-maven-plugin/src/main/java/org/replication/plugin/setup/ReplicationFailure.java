package org.replication.plugin.setup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A fault of the study or the machine, not of the plugin. The message is all that the person needs. */
public final class ReplicationFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ReplicationFailure(String message) {
        super(message);
    }

    public static boolean isDiskFull(IOException cause) {
        String detail = String.valueOf(cause.getMessage());
        return detail.contains("No space left")
                || detail.contains("quota exceeded")
                || detail.contains("not enough space");
    }

    public static ReplicationFailure of(UncheckedIOException wrapped) {
        return of(Objects.requireNonNull(wrapped.getCause()));
    }

    /** Says what went wrong with a file in the person's terms. */
    public static ReplicationFailure of(IOException cause) {
        String detail = String.valueOf(cause.getMessage());
        if (isDiskFull(cause)) {
            return new ReplicationFailure("The disk is full (" + detail
                    + "). Free some space and build again; the steps that finished are kept.");
        }
        if (cause instanceof AccessDeniedException) {
            return new ReplicationFailure(
                    "Permission was denied for " + detail + ". Check who owns it, and build again.");
        }
        if (cause instanceof NoSuchFileException) {
            return new ReplicationFailure(detail + " vanished during the build. Build again.");
        }
        return new ReplicationFailure("A file could not be read or written: " + detail + " ("
                + cause.getClass().getSimpleName() + "). Mend that and build again; the steps that finished are kept.");
    }
}
