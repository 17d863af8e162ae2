package org.replication.plugin.inputs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Source;

/** The whole list of what is there and what is to be requested, with each file's place and variables. */
public final class Checklist {
    private final Layout layout;
    private final List<String> lines = new ArrayList<>();

    private Checklist(Layout layout) {
        this.layout = layout;
    }

    public static Path file(Layout layout) {
        return layout.out().resolve("report/checklist.txt");
    }

    /** It exists only while something is lacking. */
    public static void write(Collection<Input> inputs, Layout layout) {
        Map<String, List<Input>> bySource = new LinkedHashMap<>();
        for (Input input : inputs) {
            if (!input.lacking().isEmpty() || input.status() == Input.Status.PARTIAL) {
                bySource.computeIfAbsent(input.spec().source().map(Source::id).orElse(""), id -> new ArrayList<>())
                        .add(input);
            }
        }
        if (bySource.isEmpty()) {
            SafeFiles.delete(file(layout));
            return;
        }
        Checklist list = new Checklist(layout);
        list.lines.add("The data that this study still lacks. [x] is there; [ ] goes at the place shown.");
        bySource.values().forEach(list::source);
        String text = String.join("\n", list.lines) + "\n";
        if (!holds(file(layout), text)) {
            SafeFiles.refresh(file(layout), text);
        }
    }

    private static boolean holds(Path file, String text) {
        try {
            return Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException absent) {
            return false;
        }
    }

    private void source(List<Input> inputs) {
        lines.add("");
        inputs.get(0).spec().source().ifPresent(source -> {
            lines.add(Directions.heading(source));
            lines.addAll(Directions.wrap(source.instructions(), ""));
        });
        inputs.forEach(this::input);
    }

    private void input(Input input) {
        InputSpec spec = input.spec();
        lines.add("  " + spec.id() + (Directions.isSpare(input) ? " (optional)" : "")
                + (spec.about().isEmpty() ? "" : ": " + spec.about()));
        if (input.status() == Input.Status.PARTIAL) {
            lines.add("    " + input.detail());
        }
        Map<String, List<String>> absent = new HashMap<>();
        input.lacking()
                .forEach(gap -> absent.computeIfAbsent(gap.member().id(), id -> new ArrayList<>())
                        .add(gap.file().path()));
        List<String> present =
                input.members().stream().map(InputSpec.Member::id).toList();
        for (InputSpec.Member member : spec.members()) {
            boolean whole = present.contains(member.id());
            if (!whole && !absent.containsKey(member.id())) {
                continue;
            }
            if (spec.listed()) {
                lines.add("    " + box(whole) + member.id() + (member.inPaper() ? "" : " (not in the paper)"));
            }
            for (InputSpec.DeclaredFile file : member.files()) {
                boolean there = !absent.getOrDefault(member.id(), List.of()).contains(file.path());
                file(file, there, spec.listed() ? "        " : "    ");
            }
        }
    }

    private void file(InputSpec.DeclaredFile file, boolean there, String indent) {
        lines.add(
                indent + box(there) + layout.locate(layout.name(file.path())) + (file.optional() ? " (optional)" : ""));
        if (there) {
            return;
        }
        if (!file.url().isEmpty() || !file.artifact().isEmpty()) {
            lines.add(indent + "    from " + file.url() + file.artifact());
        }
        if (!file.variables().isEmpty()) {
            lines.addAll(Directions.wrap("with " + String.join(" ", file.variables()), indent + "    "));
        }
    }

    private static String box(boolean ticked) {
        return ticked ? "[x] " : "[ ] ";
    }
}
