package org.replication.plugin.slurm;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.replication.plugin.run.Answer;
import org.replication.plugin.run.Tools;

/** Slurm's commands. Nothing here needs its accounting database. */
final class Slurm {
    static final List<String> PROGRAMS = List.of("sbatch", "squeue", "scancel", "scontrol");

    /** From "Job state codes" in squeue's manual. Any other state, also one that is new, may still write files. */
    private static final Set<String> ENDED = Set.of(
            "COMPLETED",
            "FAILED",
            "CANCELLED",
            "TIMEOUT",
            "OUT_OF_MEMORY",
            "NODE_FAIL",
            "BOOT_FAIL",
            "DEADLINE",
            "PREEMPTED",
            "REVOKED");

    private static final int USUAL_ARRAY_SIZE = 1001;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** A line of the queue. Its place is the job's name and, after a slash, its index in the array if it has one. */
    record Entry(String place, String id, String state, String reason) {
        boolean hasEnded() {
            return ENDED.contains(state);
        }
    }

    /** The jobs that Slurm still remembers. */
    record Jobs(Map<String, Entry> byPlace) {
        /** A line with no index is a job that is no array, or the items that were cancelled before they began. */
        Optional<Entry> at(String place) {
            return Optional.ofNullable(
                    byPlace.getOrDefault(place, byPlace.get(place.substring(0, place.lastIndexOf('/') + 1))));
        }
    }

    /** Slurm said no, or did not answer. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        Refusal(String message) {
            super(message);
        }
    }

    private final Tools tools;
    private final Map<String, String> environment;
    private final String user = System.getProperty("user.name");
    private int arraySize;

    Slurm(Tools tools, Map<String, String> environment) {
        this.tools = tools;
        this.environment = new HashMap<>(environment);
        // A person's own defaults for these two would hide jobs from us, or spare them.
        this.environment.keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
    }

    /** Indexes run below MaxArraySize, and max_array_tasks may limit their number further. */
    synchronized int largestArray() {
        if (arraySize == 0) {
            try {
                arraySize = largestArray(run(List.of("scontrol", "show", "config")));
            } catch (Refusal hidden) {
                arraySize = USUAL_ARRAY_SIZE;
            }
        }
        return arraySize;
    }

    static int largestArray(String configuration) {
        return Math.max(
                1,
                Pattern.compile("(?:MaxArraySize|max_array_tasks) *= *(\\d{1,9})")
                        .matcher(configuration)
                        .results()
                        .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                        .min()
                        .orElse(USUAL_ARRAY_SIZE));
    }

    void submit(List<String> options, Path script) throws Refusal {
        List<String> command = new ArrayList<>(List.of("sbatch"));
        command.addAll(options);
        command.add(script.toString());
        run(command);
    }

    /** All of the user's jobs, in one query. */
    Jobs queue() throws Refusal {
        Map<String, Entry> entries = new HashMap<>();
        for (String line : run(List.of(
                        "squeue",
                        "--noheader",
                        "--all",
                        "--array",
                        "--states=all",
                        "--user=" + user,
                        "--format=%i|%K|%T|%j|%r"))
                .lines()
                .toList()) {
            String[] fields = line.strip().split("\\|", 5);
            if (fields.length == 5) {
                String place = fields[3] + "/" + (fields[1].matches("\\d+") ? fields[1] : "");
                entries.put(place, new Entry(place, fields[0], fields[2], fields[4]));
            }
        }
        return new Jobs(entries);
    }

    void cancelNamed(String name) throws Refusal {
        run(List.of("scancel", "--quiet", "--user=" + user, "--name=" + name));
    }

    void cancel(Collection<String> ids) throws Refusal {
        run(Stream.concat(Stream.of("scancel", "--quiet"), ids.stream()).toList());
    }

    private String run(List<String> command) throws Refusal {
        String name = command.get(0);
        List<String> found = new ArrayList<>(command);
        found.set(
                0,
                tools.find(name)
                        .orElseThrow(() -> new Refusal(name + " is not on the PATH"))
                        .toString());
        try {
            Answer answer = Answer.to(new ProcessBuilder(found), environment, PATIENCE)
                    .orElseThrow(() -> new Refusal(name + " did not answer"));
            if (answer.exitCode() != 0) {
                throw new Refusal(
                        answer.text().isBlank()
                                ? name + " exited with code " + answer.exitCode()
                                : answer.text().strip());
            }
            return answer.text();
        } catch (UncheckedIOException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
