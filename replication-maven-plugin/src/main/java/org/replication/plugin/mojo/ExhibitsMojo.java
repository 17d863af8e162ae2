package org.replication.plugin.mojo;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.replication.plugin.Replication;

/** Runs the stale steps of stage exhibit. */
@Mojo(
        name = "exhibits",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ExhibitsMojo extends StudyMojo {

    @Override
    void run(Replication replication) {
        replication.exhibits();
    }
}
