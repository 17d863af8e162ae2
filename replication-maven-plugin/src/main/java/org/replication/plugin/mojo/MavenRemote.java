package org.replication.plugin.mojo;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.replication.plugin.fetch.Remote;
import org.replication.plugin.manifest.Coordinates;

/** Maven's own choice of proxy and its resolver, so that settings.xml means for data what it means for libraries. */
record MavenRemote(RepositorySystem repositories, MavenSession session, MavenProject project) implements Remote {
    @Override
    public Optional<Proxy> proxyFor(URI address) {
        RepositorySystemSession maven = session.getRepositorySession();
        RemoteRepository.Builder host =
                new RemoteRepository.Builder("input", "default", address.getScheme() + "://" + address.getHost() + "/");
        return Optional.ofNullable(maven.getProxySelector().getProxy(host.build()))
                .map(proxy -> {
                    try (AuthenticationContext login = AuthenticationContext.forProxy(
                            maven, host.setProxy(proxy).build())) {
                        return new Proxy(
                                proxy.getHost(),
                                proxy.getPort(),
                                login == null ? "" : Objects.toString(login.get(AuthenticationContext.USERNAME), ""),
                                login == null ? "" : Objects.toString(login.get(AuthenticationContext.PASSWORD), ""));
                    }
                });
    }

    @Override
    public Path resolve(Coordinates wanted) throws IOException {
        DefaultArtifact artifact = new DefaultArtifact(
                wanted.group(), wanted.name(), wanted.classifier(), wanted.type(), wanted.version());
        try {
            return repositories
                    .resolveArtifact(
                            session.getRepositorySession(),
                            new ArtifactRequest(artifact, project.getRemoteProjectRepositories(), null))
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
