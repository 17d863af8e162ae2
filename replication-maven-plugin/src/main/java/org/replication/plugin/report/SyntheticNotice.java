package org.replication.plugin.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.replication.api.Mark;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Caveat;

/** Lists the files that rest on stand-ins, since a script's outputs cannot be stamped from outside. */
public final class SyntheticNotice {
    private SyntheticNotice() {}

    /** A build that stopped early leaves the notice, because the files of later stages are still there. */
    public static void write(Results results) {
        Path file = results.layout().out().resolve("SYNTHETIC.txt");
        List<String> names = new ArrayList<>();
        for (Outcome step : results.steps()) {
            if (Caveat.isSynthetic(step.caveats())) {
                step.record()
                        .ifPresent(record -> record.made()
                                .keySet()
                                .forEach(name -> names.add(results.layout().show(name))));
            }
        }
        if (!names.isEmpty()) {
            Collections.sort(names);
            SafeFiles.refresh(
                    file,
                    Mark.SYNTHETIC.text()
                            + "\n\nThese files were computed from made-up stand-ins for absent inputs:\n\n"
                            + String.join("\n", names) + "\n");
        } else if (results.plan()
                .filter(plan -> plan.tasks().size() == results.steps().size())
                .isPresent()) {
            SafeFiles.delete(file);
        }
    }
}
