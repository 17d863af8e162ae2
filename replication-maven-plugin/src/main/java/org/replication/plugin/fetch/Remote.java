package org.replication.plugin.fetch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.replication.plugin.manifest.Coordinates;

/** What Maven knows of the world outside: its proxies and its repositories. */
public interface Remote {
    /** Outside Maven there are neither. */
    Remote NONE = new Remote() {
        @Override
        public Optional<Proxy> proxyFor(URI address) {
            return Optional.empty();
        }

        @Override
        public Path resolve(Coordinates artifact) throws IOException {
            throw new IOException("artifacts are resolved only by Maven");
        }
    };

    /** An HTTP proxy. The user is empty if it asks for none. */
    record Proxy(String host, int port, String user, String password) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    Optional<Proxy> proxyFor(URI address);

    /** The artifact's file in the local repository. */
    Path resolve(Coordinates artifact) throws IOException;
}
