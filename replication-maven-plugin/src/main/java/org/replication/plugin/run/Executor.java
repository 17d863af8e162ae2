package org.replication.plugin.run;

import java.util.List;

/** Where jobs run. The scheduler calls it from one thread. */
public interface Executor extends AutoCloseable {
    /** Hears, on any thread, of each job's end, with the seconds that it ran. */
    @FunctionalInterface
    interface Listener {
        void ended(Job job, Ending ending, double seconds);
    }

    /** Holds room for a job until it ends; false if it must wait for another to end first. */
    boolean reserve(Job job);

    /** Starts jobs that have room, and returns at once. */
    void start(List<Job> jobs, Listener listener);

    /** How far a started job has come, for the console; empty if that is not known. */
    String progress(Job job);

    /** Stops whatever still runs. */
    @Override
    void close();
}
