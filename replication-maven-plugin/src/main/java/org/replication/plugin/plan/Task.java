package org.replication.plugin.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.Stage;
import org.replication.plugin.manifest.StepSpec;

/** One run of a step: the step with its {@code foreach} item filled in. Tasks are equal only to themselves. */
public final class Task {
    public enum Kind {
        STEP,
        STAND_IN,
        /** Holds the place of a {@code foreach} step whose items another step has yet to make. */
        DEFERRED,
        /** Holds the place of a {@code foreach} step that has no items. */
        EMPTY
    }

    private final String id;
    private final Kind kind;
    private final StepSpec spec;
    private final Map<String, String> items;
    private final Map<String, String> members;
    private final List<String> command;
    private final List<Need> needs;
    private final List<Output> makes;

    Task(
            String id,
            Kind kind,
            StepSpec spec,
            Map<String, String> items,
            Map<String, String> members,
            List<String> command,
            List<Need> needs,
            List<Output> makes) {
        this.id = id;
        this.kind = kind;
        this.spec = spec;
        this.items = items;
        this.members = members;
        this.command = command;
        this.needs = new ArrayList<>(needs);
        this.makes = makes;
    }

    /** Such as {@code fit[north]}. */
    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    public StepSpec spec() {
        return spec;
    }

    public Stage stage() {
        return spec.stage();
    }

    public Map<String, String> items() {
        return items;
    }

    /** The names of its member's files by their role, if it runs for a member of a listed input. */
    public Map<String, String> members() {
        return members;
    }

    /** With every placeholder filled but {@code {data}} and {@code {out}}; empty for a Java step. */
    public List<String> command() {
        return command;
    }

    public List<Need> needs() {
        return Collections.unmodifiableList(needs);
    }

    /** A stand-in's outputs have the names of the input's own files; see {@link #location}. */
    public List<Output> makes() {
        return makes;
    }

    /** Where a file that this task makes really lies. */
    public String location(String name) {
        return kind == Kind.STAND_IN ? Layout.standIn(name) : name;
    }

    public boolean makes(String name) {
        for (Output output : makes) {
            if (output.glob().covers(name)) {
                return true;
            }
        }
        return false;
    }

    public boolean isPlaceholder() {
        return kind == Kind.DEFERRED || kind == Kind.EMPTY;
    }

    void add(Need need) {
        needs.add(need);
    }

    @Override
    public String toString() {
        return id;
    }
}
