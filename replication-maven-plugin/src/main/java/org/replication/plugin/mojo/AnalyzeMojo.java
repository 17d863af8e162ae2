package org.replication.plugin.mojo;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.replication.plugin.Replication;

/** Runs the stale steps of stage analyze. */
@Mojo(
        name = "analyze",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class AnalyzeMojo extends StudyMojo {

    @Override
    void run(Replication replication) {
        replication.analyze();
    }
}
