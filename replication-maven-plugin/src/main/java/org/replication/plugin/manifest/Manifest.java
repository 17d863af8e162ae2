package org.replication.plugin.manifest;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code replication.yaml} says. Text that was not given is empty; maps keep the manifest's order.
 *
 * @param files the manifest itself, and the lists and claims files that it names
 */
public record Manifest(
        Paper paper,
        long seed,
        Map<String, Source> sources,
        Map<String, InputSpec> inputs,
        Map<String, String> params,
        Map<String, StepSpec> steps,
        List<Claim> claims,
        List<Exhibit> exhibits,
        AuthorFacts readme,
        Optional<Place> seedPlace,
        List<String> files) {
    public static final String FILE = "replication.yaml";
}
