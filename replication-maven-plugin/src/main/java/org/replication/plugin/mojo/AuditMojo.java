package org.replication.plugin.mojo;

import java.util.Objects;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.Replication;
import org.replication.plugin.setup.Settings;

/** Runs steps again in scratch space, and names the first whose output is not repeatable. */
@Mojo(name = "audit", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class AuditMojo extends StudyMojo {
    /** The steps to audit, separated by commas. By default, all. */
    @Parameter(property = "replication.steps")
    private @Nullable String steps;

    @Override
    void run(Replication replication) {
        requireCompiled("audit");
        try (replication) {
            replication.audit(Settings.stepNames(Objects.requireNonNullElse(steps, "")));
        }
    }
}
