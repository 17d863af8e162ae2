package org.replication.plugin.mojo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.Replication;

/** Makes the archive to upload to a journal's repository, without restricted data or what is derived from them. */
@Mojo(name = "deposit", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class DepositMojo extends StudyMojo {
    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    private @Nullable PluginDescriptor plugin;

    @Override
    void run(Replication replication) {
        requireCompiled("deposit");
        List<Path> above = new ArrayList<>();
        for (MavenProject parent = project().getParent();
                parent != null && parent.getFile() != null;
                parent = parent.getParent()) {
            above.add(parent.getBasedir().toPath());
        }
        try (replication) {
            replication.deposit(new DepositKit(project(), session(), Objects.requireNonNull(plugin))::items, above);
        }
    }
}
