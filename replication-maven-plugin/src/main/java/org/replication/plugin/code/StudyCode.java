package org.replication.plugin.code;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.manifest.Action;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.plan.Task;
import org.replication.plugin.run.StudyLoader;
import org.replication.plugin.setup.Words;

/** The Java side of a study: the fingerprint of each step's code, and the loader that runs it. */
public final class StudyCode implements AutoCloseable {
    private final Layout layout;
    private final Digests digests;
    private final Journal known;
    private final Map<String, Optional<String>> fingerprints = new HashMap<>();
    private ClassPath classPath = ClassPath.NONE;
    private String libraries = "";
    private String whole = "";
    private @Nullable Reach reach;
    private @Nullable StudyLoader loader;

    public StudyCode(Layout layout, Digests digests, boolean writable) {
        this.layout = layout;
        this.digests = digests;
        this.known = new Journal(layout.state().resolve("code"), writable);
    }

    /** The class path is known only from {@code compile} on. */
    public void use(ClassPath entries) {
        if (!entries.entries().equals(classPath.entries())) {
            close();
            classPath = entries;
            whole = "";
            reach = null;
            fingerprints.clear();
        }
    }

    public List<Path> classPath() {
        return classPath.entries();
    }

    public synchronized ClassLoader loader() {
        if (loader == null) {
            loader = new StudyLoader(classPath.entries());
        }
        return loader;
    }

    /** Fails, naming them all, if classes that these tasks run are not there. */
    public void require(List<Task> tasks) {
        Problems problems = new Problems();
        for (Task task : tasks) {
            if (task.spec().action() instanceof Action.Java java
                    && fingerprint(java.className()).isEmpty()) {
                String suggestion = Words.suggest(java.className(), reach().classNames());
                problems.error(
                        task.spec().place(),
                        "step \"" + task.spec().name() + "\" runs the class " + java.className()
                                + ", which is not among the study's compiled classes or its dependencies."
                                + (suggestion.isEmpty()
                                        ? " Correct the name, or compile first: mvn compile."
                                        : suggestion));
            }
        }
        problems.failIfAny();
    }

    /** A digest of the classes and resources that a class can reach, and of the libraries; empty if it is not there. */
    public Optional<String> fingerprint(String className) {
        Optional<String> remembered = fingerprints.get(className);
        if (remembered == null) {
            remembered = compute(className);
            fingerprints.put(className, remembered);
        }
        return remembered;
    }

    private Optional<String> compute(String className) {
        if (whole.isEmpty()) {
            survey();
        }
        List<String> entry = known.get(className);
        if (entry.size() == 2 && entry.get(0).equals(whole)) {
            return Optional.of(entry.get(1));
        }
        if (!reach().has(className) && loader().getResource(Reach.file(className)) == null) {
            return Optional.empty();
        }
        String fingerprint = Sha256.of(className + " " + libraries + " " + Sha256.of(reach().from(className)));
        try (known) {
            known.put(className, List.of(whole, fingerprint));
        }
        return Optional.of(fingerprint);
    }

    /** While no file on the class path changes, fingerprints need not be worked out again. */
    private void survey() {
        StringBuilder all = new StringBuilder();
        List<String> jars = new ArrayList<>();
        for (Path entry : classPath.entries()) {
            String name = layout.name(entry.toString());
            for (String file : new Disk(layout).files(new Glob(name))) {
                String sha256 = digests.of(file).map(Digest::sha256).orElse("");
                all.append(file.substring(Math.min(name.length(), file.length())))
                        .append(sha256);
                if (!classPath.isTraced(entry)) {
                    jars.add(sha256);
                }
            }
        }
        libraries = Sha256.of(String.join(" ", jars));
        whole = Sha256.of(all + libraries);
    }

    private Reach reach() {
        if (reach == null) {
            try {
                reach = new Reach(
                        classPath.entries().stream().filter(classPath::isTraced).toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return reach;
    }

    /** Lets go of the study's jars. */
    @Override
    public synchronized void close() {
        try {
            if (loader != null) {
                loader.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            loader = null;
        }
    }
}
