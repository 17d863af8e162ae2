package org.replication.plugin.report;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.replication.plugin.build.Build;
import org.replication.plugin.build.Gathered;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Exhibit;
import org.replication.plugin.manifest.Written;
import org.replication.plugin.setup.Words;

/**
 * What became of a listed exhibit.
 *
 * @param files the names of those of its files that this build vouches for
 * @param reason why it is skipped, or why it is not the paper's
 * @param missing whether a file that should be there is not
 */
public record ExhibitResult(
        Exhibit exhibit, Status status, List<String> files, String reason, Set<Caveat> caveats, boolean missing) {
    public enum Status {
        BUILT,
        SYNTHETIC,
        SKIPPED
    }

    /** For a count of exhibits, which must not pass off those of other data as the paper's. */
    String label() {
        return status == Status.BUILT && !caveats.isEmpty() ? "built but not the paper's" : Words.label(status);
    }

    public static ExhibitResult of(Exhibit exhibit, Build build, Layout layout) {
        if (!exhibit.notComputable().isEmpty()) {
            return new ExhibitResult(
                    exhibit, Status.SKIPPED, List.of(), "not computable: " + exhibit.notComputable(), Set.of(), false);
        }
        List<String> files = new ArrayList<>();
        Set<Caveat> caveats = new LinkedHashSet<>();
        String obstacle = "";
        boolean missing = false;
        for (Written file : exhibit.files()) {
            Gathered found = build.gather(file);
            found.files().values().forEach(made -> files.add(made.location()));
            caveats.addAll(found.caveats());
            if (found.files().isEmpty()) {
                obstacle = found.obstacle().map(Gathered.Obstacle::reason).orElse(file.text() + " matches no file");
                missing |= found.obstacle()
                        .map(cause -> cause.status() == Outcome.Status.FAILED)
                        .orElse(true);
            }
        }
        for (String name : files) {
            if (!Files.isRegularFile(layout.path(name))) {
                obstacle = layout.show(name) + " does not exist";
                missing = true;
            }
        }
        if (files.isEmpty() || missing) {
            return new ExhibitResult(exhibit, Status.SKIPPED, List.of(), obstacle, caveats, missing);
        }
        return new ExhibitResult(
                exhibit,
                Caveat.isSynthetic(caveats) ? Status.SYNTHETIC : Status.BUILT,
                files,
                exhibit.files().stream().anyMatch(build::isUnexplained)
                        ? "no step makes it: it is shown as it was found"
                        : Caveat.describe(caveats, 4),
                caveats,
                false);
    }
}
