package org.replication.plugin.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.inputs.InputFile;
import org.replication.plugin.inputs.Inputs;
import org.replication.plugin.plan.Need;
import org.replication.plugin.plan.Output;
import org.replication.plugin.plan.Task;
import org.replication.plugin.setup.Background;

/** What earlier builds left to go by: each task's last run, the digests of files, and who made which file. */
public final class BuildState implements AutoCloseable {
    private static final String UNKNOWN = "?";

    private static final long CHANCE_SIZE = 200;

    private final Journal standIns;
    private final boolean hasStandIns;
    private final Map<String, Digest> checked = new HashMap<>();
    private final Journal steps;
    private final Journal ledger;
    private final Digests digests;
    private final Disk disk;

    private final GlobIndex<String> inTheMaking = new GlobIndex<>();
    private volatile Map<String, Optional<Digest>> sources = new ConcurrentHashMap<>();

    /** State that is not writable changes only in memory. */
    public BuildState(Layout layout, boolean writable) {
        this.steps = Journal.readAhead(layout.state().resolve("steps"), writable);
        this.ledger = new Journal(layout.lastingState().resolve("made"), writable);
        this.standIns = new Journal(layout.lastingState().resolve("stand-ins"), writable);
        this.hasStandIns = !standIns.keys().isEmpty();
        this.digests = new Digests(layout, writable);
        this.disk = new Disk(layout);

        for (String name : ledger.keys()) {
            if (ledger.get(name).contains(UNKNOWN)) {
                inTheMaking.add(new Glob(name), name);
            }
        }
    }

    public Digests digests() {
        return digests;
    }

    public Disk disk() {
        return disk;
    }

    /** The digest of a file, looked up once until {@link #forget()}. */
    Optional<Digest> source(String name) {
        Optional<Digest> digest = sources.get(name);
        if (digest == null) {
            digest = digests.of(name);
            sources.put(name, digest);
        }
        return digest;
    }

    /** Looks up the files of these tasks on another thread, until {@link #forget()}, after which its findings go unused. */
    void lookAhead(List<Task> tasks) {
        Map<String, Optional<Digest>> found = sources;
        Background.start(() -> {
            for (Task task : tasks) {
                for (Need need : task.needs()) {
                    lookAhead(need.glob(), found);
                }
                for (Output output : task.makes()) {
                    lookAhead(output.glob(), found);
                }
            }
        });
    }

    @SuppressWarnings("ReferenceEquality")
    private void lookAhead(Glob file, Map<String, Optional<Digest>> found) {
        if (found == sources && !file.isWild() && !found.containsKey(file.text())) {
            Optional<Digest> digest = digests.remembered(file.text());
            if (digest.isPresent()) {
                found.putIfAbsent(file.text(), digest);
            }
        }
    }

    /** Notes what the pinned files held when their checksums were checked. */
    public void noteChecked(Inputs inputs) {
        for (Input input : inputs.all()) {
            for (InputFile file : input.files()) {
                if (file.declared().pinned()) {
                    source(file.found()).ifPresent(digest -> checked.put(file.found(), digest));
                }
            }
        }
    }

    boolean isAsChecked(InputFile file, Digest now) {
        return checked.getOrDefault(file.found(), now).sha256().equals(now.sha256());
    }

    /** Whether a file is one that a stand-in once wrote. A tiny one may equal the real file by chance, and is not. */
    public boolean isStandInCopy(String name) {
        return hasStandIns
                && digests.stamp(name)
                        .filter(stamp -> stamp.size() > CHANCE_SIZE)
                        .isPresent()
                && source(name)
                        .filter(digest -> !standIns.get(digest.content()).isEmpty())
                        .isPresent();
    }

    /** To be called when time has passed or a job has ended, since files may have changed. */
    public void forget() {
        sources = new ConcurrentHashMap<>();
        disk.forget();
    }

    boolean damaged() {
        return steps.damaged();
    }

    Optional<StepRecord> record(String id) {
        return StepRecord.decode(steps.get(id));
    }

    List<String> recorded() {
        return steps.keys();
    }

    void drop(String id) {
        steps.remove(id);
    }

    /** From here until {@link #finished}, nothing that the task writes is trusted. */
    void started(Task task, String attempt) {
        steps.put(task.id(), StepRecord.started(attempt).encode());
        for (Output output : task.makes()) {
            if (isLasting(task.location(output.name()))) {
                ledger.put(output.name(), List.of(task.id(), UNKNOWN));
                inTheMaking.add(output.glob(), output.name());
            }
        }
    }

    void failed(Task task) {
        steps.put(task.id(), StepRecord.FAILURE.encode());
    }

    void finished(Task task, StepRecord record) {
        record.made().forEach((name, content) -> {
            if (task.kind() == Task.Kind.STAND_IN) {
                standIns.put(content, List.of(task.id()));
            }
            if (isLasting(name)) {
                ledger.put(name, List.of(task.id(), content));
            }
        });
        for (Output output : task.makes()) {
            if (ledger.get(output.name()).contains(UNKNOWN)) {
                ledger.remove(output.name());
            }
        }
        steps.put(task.id(), record.encode());
    }

    /**
     * The task that made a file outside {@code {out}}. This is kept where {@code mvn clean} does not reach, because
     * such files stay too, and must never be taken for the study's own.
     */
    public Optional<String> maker(String name) {
        List<String> entry = ledger.get(name);
        if (entry.isEmpty()) {
            for (GlobIndex.Entry<String> open : inTheMaking.covering(name)) {
                if (ledger.get(open.value()).contains(UNKNOWN)) {
                    entry = ledger.get(open.value());
                }
            }
        }
        return entry.isEmpty() ? Optional.empty() : Optional.of(entry.get(0));
    }

    /** Whether a file outside {@code {out}} is just as a step left it. */
    boolean isAsMade(String name, Digest digest) {
        return ledger.get(name).contains(digest.content());
    }

    List<String> madeOutside() {
        return ledger.keys();
    }

    void disown(String name) {
        ledger.remove(name);
    }

    private static boolean isLasting(String name) {
        return !Layout.within(name, Layout.OUT);
    }

    /** Lets go of the files until the next change. */
    @Override
    public void close() {
        try (steps;
                ledger;
                standIns) {
            digests.close();
        }
    }
}
