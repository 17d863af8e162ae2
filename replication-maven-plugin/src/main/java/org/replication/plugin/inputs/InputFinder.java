package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Problems;

/** Looks for each input's files, and decides whether it is real, modified, partial, a stand-in or absent. */
public final class InputFinder {
    private final Layout layout;
    private final Disk disk;
    private final Digests digests;
    private final Problems problems;

    public InputFinder(Layout layout, Disk disk, Digests digests, Problems problems) {
        this.layout = layout;
        this.disk = disk;
        this.digests = digests;
        this.problems = problems;
    }

    public Inputs find(Manifest manifest) {
        Map<String, Input> found = new LinkedHashMap<>();
        manifest.inputs().values().forEach(spec -> found.put(spec.id(), find(spec)));
        List<Input> inputs = new ArrayList<>();
        for (Input input : found.values()) {
            if (takesStandIn(input, found, found.size())) {

                inputs.add(new Input(
                        input.spec(),
                        Input.Status.STAND_IN,
                        List.of(),
                        List.of(),
                        List.of(Caveat.standIn(input.id()))));
                continue;
            }
            if (input.status() == Input.Status.ABSENT && !input.spec().optional()) {
                problems.error(
                        input.spec().place(),
                        "input \"" + input.id() + "\" is absent. "
                                + String.join("\n", Directions.to(List.of(input), layout)));
            }
            inputs.add(input);
        }
        return new Inputs(inputs, layout);
    }

    private static boolean takesStandIn(Input input, Map<String, Input> found, int depth) {
        if (!input.files().isEmpty() || input.spec().standIn().isEmpty()) {
            return false;
        }
        Input partner = found.get(input.spec().standIn().get().onlyWith());
        return partner == null || depth == 0 || takesStandIn(partner, found, depth - 1);
    }

    private Input find(InputSpec spec) {
        List<InputSpec.Member> members = new ArrayList<>();
        List<InputFile> files = new ArrayList<>();
        for (InputSpec.Member member : spec.members()) {
            boolean whole = true;
            int before = files.size();
            for (InputSpec.DeclaredFile declared : member.files()) {
                Set<String> names = disk.files(new Glob(layout.name(declared.path())));
                whole &= declared.optional() || !names.isEmpty();
                names.forEach(name -> files.add(new InputFile(name, name, member, declared, modified(name, declared))));
            }
            if (whole && files.size() > before) {
                members.add(member);
            }
        }
        if (members.isEmpty()) {
            return new Input(
                    spec,
                    Input.Status.ABSENT,
                    members,
                    files,
                    List.of(new Caveat(Caveat.Kind.ABSENT, spec.id(), "input " + spec.id() + " is absent")));
        }
        long present = spec.listed() ? members.size() : files.size();
        long paper = spec.count().orElse(spec.listed() ? spec.members().size() : present);
        long wanted = Math.max(paper, spec.listed() ? spec.members().size() : 0);
        if (present < wanted) {
            String text = "input " + spec.id() + " is partial: " + present + " of " + wanted + " " + spec.unit();
            return new Input(
                    spec,
                    Input.Status.PARTIAL,
                    members,
                    files,
                    List.of(new Caveat(Caveat.Kind.PARTIAL, spec.id(), text)));
        }
        if (present > paper) {
            String text = "input " + spec.id() + " is modified: " + present + " " + spec.unit()
                    + " where the paper has " + paper;
            return new Input(
                    spec,
                    Input.Status.MODIFIED,
                    members,
                    files,
                    List.of(new Caveat(Caveat.Kind.MODIFIED, spec.id(), text)));
        }
        boolean modified = files.stream().anyMatch(file -> !file.modified().isEmpty());
        return new Input(spec, modified ? Input.Status.MODIFIED : Input.Status.REAL, members, files, List.of());
    }

    private String modified(String name, InputSpec.DeclaredFile declared) {
        if (declared.sha256().isEmpty()
                || digests.of(name).map(Digest::sha256).orElse("").equals(declared.sha256())) {
            return "";
        }
        problems.warn(
                layout.locate(name)
                        + " is modified: it does not match its pinned sha256. The build goes on with it, and the claims that rest on it are not checked.");
        return "the checksum of " + name.substring(name.lastIndexOf('/') + 1) + " differs";
    }
}
