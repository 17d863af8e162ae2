package org.replication.plugin.mojo;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.replication.plugin.Replication;

/** Reads the manifest, checks the inputs and tools, and reports every problem at once. */
@Mojo(name = "check-inputs", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckInputsMojo extends StudyMojo {
    @Override
    boolean beginsAnew() {
        return true;
    }

    @Override
    void run(Replication replication) {
        replication.checkInputs();
    }
}
