package org.replication.plugin.fetch;

import java.util.List;
import java.util.Optional;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Checklist;
import org.replication.plugin.inputs.Directions;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.inputs.InputFinder;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.ManifestReader;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Settings;

/** {@code replication:fetch}: gets what is public, and gives directions to the rest. */
public final class FetchGoal {
    private FetchGoal() {}

    public static void run(Settings settings, Layout layout, Console console) {
        Problems problems = new Problems();
        Optional<Manifest> read = ManifestReader.read(layout.study(), problems);
        problems.failIfAny();
        Manifest manifest = read.orElseThrow();
        if (new Fetcher(settings, layout, console).fetch(manifest, problems, true) == 0) {
            console.info("  Nothing to fetch.");
        }
        problems.failIfAny();
        List<Input> inputs = InputFinder.look(manifest, layout);
        Checklist.write(inputs, layout);
        List<Input> lacking = inputs.stream()
                .filter(input -> input.status() == Input.Status.ABSENT || input.status() == Input.Status.PARTIAL)
                .toList();
        if (lacking.isEmpty()) {
            console.info("  Every input is there. mvn validate checks them.");
        } else {
            console.info("  To get the other data:");
            Directions.to(lacking, layout).forEach(line -> console.info("    " + line));
        }
    }
}
