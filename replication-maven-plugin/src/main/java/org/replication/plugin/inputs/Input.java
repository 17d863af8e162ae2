package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.replication.plugin.manifest.InputSpec;

/**
 * An input as this build found it.
 *
 * @param members those that are present; none of a stand-in, whose generator decides
 * @param files those of the members that are present
 * @param lacking the files of the paper's members that are not there, and those that keep an extra from being whole
 * @param caveats those of the input as a whole, which every one of its files carries
 */
public record Input(
        InputSpec spec,
        Status status,
        List<InputSpec.Member> members,
        List<InputFile> files,
        List<Lacking> lacking,
        List<Caveat> caveats) {
    public enum Status {
        REAL,
        MODIFIED,
        PARTIAL,
        STAND_IN,
        ABSENT
    }

    /** A file, glob or folder that is not there. */
    public record Lacking(InputSpec.Member member, InputSpec.DeclaredFile file) {}

    public String id() {
        return spec.id();
    }

    /** Why it is not real, such as "surveys has 3 of 119 surveys"; empty if it is. */
    public String detail() {
        Set<Caveat> all = new LinkedHashSet<>(caveats);
        for (InputFile file : files) {
            if (!file.modified().isEmpty()) {
                all.addAll(caveats(file));
            }
        }
        return Caveat.describe(all, 3);
    }

    public List<Caveat> caveats(InputFile file) {
        if (file.modified().isEmpty()) {
            return caveats;
        }
        List<Caveat> all = new ArrayList<>(caveats);
        all.add(new Caveat(Caveat.Kind.MODIFIED, id(), "input " + id() + " is modified: " + file.modified()));
        return all;
    }
}
