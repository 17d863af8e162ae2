package org.replication.plugin.mojo;

import java.nio.file.Path;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.replication.plugin.init.Init;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;

/** Starts a study in this folder: a working example, or a draft over the scripts and data that are there. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends AbstractMojo {
    @Override
    public void execute() throws MojoFailureException {
        try {
            new Init(new Settings(Path.of("")), new MavenConsole(getLog())).run();
        } catch (ReplicationFailure failure) {
            throw new MojoFailureException("\n" + failure.getMessage() + "\n");
        }
    }
}
