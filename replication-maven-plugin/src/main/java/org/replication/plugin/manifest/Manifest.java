package org.replication.plugin.manifest;

import java.util.List;
import java.util.Map;

/** What {@code replication.yaml} says. Text that was not given is empty; maps keep the manifest's order. */
public record Manifest(
        Paper paper,
        long seed,
        Map<String, Source> sources,
        Map<String, InputSpec> inputs,
        Map<String, String> params,
        Map<String, StepSpec> steps,
        List<Claim> claims,
        List<Exhibit> exhibits) {
    public static final String FILE = "replication.yaml";
}
