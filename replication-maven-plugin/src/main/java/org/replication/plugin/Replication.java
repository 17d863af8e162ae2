package org.replication.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.build.StudyLock;
import org.replication.plugin.claims.JUnitXml;
import org.replication.plugin.claims.Ruling;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.code.ClassPath;
import org.replication.plugin.deposit.Deposit;
import org.replication.plugin.deposit.Item;
import org.replication.plugin.fetch.FetchGoal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.manifest.Stage;
import org.replication.plugin.plan.Task;
import org.replication.plugin.readme.DataStatements;
import org.replication.plugin.report.ClosingLines;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.report.Overview;
import org.replication.plugin.report.Report;
import org.replication.plugin.report.Results;
import org.replication.plugin.report.Summary;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Words;

/**
 * The goals of one study's build, free of Maven. Each goal first does whatever of the earlier ones has not been done.
 *
 * <p>Every method throws {@link ReplicationFailure} for a fault that the person can mend.
 */
public final class Replication implements AutoCloseable {
    private final Settings settings;
    private final Console console;
    private final Layout layout;
    private final String token = ProcessHandle.current().pid() + "-" + System.nanoTime();
    private ClassPath classPath = ClassPath.NONE;
    private @Nullable Session session;
    private Optional<Overview> overview = Optional.empty();
    private boolean judged;
    private String failure = "";

    public Replication(Settings settings, Console console) {
        this.settings = settings;
        this.console = console;
        this.layout = new Layout(settings.study(), settings.data(), settings.out(), settings.startedIn());
    }

    /** Runs every goal on this JVM's class path, as a study's own tests would. */
    public static Results verify(Settings settings, Console console) {
        try (Replication replication = new Replication(settings, console).use(ClassPath.ofThisJvm())) {
            replication.verify();
            return replication.results();
        }
    }

    public Replication use(ClassPath studyClasses) {
        classPath = studyClasses;
        return this;
    }

    /** All that {@code mvn verify} does. */
    public void verify() {
        checkInputs();
        preprocess();
        analyze();
        verifyNumbers();
        exhibits();
        report();
    }

    public void checkInputs() {
        goal(open -> {
            List<Input> inputs = List.copyOf(open.open().inputs().all());
            Map<Input.Status, List<String>> ids = inputs.stream()
                    .collect(Collectors.groupingBy(
                            Input::status, TreeMap::new, Collectors.mapping(Input::id, Collectors.toList())));
            ids.forEach((status, some) -> console.info(
                    "  " + Words.count(some.size(), Words.label(status) + " input") + ": " + Words.some(some, 6)));
            inputs.stream()
                    .filter(input -> input.status() == Input.Status.PARTIAL)
                    .forEach(input -> console.warn("  " + input.detail()));
            List<String> renamed = inputs.stream()
                    .flatMap(input -> input.files().stream())
                    .filter(file -> !file.found().equals(file.name()))
                    .map(file -> layout.locate(file.name()) + " as " + layout.locate(file.found()))
                    .toList();
            if (!renamed.isEmpty()) {
                console.info("  Found " + Words.some(renamed, 2));
            }
        });
    }

    /** Downloads the public inputs that are absent. It leaves the last build's summary and report as they are. */
    public void fetch() {
        try {
            FetchGoal.run(settings, layout, console);
        } catch (UncheckedIOException e) {
            throw ReplicationFailure.of(e);
        }
    }

    public void preprocess() {
        goal(open -> open.run(Stage.PREPROCESS));
    }

    public void analyze() {
        goal(open -> open.run(Stage.ANALYZE));
    }

    public void verifyNumbers() {
        goal(open -> {
            List<Verdict> verdicts = judge(open);
            console.info("  " + Verdict.tally(verdicts));
            Ruling.enforce(verdicts, settings, console);
        });
    }

    public void exhibits() {
        goal(open -> {
            open.run(Stage.EXHIBIT);
            open.listExhibits();
        });
    }

    public void report() {
        goal(open -> {
            Results results = complete(open);
            ClosingLines.print(results, Report.write(results), console);
            overview.ifPresent(page -> page.add(results, console));
        });
    }

    /**
     * Brings everything up to date, and writes the archive for a journal.
     *
     * @param kit gives what makes the archive run elsewhere, for the path of its data folder
     * @param above the folders above the study's whose licence covers it too
     */
    public void deposit(Function<String, Map<String, Item>> kit, List<Path> above) {
        goal(open -> {
            SafeFiles.delete(layout.out().resolve("deposit"));
            Results results = complete(open);
            Report.write(results);
            Deposit.write(results, kit.apply(DataStatements.deposited(Layout.DATA, layout)), above, console);
        });
    }

    /** Has this study's results, good or bad, added to a page over several. */
    public void tell(Overview page) {
        overview = Optional.of(page);
    }

    private Results complete(Session open) {
        open.run(Stage.EXHIBIT);
        List<ExhibitResult> exhibits = open.listExhibits();
        if (!judged) {
            Ruling.enforce(judge(open), settings, console);
        }
        Problems problems = new Problems();
        exhibits.stream()
                .filter(ExhibitResult::missing)
                .forEach(result -> problems.error(
                        result.exhibit().files().get(0).place(),
                        "exhibit \"" + result.exhibit().id() + "\" was not made: " + result.reason()
                                + ". Correct its \"file\", or the step that should make it."));
        problems.failIfAny();
        return open.results("");
    }

    /** Says what would run and why. It takes no lock and writes nothing, so it works while a build is running. */
    public List<Outcome> status() {
        try (Session look = new Session(settings, console, layout, true)) {
            look.code().use(classPath);
            look.run(Stage.EXHIBIT);
            return look.results("").steps();
        } catch (UncheckedIOException e) {
            throw ReplicationFailure.of(e);
        }
    }

    /** Brings the steps up to date, then runs those named, or all, again in scratch space. */
    public void audit(List<String> steps) {
        goal(open -> {
            open.run(Stage.EXHIBIT);
            List<Task> tasks = open.open().plan().tasks();
            Set<String> known = tasks.stream()
                    .flatMap(task -> Stream.of(task.id(), task.spec().name()))
                    .collect(Collectors.toCollection(TreeSet::new));
            for (String step : steps) {
                if (!known.contains(step)) {
                    throw new ReplicationFailure("replication.steps names \"" + step + "\", which is not a step."
                            + Words.suggest(step, known));
                }
            }
            open.open()
                    .audit(
                            open::executor,
                            task -> steps.isEmpty()
                                    || steps.contains(task.id())
                                    || steps.contains(task.spec().name()));
        });
    }

    /** What the goals so far have found, also after one has failed. */
    public Results results() {
        return Objects.requireNonNull(session, "No goal has run").results(failure);
    }

    private List<Verdict> judge(Session open) {
        List<Verdict> verdicts = open.judge();
        judged = true;
        JUnitXml.write(verdicts, settings, layout);
        return verdicts;
    }

    private void goal(Consumer<Session> work) {
        try (StudyLock lock = StudyLock.acquire(layout, token, console)) {
            Session before = session;
            Session open = before != null && lock.lastHolder().equals(token)
                    ? before
                    : new Session(settings, console, layout, false);
            session = open;
            try {
                if (before != null && !open.equals(before)) {
                    before.close();

                    open.continueFrom(before);
                }
                open.code().use(classPath);
                work.accept(open);
                open.summarise(failure);
                open.pause();
            } catch (ReplicationFailure e) {
                throw fail(open, e);
            } catch (UncheckedIOException e) {
                throw fail(open, ReplicationFailure.of(e));
            } catch (InvalidPathException e) {
                throw fail(
                        open,
                        new ReplicationFailure("This system cannot use the path " + e.getInput() + " (" + e.getReason()
                                + "). If it has accents, run Maven in a UTF-8 locale, such as LC_ALL=C.UTF-8."));
            }
        } catch (IOException e) {
            throw ReplicationFailure.of(e);
        }
    }

    /** Replaces the last build's summary, report and test results, so that none says that all is well. */
    private ReplicationFailure fail(Session open, ReplicationFailure cause) {
        failure = String.valueOf(cause.getMessage());
        try (open) {
            // First, so that even on a full disk nothing of the last build is left to mislead.
            SafeFiles.delete(Summary.file(layout));
            Report.withdraw(layout);
            if (!judged) {
                SafeFiles.delete(JUnitXml.folder(layout));
            }
            open.summarise(failure);
            Results results = open.results(failure);
            Report.write(results);
            overview.ifPresent(page -> page.add(results, console));
            return new ReplicationFailure(failure + "\nReport: " + layout.locate(Report.file(layout)));
        } catch (UncheckedIOException alsoFailed) {
            return cause;
        }
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
    }
}
