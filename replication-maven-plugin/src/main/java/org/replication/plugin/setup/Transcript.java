package org.replication.plugin.setup;

/** A console that keeps what it is told, for tests. */
public final class Transcript implements Console {
    private final StringBuilder text = new StringBuilder();

    @Override
    public synchronized void info(String line) {
        text.append(line).append('\n');
    }

    @Override
    public void warn(String line) {
        info("WARNING " + line);
    }

    @Override
    public void error(String line) {
        info("ERROR " + line);
    }

    @Override
    public synchronized String toString() {
        return text.toString();
    }
}
