package org.replication.plugin.mojo;

import org.apache.maven.plugins.annotations.Mojo;
import org.replication.plugin.Replication;

/** Downloads the public inputs that are absent, and says how to get the others. */
@Mojo(name = "fetch", threadSafe = true)
public final class FetchMojo extends StudyMojo {
    @Override
    boolean beginsAnew() {
        return true;
    }

    @Override
    void run(Replication replication) {
        replication.fetch();
    }
}
