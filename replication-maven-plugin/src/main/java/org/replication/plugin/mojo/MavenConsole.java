package org.replication.plugin.mojo;

import org.apache.maven.plugin.logging.Log;
import org.replication.plugin.setup.Console;

/** Maven's log as the console. */
record MavenConsole(Log log) implements Console {
    @Override
    public void info(String line) {
        log.info(line);
    }

    @Override
    public void warn(String line) {
        log.warn(line);
    }

    @Override
    public void error(String line) {
        log.error(line);
    }
}
