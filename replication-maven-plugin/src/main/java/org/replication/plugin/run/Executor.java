package org.replication.plugin.run;

import java.util.List;

/** Where jobs run. The scheduler calls it from one thread. */
public interface Executor extends AutoCloseable {
    /** Hears, on any thread, of each job's end, with the seconds that it ran. */
    @FunctionalInterface
    interface Listener {
        void ended(Job job, Ending ending, double seconds);
    }

    /** Takes over the run of this very job that an earlier build left under way; false if there is none. */
    default boolean resume(Job job) {
        return false;
    }

    /** Hears that a job's end is on record, so that no later build need pick it up. */
    default void judged(Job job) {}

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
