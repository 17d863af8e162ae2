package org.replication.plugin.run;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.replication.api.DataFile;
import org.replication.api.Mark;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.files.Template;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Words;

/** The context of one run of a Java step, and the running of it. */
final class RunningStep implements StepContext {
    private final StepBrief brief;
    private final Layout layout;
    private final PrintStream log;
    private final Map<String, String> omitted = new ConcurrentHashMap<>();
    private final List<String> caveats = new CopyOnWriteArrayList<>();
    private volatile boolean readMark;
    private volatile long done;
    private volatile long total;

    RunningStep(StepBrief brief, PrintStream log) {
        this.brief = brief;
        this.layout = brief.layout();
        this.log = log;
    }

    Ending run(ClassLoader loader) {
        try {
            initialiseTablesaw(loader);
            Class.forName(brief.className(), true, loader)
                    .asSubclass(Step.class)
                    .getConstructor()
                    .newInstance()
                    .run(this);
            return new Ending(
                    "",
                    Map.copyOf(omitted),
                    caveats.stream().distinct().sorted().toList(),
                    readMark);
        } catch (Exception | VirtualMachineError | LinkageError | AssertionError thrown) {
            return Ending.failed(explain(thrown, loader));
        }
    }

    /** Tablesaw's column types initialise each other, so two threads that begin at different ones deadlock. */
    private static void initialiseTablesaw(ClassLoader loader) {
        try {
            Class.forName("tech.tablesaw.api.ColumnType", true, loader);
        } catch (ClassNotFoundException unused) {
            // The study does without Tablesaw.
        }
    }

    private String explain(Throwable thrown, ClassLoader loader) {
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < 20; depth++, cause = cause.getCause()) {
            if (cause instanceof StepException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof OutOfMemoryError) {
                return "it ran out of memory. Give the step more in replication.yaml, as in memory: 4g.";
            }
            if (cause instanceof IOException io && ReplicationFailure.isDiskFull(io)) {
                return String.valueOf(ReplicationFailure.of(io).getMessage());
            }
        }
        if (!isRunnable(loader)) {
            return brief.className()
                    + " must be a public class that implements org.replication.api.Step and has a public constructor without arguments.";
        }
        thrown.printStackTrace(log);
        return "it threw " + thrown;
    }

    private boolean isRunnable(ClassLoader loader) {
        try {
            return Class.forName(brief.className(), false, loader)
                    .asSubclass(Step.class)
                    .getConstructor()
                    .canAccess(null);
        } catch (ReflectiveOperationException | ClassCastException e) {
            return false;
        } catch (LinkageError e) {
            return true;
        }
    }

    /** Such as "40% (2 of 5)"; empty before the step has said. */
    String progress() {
        long all = total;
        return all <= 0 ? "" : Math.round(100.0 * done / all) + "% (" + done + " of " + all + ")";
    }

    @Override
    public String id() {
        return brief.id();
    }

    @Override
    public Optional<DataFile> optionalInput(String written) {
        String name = needed(written);
        NeededFile file = brief.files().get(name);
        if (file != null) {
            return Optional.of(dataFile(file));
        }
        Path folder = layout.path(NeededFile.locate(new Glob(name).base(), brief.files()));
        return Files.isDirectory(folder) ? Optional.of(DataFile.of(folder)) : Optional.empty();
    }

    @Override
    public List<DataFile> inputs(String pattern) {
        Map<String, NeededFile> files = new TreeMap<>();
        Template.choices(pattern).forEach(choice -> files.putAll(new Glob(needed(choice)).select(brief.files())));
        return files.values().stream().map(this::dataFile).toList();
    }

    @Override
    public Optional<DataFile> member(String role) {
        return Optional.ofNullable(brief.members().get(role)).flatMap(this::optionalInput);
    }

    @Override
    public Path output(String written) {
        String name = name(written);
        if (brief.makes().stream().noneMatch(made -> new Glob(made).covers(name))) {
            throw undeclared("writes", name, "makes", brief.makes());
        }
        Path path = layout.path(brief.standIn() ? Layout.standIn(new Glob(name).base()) : new Glob(name).base());
        try {
            SafeFiles.createParent(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return path;
    }

    @Override
    public List<Path> outputs() {
        return brief.makes().stream().map(this::output).toList();
    }

    @Override
    public String item(String name) {
        String value = brief.items().get(name);
        if (value == null) {
            throw undeclared("asks for", name, "foreach", brief.items().keySet());
        }
        return value;
    }

    @Override
    public String param(String name) {
        String value = brief.params().get(name);
        if (value == null) {
            throw undeclared(
                    "asks for the parameter", name, "params", brief.params().keySet());
        }
        return value;
    }

    @Override
    public long seed() {
        return brief.seed();
    }

    @Override
    public long studySeed() {
        return brief.studySeed();
    }

    @Override
    public int cpus() {
        return brief.cpus();
    }

    @Override
    public Optional<Mark> mark() {
        readMark = true;
        return brief.mark().isEmpty() ? Optional.empty() : Optional.of(new Mark(brief.synthetic(), brief.mark()));
    }

    @Override
    public Path memo() {
        try {
            return Files.createDirectories(layout.path(brief.memo()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean mayDownload() {
        return brief.mayDownload();
    }

    @Override
    public void log(String line) {
        log.println(line);
    }

    @Override
    public void progress(long stepsDone, long stepsInAll) {
        done = stepsDone;
        total = stepsInAll;
    }

    @Override
    public void omit(String output, String reason) {
        for (String choice : Template.choices(output)) {
            if (!brief.makes().contains(name(choice))) {
                throw undeclared("omits", name(choice), "makes", brief.makes());
            }
            omitted.put(name(choice), reason);
        }
    }

    @Override
    public void skip(String reason) {
        brief.makes().forEach(name -> omitted.put(name, reason));
    }

    @Override
    public void caveat(String reason) {
        caveats.add(reason);
    }

    private String name(String written) {
        return layout.name(Template.fill(
                written,
                key -> Template.isFolder(key)
                        ? null
                        : brief.items().getOrDefault(key, brief.params().get(key))));
    }

    private String needed(String written) {
        String name = name(written);
        if (!brief.files().containsKey(name)
                && brief.needs().stream().noneMatch(need -> new Glob(need).overlaps(new Glob(name)))) {
            throw undeclared("reads", name, "needs", brief.needs());
        }
        return name;
    }

    private DataFile dataFile(NeededFile file) {
        return new DataFile(layout.path(file.location()), file.read(), file.columns());
    }

    private StepException undeclared(String verb, String name, String key, Collection<String> declared) {
        return new StepException("it " + verb + " " + name + ", which is not under its \"" + key
                + "\" in replication.yaml. Add it there." + Words.suggest(name, declared));
    }
}
