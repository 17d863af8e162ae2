package org.replication.plugin.report;

import java.util.List;
import java.util.Optional;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.plan.Plan;
import org.replication.plugin.setup.Settings;

/**
 * All that a build has found, as far as it has come.
 *
 * @param plan empty if the manifest or the inputs were refused
 * @param problems what {@code validate} refused
 * @param failure why the build failed; empty if it has not
 */
public record Results(
        Settings settings,
        Layout layout,
        Optional<Manifest> manifest,
        Optional<Plan> plan,
        List<Input> inputs,
        List<Outcome> steps,
        List<Verdict> claims,
        List<ExhibitResult> exhibits,
        List<String> problems,
        List<String> warnings,
        String failure) {}
