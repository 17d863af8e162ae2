package org.replication.plugin.inputs;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.GlobIndex;
import org.replication.plugin.files.Layout;

/** A study's inputs, by id and by the names of their files. */
public final class Inputs {
    private final Map<String, Input> byId = new LinkedHashMap<>();
    private final GlobIndex<Input> declared = new GlobIndex<>();
    private final NavigableMap<String, InputFile> files = new TreeMap<>();

    public Inputs(List<Input> inputs, Layout layout) {
        for (Input input : inputs) {
            byId.put(input.id(), input);
            input.spec().files().forEach(file -> declared.add(new Glob(layout.name(file.path())), input));
            for (InputFile file : input.files()) {
                files.put(file.name(), file);
                if (!file.found().equals(file.name())) {
                    // Or a step that needs its folder would get it twice, once as a file of the study's own.
                    declared.add(new Glob(file.found()), input);
                }
            }
        }
    }

    public Collection<Input> all() {
        return byId.values();
    }

    public Input get(String id) {
        return Objects.requireNonNull(byId.get(id), id);
    }

    /** The declared files, globs and folders, present or not. */
    public GlobIndex<Input> declared() {
        return declared;
    }

    public Optional<InputFile> file(String name) {
        return Optional.ofNullable(files.get(name));
    }

    /** The present files that a glob covers. */
    public Collection<InputFile> files(Glob glob) {
        return glob.select(files).values();
    }
}
