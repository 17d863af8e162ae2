package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.setup.Words;

/** What the disk holds of one input, and so whether it is real, modified, partial or absent. */
final class Holdings {
    private final InputSpec spec;
    private final List<InputSpec.Member> members = new ArrayList<>();
    private final List<InputFile> files = new ArrayList<>();
    private final List<Input.Lacking> lacking = new ArrayList<>();
    private final Map<String, List<InputSpec.DeclaredFile>> incomplete = new LinkedHashMap<>();
    private final List<InputFile> all = new ArrayList<>();

    /** {@code difference} says how a file differs from the paper's. */
    Holdings(InputSpec spec, Locator locator, Function<InputFile, String> difference) {
        this.spec = spec;
        for (InputSpec.Member member : spec.members()) {
            List<InputFile> present = new ArrayList<>();
            List<InputSpec.DeclaredFile> absent = new ArrayList<>();
            for (InputSpec.DeclaredFile declared : member.files()) {
                Map<String, String> found = locator.find(declared);
                found.forEach((name, place) -> {
                    String modified = difference.apply(new InputFile(name, place, member, declared, ""));
                    present.add(new InputFile(name, place, member, declared, modified));
                });
                if (found.isEmpty()) {
                    absent.add(declared);
                }
            }
            add(member, present, absent);
        }
    }

    private void add(InputSpec.Member member, List<InputFile> present, List<InputSpec.DeclaredFile> absent) {
        all.addAll(present);
        if (member.inPaper() || !present.isEmpty()) {
            absent.forEach(file -> lacking.add(new Input.Lacking(member, file)));
        }
        if (present.isEmpty()) {
            return;
        }
        List<InputSpec.DeclaredFile> required =
                absent.stream().filter(file -> !file.optional()).toList();
        if (required.isEmpty()) {
            members.add(member);
            files.addAll(present);
        } else {
            incomplete.put(member.id(), required);
        }
    }

    InputSpec spec() {
        return spec;
    }

    /** The files of whole members. */
    List<InputFile> files() {
        return files;
    }

    /** Those of incomplete members too. */
    List<InputFile> allFiles() {
        return all;
    }

    List<Input.Lacking> lacking() {
        return lacking;
    }

    /** The members of which only some files are there, each with those that are not. */
    Map<String, List<InputSpec.DeclaredFile>> incomplete() {
        return incomplete;
    }

    /** Whether all that the paper used is there, changed or not. */
    boolean isWhole() {
        Input.Status status = status(new ArrayList<>());
        return status != Input.Status.ABSENT && status != Input.Status.PARTIAL;
    }

    Input asStandIn() {
        return new Input(
                spec, Input.Status.STAND_IN, List.of(), List.of(), lacking, List.of(Caveat.standIn(spec.id())));
    }

    /** With {@code synthetic}, its files bear the mark of a stand-in, which someone has put among the data. */
    Input asFound(boolean synthetic) {
        List<Caveat> caveats = new ArrayList<>();
        Input.Status status = status(caveats);
        if (synthetic) {
            caveats.add(Caveat.standIn(spec.id()));
        }
        boolean modified =
                synthetic || files.stream().anyMatch(file -> !file.modified().isEmpty());
        return new Input(
                spec,
                status == Input.Status.REAL && modified ? Input.Status.MODIFIED : status,
                members,
                files,
                lacking,
                caveats);
    }

    private Input.Status status(List<Caveat> caveats) {
        String is = "input " + spec.id() + " is ";
        if (members.isEmpty()) {
            caveats.add(new Caveat(Caveat.Kind.ABSENT, spec.id(), is + "absent"));
            return Input.Status.ABSENT;
        }
        List<String> extras = members.stream()
                .filter(member -> !member.inPaper())
                .map(InputSpec.Member::id)
                .toList();
        long present = spec.listed() ? members.size() - extras.size() : files.size();
        long listed = spec.listed()
                ? spec.members().stream().filter(InputSpec.Member::inPaper).count()
                : 0;
        long paper = spec.count().orElse(spec.listed() ? listed : present);
        long wanted = Math.max(paper, listed);
        String besides = extras.isEmpty()
                ? ""
                : ", and " + extras.size() + " that the paper did not use (" + Words.some(extras, 3) + ")";
        String share = present + " of " + wanted + " " + spec.unit() + besides;
        if (present < wanted) {
            caveats.add(new Caveat(Caveat.Kind.PARTIAL, spec.id(), is + "partial: " + share));
            return Input.Status.PARTIAL;
        }
        if (present == paper && extras.isEmpty()) {
            return Input.Status.REAL;
        }
        String text =
                present == paper ? share : present + " " + spec.unit() + " where the paper has " + paper + besides;
        caveats.add(new Caveat(Caveat.Kind.MODIFIED, spec.id(), is + "modified: " + text));
        return Input.Status.MODIFIED;
    }
}
