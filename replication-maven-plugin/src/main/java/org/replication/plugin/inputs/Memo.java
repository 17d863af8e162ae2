package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Layout;

/** What earlier builds found out about files, so that an unchanged file is not examined twice. */
final class Memo implements AutoCloseable {
    private static final long LARGE = 16 << 20;

    private final Journal journal;
    private final Digests digests;

    Memo(Layout layout, Digests digests, boolean writable) {
        this.journal = new Journal(layout.state().resolve("checks"), writable);
        this.digests = digests;
    }

    /** Of a file's bytes; empty if it has vanished. */
    String sha256(String name) {
        return digests.of(name).map(Digest::sha256).orElse("");
    }

    /** Changes whenever the file does, without reading a large one. */
    String version(String name) {
        return digests.stamp(name)
                .filter(stamp -> stamp.size() > LARGE)
                .map(Digests.Stamp::text)
                .orElseGet(() -> sha256(name));
    }

    /** The answer to a question, if it was given on the same basis: the same bytes and the same rules. */
    Optional<List<String>> recall(String question, String basis) {
        List<String> entry = journal.get(question);
        return entry.isEmpty() || !entry.get(0).equals(basis)
                ? Optional.empty()
                : Optional.of(entry.subList(1, entry.size()));
    }

    void keep(String question, String basis, List<String> answer) {
        List<String> entry = new ArrayList<>(List.of(basis));
        entry.addAll(answer);
        journal.put(question, entry);
    }

    @Override
    public void close() {
        journal.close();
    }
}
