package org.replication.plugin.mojo;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.replication.plugin.Replication;

/** Compares the results with the paper's numbers, and writes the verdicts as JUnit XML. */
@Mojo(
        name = "verify-numbers",
        defaultPhase = LifecyclePhase.TEST,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class VerifyNumbersMojo extends StudyMojo {

    @Override
    void run(Replication replication) {
        replication.verifyNumbers();
    }
}
