package org.replication.plugin.run;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.plugin.files.SafeFiles;

/** Runs one Java step in a JVM of its own, which talks to the build through files in the job's folder. */
public final class StepMain {
    private static final String BRIEF = "brief";
    private static final String ENDING = "ending";
    private static final String PROGRESS = "progress";

    private StepMain() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path folder = Path.of(arguments[0]);
        PrintStream log = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        RunningStep step = new RunningStep(read(folder.resolve(BRIEF), StepBrief.class), log);
        Thread reporter = new Thread(() -> report(step, folder.resolve(PROGRESS)));
        reporter.setDaemon(true);
        reporter.start();
        write(folder.resolve(ENDING), step.run(ClassLoader.getSystemClassLoader()));
        // The step may have left threads that would keep the JVM alive.
        System.exit(0);
    }

    /** The command that runs a job: its own, or for a Java step one that starts this class. */
    public static List<String> command(Job job) {
        if (!job.isJava()) {
            return job.command();
        }
        SafeFiles.delete(endingFile(job));
        write(job.folder().resolve(BRIEF), job.brief());
        // The plugin's own API comes first, as it does for a step inside Maven's JVM.
        String classPath = Stream.concat(
                        Stream.of(Jvm.home(StepMain.class), Jvm.home(Step.class)), job.classPath().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command =
                new ArrayList<>(List.of(Jvm.program(), "-Djava.awt.headless=true", "-Dfile.encoding=UTF-8"));
        job.resources().megabytes().ifPresent(megabytes -> command.add("-Xmx" + megabytes + "m"));
        command.addAll(
                List.of("-cp", classPath, StepMain.class.getName(), job.folder().toString()));
        return command;
    }

    /** How a job ended, given that its {@link #command} exited with this code. */
    public static Ending ending(Job job, int exitCode) {
        if (exitCode != 0) {
            return Ending.failed(exited(exitCode));
        }
        try {
            return job.isJava() ? read(endingFile(job), Ending.class) : Ending.WELL;
        } catch (IOException | ClassNotFoundException e) {
            return Ending.failed("its JVM exited before the step had ended. A step must not call System.exit.");
        }
    }

    public static String exited(int exitCode) {
        return "it exited with code " + exitCode
                + (exitCode == 137 ? ", as a killed program does; it may have run out of memory" : "");
    }

    public static Path endingFile(Job job) {
        return job.folder().resolve(ENDING);
    }

    /** What a job in another process last said of itself. */
    public static String progress(Job job) {
        List<String> last = Logs.tail(job.isJava() ? job.folder().resolve(PROGRESS) : job.log(), 1);
        return last.isEmpty()
                ? ""
                : last.get(0).substring(0, Math.min(80, last.get(0).length()));
    }

    private static void report(RunningStep step, Path file) {
        try {
            while (true) {
                Thread.sleep(2000);
                SafeFiles.write(file, step.progress());
            }
        } catch (InterruptedException | UncheckedIOException e) {
            // Progress is a courtesy; the step goes on without it.
        }
    }

    private static void write(Path file, Serializable value) {
        SafeFiles.write(file, out -> {
            ObjectOutputStream objects = new ObjectOutputStream(out);
            objects.writeObject(value);
            objects.flush();
        });
    }

    private static <T> T read(Path file, Class<T> type) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            in.setObjectInputFilter(
                    ObjectInputFilter.Config.createFilter("org.replication.plugin.**;java.util.*;java.lang.*;!*"));
            return type.cast(in.readObject());
        }
    }
}
