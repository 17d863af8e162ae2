package org.replication.plugin.manifest;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An input as the manifest declares it.
 *
 * @param list the CSV file of a listed input's members, or empty
 * @param members for a listed input one for each row, and otherwise a single one
 */
public record InputSpec(
        String id,
        Place place,
        Optional<Source> source,
        String about,
        String list,
        List<Member> members,
        boolean optional,
        Optional<StandIn> standIn,
        Optional<Long> count,
        String unit,
        Map<String, String> read,
        TableRules rules) {

    /** A survey, a country or the like, with its row of the list. One that is not in the paper is an extra. */
    public record Member(String id, Map<String, String> row, List<DeclaredFile> files, boolean inPaper) {}

    /** A file, glob or folder. Its role is its key under {@code files}, or {@code file}. */
    public record DeclaredFile(
            String role,
            String path,
            boolean optional,
            List<String> variables,
            String sha256,
            String gitBlob,
            String url,
            String artifact) {
        public boolean pinned() {
            return !sha256.isEmpty() || !gitBlob.isEmpty();
        }
    }

    /** The generator of synthetic data, and the input that must be a stand-in too for it to be used, if any. */
    public record StandIn(StepSpec step, String onlyWith) {}

    public boolean listed() {
        return !list.isEmpty();
    }

    public boolean restricted() {
        return source.isPresent() && source.get().access() != Source.Access.PUBLIC;
    }

    /** Whether {@code replication:fetch} can get this file. */
    public boolean canFetch(DeclaredFile file) {
        return !restricted() && !(file.url().isEmpty() && file.artifact().isEmpty());
    }

    public List<DeclaredFile> files() {
        return members.stream().flatMap(member -> member.files().stream()).toList();
    }
}
