package org.replication.plugin.support;

import java.util.List;
import org.replication.plugin.Replication;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.Results;

/** What one build of a {@link Study} did and said. */
public record Run(Replication replication, String log, String failure) {
    public Results results() {
        return replication.results();
    }

    public List<String> ran() {
        return with("ran");
    }

    /** The ids of the steps with a status, as {@code summary.json} spells it. */
    public List<String> with(String status) {
        return results().steps().stream()
                .filter(step -> step.status().label().equals(status))
                .map(step -> step.task().id())
                .toList();
    }

    public String reason(String id) {
        return results().steps().stream()
                .filter(step -> step.task().id().equals(id))
                .findFirst()
                .orElseThrow()
                .reason();
    }

    public Verdict claim(String id) {
        return results().claims().stream()
                .filter(verdict -> verdict.claim().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
