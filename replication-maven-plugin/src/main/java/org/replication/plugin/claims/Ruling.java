package org.replication.plugin.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Words;

/** Decides whether verdicts fail the build, and words it. */
public final class Ruling {
    private static final int SHOWN = 15;

    private Ruling() {}

    public static void enforce(List<Verdict> verdicts, Settings settings, Console console) {
        List<String> faults = new ArrayList<>();
        List<Verdict> differing = verdicts.stream()
                .filter(verdict -> verdict.status() == Verdict.Status.DIFFERS)
                .toList();
        if (!differing.isEmpty()) {
            String text = list(
                    Words.count(differing.size(), "claim") + (differing.size() == 1 ? " differs:" : " differ:"),
                    differing);
            if (settings.ignoreDifferences()) {
                text.lines().forEach(console::warn);
            } else {
                faults.add(
                        text
                                + "\nCorrect the claim if it is mistyped, or look at the step that computes it. If the difference has a reason, record it as the claim's knownDeviation; -Dreplication.ignoreDifferences goes on regardless.");
            }
        }
        List<Verdict> broken = verdicts.stream().filter(Verdict::broken).toList();
        if (!broken.isEmpty()) {
            faults.add(list(Words.count(broken.size(), "claim") + " could not be checked:", broken)
                    + "\nCorrect the \"from\" of each, or the step that writes the file.");
        }
        List<Verdict> unchecked = verdicts.stream()
                .filter(verdict -> verdict.status() == Verdict.Status.NOT_CHECKED && !verdict.broken())
                .toList();
        if (settings.strict() && !unchecked.isEmpty()) {
            faults.add(list(
                    "replication.strict is set, and " + Words.count(unchecked.size(), "claim")
                            + (unchecked.size() == 1 ? " is" : " are") + " not checked:",
                    unchecked));
        }
        verdicts.stream()
                .filter(verdict -> verdict.status() == Verdict.Status.REPRODUCED
                        && !verdict.reason().isEmpty())
                .limit(SHOWN)
                .forEach(verdict -> console.warn(verdict.describe()));
        if (!faults.isEmpty()) {
            throw new ReplicationFailure(String.join("\n", faults));
        }
    }

    private static String list(String heading, List<Verdict> verdicts) {
        String lines = verdicts.stream()
                .limit(SHOWN)
                .map(verdict -> "\n  " + verdict.claim().place() + ": " + verdict.describe())
                .collect(Collectors.joining());
        return heading
                + lines
                + (verdicts.size() > SHOWN
                        ? "\n  and " + (verdicts.size() - SHOWN) + " more, listed in the report."
                        : "");
    }
}
