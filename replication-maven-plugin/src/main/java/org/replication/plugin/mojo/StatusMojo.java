package org.replication.plugin.mojo;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.replication.plugin.Replication;

/** Says which steps would run and why, running nothing. */
@Mojo(name = "status", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class StatusMojo extends StudyMojo {

    @Override
    void run(Replication replication) {
        if (MavenStudy.hasUncompiledSources(project())) {
            getLog().warn("Java sources have changed since they were compiled, so steps that use them may run too.");
        }
        replication.status();
    }
}
