package org.replication.plugin.mojo;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.replication.plugin.Replication;

/** Runs the stale steps of stage preprocess. */
@Mojo(
        name = "preprocess",
        defaultPhase = LifecyclePhase.COMPILE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class PreprocessMojo extends StudyMojo {

    @Override
    void run(Replication replication) {
        replication.preprocess();
    }
}
