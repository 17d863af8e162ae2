package org.replication.plugin.fetch;

/** Why a file was not fetched, as a clause that follows a colon. */
final class NotFetched extends Exception {
    private static final long serialVersionUID = 1L;

    enum Outlook {
        /** Trying again would give the same. */
        LASTING,
        PASSING,
        /** May pass too; if it does not, the host's other files will fare no better. */
        UNREACHABLE
    }

    private final Outlook outlook;
    private final long waitSeconds;

    NotFetched(String reason) {
        this(reason, Outlook.LASTING, 0);
    }

    NotFetched(String reason, Outlook outlook, long waitSeconds) {
        super(reason);
        this.outlook = outlook;
        this.waitSeconds = waitSeconds;
    }

    Outlook outlook() {
        return outlook;
    }

    /** How long the server asked to be left alone. */
    long waitSeconds() {
        return waitSeconds;
    }
}
