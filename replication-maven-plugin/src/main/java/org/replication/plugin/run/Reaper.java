package org.replication.plugin.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Ends a job's processes, and does so for all jobs when the build dies.
 *
 * <p>A build that is killed outright cannot clean up, so a small process of its own waits for the build's pipe to close.
 * A process whose parent has gone is no longer anyone's descendant; on Linux it is still found by a variable in its
 * environment.
 */
public final class Reaper {
    static final String VARIABLE = "REPLICATION_JOB";

    private Reaper() {}

    /** Reads lines {@code TOKEN PID} as jobs start and {@code TOKEN 0} as they end. */
    public static void main(String[] arguments) throws IOException {
        Map<String, Optional<ProcessHandle>> jobs = new ConcurrentHashMap<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> jobs.forEach(Reaper::end)));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] parts = line.split(" ", -1);
            long pid = Long.parseLong(parts[1]);
            if (pid == 0) {
                jobs.remove(parts[0]);
            } else {
                jobs.put(parts[0], pid < 0 ? Optional.empty() : ProcessHandle.of(pid));
            }
        }
    }

    /** Kills outright: the job's files will not be trusted, so there is nothing for it to finish. */
    static void end(String token, Optional<ProcessHandle> root) {
        // Again until none is left, because a process may start another while it is being killed.
        for (int round = 0; round < 100; round++) {
            Set<ProcessHandle> found = new LinkedHashSet<>();
            root.filter(Reaper::isRunning).ifPresent(found::add);
            ProcessHandle.allProcesses()
                    .filter(process -> carries(process, token))
                    .forEach(found::add);
            List.copyOf(found)
                    .forEach(process ->
                            process.descendants().filter(Reaper::isRunning).forEach(found::add));
            if (found.isEmpty()) {
                return;
            }
            found.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** Java counts a process that has died as alive until its parent has waited for it. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && !proc(process, "stat").contains(") Z ");
    }

    private static boolean carries(ProcessHandle process, String token) {
        return proc(process, "environ").contains(VARIABLE + "=" + token + "\0");
    }

    private static String proc(ProcessHandle process, String file) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), file), StandardCharsets.ISO_8859_1);
        } catch (IOException unknown) {
            return "";
        }
    }
}
