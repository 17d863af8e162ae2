package org.replication.plugin.fetch;

import java.time.Duration;

/**
 * How long a download is waited for.
 *
 * @param silence how long a server may take to accept a connection, or to send its next bytes
 * @param pause before the second attempt; it doubles for each later one
 * @param progress between lines that say how far a download has come
 */
record Patience(int attempts, Duration silence, Duration pause, Duration progress) {
    static final Patience USUAL = new Patience(3, Duration.ofSeconds(60), Duration.ofSeconds(1), Duration.ofSeconds(3));
}
