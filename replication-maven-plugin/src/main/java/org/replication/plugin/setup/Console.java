package org.replication.plugin.setup;

/** Where a build talks to the person: Maven's log, or a test's list. May be called from any thread. */
public interface Console {
    void info(String line);

    void warn(String line);

    void error(String line);
}
