package org.replication.plugin.mojo;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Repository;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.replication.plugin.deposit.Archive;
import org.replication.plugin.deposit.Item;
import org.replication.plugin.readme.Readme;

/**
 * What lets a deposit run on a machine that has never seen this plugin: a small Maven repository with the plugin and
 * the study's own libraries, and a POM that points to it and needs nothing outside the deposit.
 */
final class DepositKit {
    private final MavenProject project;
    private final MavenSession session;
    private final PluginDescriptor plugin;
    private final Map<String, Item> items = new TreeMap<>();

    DepositKit(MavenProject project, MavenSession session, PluginDescriptor plugin) {
        this.project = project;
        this.session = session;
        this.plugin = plugin;
    }

    /** {@code data} is the data folder's path in the deposit. */
    Map<String, Item> items(String data) {
        Set<String> ours = MavenStudy.ownGroups(project, session);
        try {
            List<Artifact> artifacts = new ArrayList<>(plugin.getArtifacts());
            artifacts.addAll(project.getArtifacts());
            for (Artifact artifact : artifacts) {
                if (ours.contains(artifact.getGroupId()) && artifact.getFile() != null) {
                    bundle(artifact);
                }
            }
            Model model = standalone(project, 1);
            pointAtBundle(model, data);
            items.put("pom.xml", write(model));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return items;
    }

    private void bundle(Artifact artifact) throws IOException {
        Path file = artifact.getFile().toPath();
        String ending = (artifact.hasClassifier() ? "-" + artifact.getClassifier() : "") + "."
                + artifact.getArtifactHandler().getExtension();
        put(
                path(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion()) + ending,
                Files.isDirectory(file) ? Archive.jar(file) : new Item.OnDisk(file));
        bundlePom(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion());
    }

    private void bundlePom(String group, String name, String version) throws IOException {
        String path = path(group, name, version) + ".pom";
        Path file = session.getAllProjects().stream()
                .filter(other -> other.getGroupId().equals(group)
                        && other.getArtifactId().equals(name)
                        && other.getVersion().equals(version))
                .map(other -> other.getFile().toPath())
                .findFirst()
                .orElseGet(() -> session.getRepositorySession()
                        .getLocalRepository()
                        .getBasedir()
                        .toPath()
                        .resolve(path));
        put(path, new Item.OnDisk(file));
        Parent parent = read(file).getParent();
        if (parent != null) {
            bundlePom(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
        }
    }

    /** With the checksum that Maven asks a repository for. */
    private void put(String path, Item item) throws IOException {
        try (InputStream in = item.open()) {
            items.put(Readme.REPOSITORY + "/" + path, item);
            items.put(
                    Readme.REPOSITORY + "/" + path + ".sha1",
                    new Item.Made(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-1").digest(in.readAllBytes()))));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-1", e);
        }
    }

    private static String path(String group, String name, String version) {
        return group.replace('.', '/') + "/" + name + "/" + version + "/" + name + "-" + version;
    }

    /** A POM without its modules. Its parents go along as files, since Maven reads them before any repository. */
    private Model standalone(MavenProject from, int depth) throws IOException {
        Model model = read(from.getFile().toPath());
        model.setModules(null);
        MavenProject parent = from.getParent();
        if (parent != null && parent.getFile() != null) {
            String name = "parent-" + depth + ".xml";
            model.getParent().setRelativePath((depth == 1 ? Readme.REPOSITORY + "/" : "") + name);
            items.put(Readme.REPOSITORY + "/" + name, write(standalone(parent, depth + 1)));
        }
        return model;
    }

    private void pointAtBundle(Model model, String data) {
        Repository bundle = new Repository();
        bundle.setId("deposit");
        bundle.setUrl("${project.baseUri}" + Readme.REPOSITORY);
        for (List<Repository> repositories : List.of(model.getRepositories(), model.getPluginRepositories())) {
            repositories.removeIf(other -> other.getId().equals(bundle.getId()));
            repositories.add(0, bundle);
        }
        if (model.getBuild() == null) {
            model.setBuild(new Build());
        }
        Plugin ours = model.getBuild().getPlugins().stream()
                .filter(other -> plugin.getArtifactId().equals(other.getArtifactId()))
                .findFirst()
                .orElseGet(() -> {
                    Plugin inherited = new Plugin();
                    inherited.setGroupId(plugin.getGroupId());
                    inherited.setArtifactId(plugin.getArtifactId());
                    inherited.setVersion(plugin.getVersion());
                    model.getBuild().addPlugin(inherited);
                    return inherited;
                });
        Xpp3Dom folder = new Xpp3Dom("dataDirectory");
        folder.setValue("${project.basedir}/" + data);
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        configuration.addChild(folder);
        ours.setConfiguration(Xpp3Dom.mergeXpp3Dom(configuration, (Xpp3Dom) ours.getConfiguration()));
    }

    private static Model read(Path pom) throws IOException {
        try (InputStream in = Files.newInputStream(pom)) {
            return new MavenXpp3Reader().read(in, false);
        } catch (XmlPullParserException e) {
            throw new IOException(pom + ": " + e.getMessage(), e);
        }
    }

    private static Item write(Model model) throws IOException {
        StringWriter text = new StringWriter();
        model.setModelEncoding("UTF-8");
        new MavenXpp3Writer().write(text, model);
        return new Item.Made(text.toString().replace("\r\n", "\n"));
    }
}
