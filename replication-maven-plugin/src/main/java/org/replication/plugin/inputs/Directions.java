package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.setup.Words;

/** Tells a person how to get inputs that they lack, and where the files go. */
public final class Directions {
    private Directions() {}

    public static List<String> to(Collection<Input> lacking, Layout layout) {
        List<String> lines = new ArrayList<>();
        for (Input input : lacking) {
            List<InputSpec.DeclaredFile> files = input.spec().files();
            lines.add("Put it at "
                    + Words.some(
                            files.stream()
                                    .map(file -> layout.locate(layout.name(file.path())))
                                    .toList(),
                            3) + ".");
            if (files.stream().allMatch(file -> !file.url().isEmpty())) {
                lines.add("To download it: mvn verify -Dreplication.download");
            }
            input.spec()
                    .source()
                    .ifPresent(source ->
                            lines.add((source.title() + ". " + source.url() + " " + source.instructions()).strip()));
        }
        return lines;
    }
}
