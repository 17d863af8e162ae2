package org.replication.plugin.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.run.Job;
import org.replication.plugin.run.StataLog;
import org.replication.plugin.run.StepMain;

/** The shell scripts that Slurm runs, and the receipt that each job leaves as its last act. */
final class JobScript {
    private static final String RECEIPT = "receipt";
    private static final Pattern SIZE = Pattern.compile(" *(\\d+) (/.*)");

    /** How the command ended, and the size of each file that it left, as the node saw them. */
    record Receipt(int exitCode, long seconds, Map<String, Long> sizes) {
        /** The files that this machine does not yet see as the node left them. */
        List<String> unseen() {
            return sizes.keySet().stream()
                    .filter(file -> !isSeen(new File(file), sizes.getOrDefault(file, 0L)))
                    .sorted()
                    .toList();
        }
    }

    private JobScript() {}

    /** The script of a whole array, whose items lie in numbered folders. */
    static Path forArray(Path folder, int items, Duration delay) {
        Path script = folder.resolve("array.sh");
        SafeFiles.write(
                script, """
                #!/bin/sh
                trap 'exit 143' TERM INT HUP
                waited=0
                await() {
                  until [ -e "$1" ]; do
                    [ $waited -lt %s ] || { echo "$1 cannot be seen from $(hostname). Is it on the shared file system?" >&2; exit 1; }
                    sleep 1; waited=$((waited + 1)); ls "$(dirname "$1")" > /dev/null 2>&1
                  done
                }
                item=%s/%s/job.sh
                await "$item"
                . "$item"
                """.formatted(delay.toSeconds(), quote(folder), items == 1 ? "0" : "$SLURM_ARRAY_TASK_ID"));
        return script;
    }

    static void write(Job job) {
        Layout layout = job.brief().layout();
        StringBuilder text = new StringBuilder();
        job.brief()
                .files()
                .values()
                .forEach(file -> text.append("await ")
                        .append(quote(layout.location(file.location())))
                        .append('\n'));
        text.append("cd ").append(quote(job.directory())).append(" || exit 1\nstart=$(date +%s)\nenv");
        job.environment().forEach((name, value) -> text.append(' ').append(quote(name + "=" + value)));
        // Slurm counts whole minutes and looks only now and then, so the limit itself is kept here.
        job.resources()
                .timeout()
                .ifPresent(limit -> text.append(" timeout -s KILL ").append(limit.toMillis() / 1000.0));
        text.append(" sh -c 'exec \"$@\"' step");
        StepMain.command(job).forEach(argument -> text.append(' ').append(quote(argument)));
        text.append(" < /dev/null > ").append(quote(job.log())).append(" 2>&1\ncode=$?\n");
        String receipt = quote(job.folder().resolve(RECEIPT));
        text.append("{ echo $code $(($(date +%s) - start)); find ")
                .append(quote(job.log()))
                .append(' ')
                .append(quote(StepMain.endingFile(job)));
        written(job).forEach(glob -> text.append(' ').append(quote(layout.location(glob.base()))));
        text.append(" -type f -exec wc -c {} + 2> /dev/null; echo end; } > ")
                .append(receipt)
                .append("~ && mv ")
                .append(receipt)
                .append("~ ")
                .append(receipt)
                .append("\nexit $code\n");
        SafeFiles.write(job.folder().resolve("job.sh"), text.toString());
    }

    /** Empty until the whole of it can be seen. */
    static Optional<Receipt> receipt(Job job) {
        File file = job.folder().resolve(RECEIPT).toFile();
        try {
            List<String> lines = isSeen(file, 1) ? Files.readAllLines(file.toPath()) : List.of();
            if (lines.size() < 2
                    || !lines.get(lines.size() - 1).equals("end")
                    || !lines.get(0).matches("\\d+ -?\\d+")) {
                return Optional.empty();
            }
            Layout layout = job.brief().layout();
            List<Glob> own = written(job);
            Map<String, Long> sizes = new HashMap<>();
            for (String line : lines) {
                Matcher size = SIZE.matcher(line);
                String name = size.matches() ? layout.name(size.group(2)) : "";
                if (Layout.isReserved(name) || own.stream().anyMatch(glob -> glob.covers(name))) {
                    sizes.put(size.group(2), Long.parseLong(size.group(1)));
                }
            }
            String[] head = lines.get(0).split(" ", -1);
            return Optional.of(new Receipt(Integer.parseInt(head[0]), Math.max(0, Long.parseLong(head[1])), sizes));
        } catch (IOException notYet) {
            return Optional.empty();
        }
    }

    private static List<Glob> written(Job job) {
        Stream<String> outputs =
                job.brief().makes().stream().map(name -> job.brief().standIn() ? Layout.standIn(name) : name);
        return Stream.concat(outputs, StataLog.of(job.command()).stream())
                .map(Glob::new)
                .toList();
    }

    /** Listing its folder makes a network file system look again for a file that it remembers as absent. */
    private static boolean isSeen(File file, long size) {
        BooleanSupplier seen = () -> file.isFile() && file.length() >= size;
        return seen.getAsBoolean()
                || (Objects.requireNonNull(file.getParentFile()).list() != null && seen.getAsBoolean());
    }

    static String quote(Object text) {
        return "'" + text.toString().replace("'", "'\\''") + "'";
    }
}
