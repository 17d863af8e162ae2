package org.replication.plugin.mojo;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.replication.plugin.Replication;

/** Checks that every listed exhibit exists, and writes the report, README and provenance. */
@Mojo(
        name = "report",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ReportMojo extends StudyMojo {

    @Override
    void run(Replication replication) {
        try (replication) {
            replication.report();
        }
    }
}
