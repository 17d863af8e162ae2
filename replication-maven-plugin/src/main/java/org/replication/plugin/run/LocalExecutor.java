package org.replication.plugin.run;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.replication.plugin.manifest.Quantities;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Words;

/** Runs jobs on this machine, as many at once as their declared processors and memory allow. */
public final class LocalExecutor implements Executor {
    private final Settings settings;
    private final Supplier<ClassLoader> loader;
    private final Map<String, Thread> threads = new ConcurrentHashMap<>();
    private final Map<String, RunningStep> inside = new ConcurrentHashMap<>();
    private int cpusTaken;
    private long megabytesTaken;

    public LocalExecutor(Settings settings, Supplier<ClassLoader> loader) {
        this.settings = settings;
        this.loader = loader;
    }

    /** A job that asks for more than there is runs alone. */
    @Override
    public synchronized boolean reserve(Job job) {
        long megabytes = job.resources().megabytes().orElse(0L);
        if (cpusTaken > 0
                && (cpusTaken + cpus(job) > settings.threads()
                        || (megabytes > 0 && megabytesTaken + megabytes > megabytes()))) {
            return false;
        }
        cpusTaken += cpus(job);
        megabytesTaken += megabytes;
        return true;
    }

    private synchronized void release(Job job) {
        cpusTaken -= cpus(job);
        megabytesTaken -= job.resources().megabytes().orElse(0L);
    }

    private int cpus(Job job) {
        return Math.min(job.resources().cpus(), settings.threads());
    }

    private long megabytes() {
        return settings.memory()
                .flatMap(Quantities::megabytes)
                .orElseGet(() -> ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                                .getTotalMemorySize()
                        >> 20);
    }

    @Override
    public void start(List<Job> jobs, Listener listener) {
        for (Job job : jobs) {
            Thread thread = new Thread(() -> attend(job, listener), "step " + job.id());
            thread.setDaemon(true);
            threads.put(job.id(), thread);
            thread.start();
        }
    }

    private void attend(Job job, Listener listener) {
        long start = System.nanoTime();
        Ending ending = Ending.failed("it ended abruptly");
        try {
            // Only a process can be stopped on time, or be given its own heap and environment.
            boolean apart = !job.isJava()
                    || job.resources().megabytes().isPresent()
                    || job.resources().timeout().isPresent()
                    || !job.environment().isEmpty();
            ending = apart ? runProcess(job) : runInside(job);
        } catch (IOException e) {
            ending = Ending.failed(String.valueOf(ReplicationFailure.of(e).getMessage()));
        } catch (UncheckedIOException e) {
            ending = Ending.failed(String.valueOf(ReplicationFailure.of(e).getMessage()));
        } catch (InterruptedException e) {
            ending = Ending.failed("the build was interrupted");
        } finally {
            threads.remove(job.id());
            inside.remove(job.id());
            release(job);
            listener.ended(job, ending, (System.nanoTime() - start) / 1e9);
        }
    }

    private Ending runInside(Job job) throws IOException {
        try (PrintStream log = new PrintStream(Files.newOutputStream(job.log()), true, StandardCharsets.UTF_8)) {
            RunningStep step = new RunningStep(job.brief(), log);
            inside.put(job.id(), step);
            ClassLoader classes = loader.get();
            Thread.currentThread().setContextClassLoader(classes);
            return StepOutput.capture(log, () -> step.run(classes));
        }
    }

    private Ending runProcess(Job job) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(StepMain.command(job))
                .directory(job.directory().toFile())
                .redirectErrorStream(true)
                .redirectOutput(job.log().toFile());
        Answer.setEnvironment(builder, settings.environment());
        builder.environment().putAll(job.environment());
        OptionalInt exit = Children.run(builder, job.resources().timeout());
        return exit.isPresent()
                ? StepMain.ending(job, exit.getAsInt())
                : Ending.failed("it timed out after "
                        + Words.duration(job.resources().timeout().orElseThrow().toMillis() / 1000.0)
                        + " and was stopped. Raise its \"timeout\" if it needs longer.");
    }

    @Override
    public String progress(Job job) {
        RunningStep step = inside.get(job.id());
        return step == null ? StepMain.progress(job) : step.progress();
    }

    @Override
    public void close() {
        List<Thread> running = List.copyOf(threads.values());
        running.forEach(Thread::interrupt);
        try {
            for (Thread thread : running) {
                thread.join(5000);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
