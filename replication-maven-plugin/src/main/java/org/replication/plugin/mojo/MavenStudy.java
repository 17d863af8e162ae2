package org.replication.plugin.mojo;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.replication.formats.FormatException;
import org.replication.formats.Text;
import org.replication.plugin.code.ClassPath;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.ManifestsAhead;
import org.replication.plugin.report.Overview;

/** What a study needs to know of its Maven project and the others of the same run. */
final class MavenStudy {
    private static final String OUR_GROUP = "org.replication";

    private MavenStudy() {}

    static File manifest(MavenProject project) {
        return new File(project.getBasedir(), Manifest.FILE);
    }

    /** A POM that lists modules, or a library beside the studies, which a goal called by name reaches too. */
    static boolean isBystander(MavenProject project, MavenSession session) {
        return !manifest(project).exists()
                && (!project.getModules().isEmpty()
                        || (!usesPlugin(project) && session.getProjects().size() > 1));
    }

    private static boolean usesPlugin(MavenProject project) {
        return project.getPlugin(OUR_GROUP + ":replication-maven-plugin") != null;
    }

    /** The groups of this plugin, of the study and of its sister modules: what no public repository may have. */
    static Set<String> ownGroups(MavenProject project, MavenSession session) {
        Set<String> groups = new HashSet<>(List.of(OUR_GROUP, project.getGroupId()));
        session.getProjects().forEach(sister -> groups.add(sister.getGroupId()));
        return groups;
    }

    /** The one page over the studies of this run, if there are several. The first to ask has the others read ahead. */
    static Optional<Overview> join(MavenProject study, MavenSession session) {
        List<MavenProject> studies = session.getProjects().stream()
                .filter(project -> manifest(project).isFile() && usesPlugin(project))
                .toList();
        MavenProject top = session.getTopLevelProject();
        if (studies.size() < 2 || top == null) {
            return Optional.empty();
        }
        synchronized (top) {
            if (top.getContextValue(Overview.class.getName()) instanceof Overview begun) {
                return Optional.of(begun);
            }
            String folder = manifest(top).isFile() ? "replication/all-studies" : "replication/report";
            Overview overview = new Overview(
                    Path.of(top.getBuild().getDirectory(), folder),
                    studies.stream().map(MavenProject::getArtifactId).toList());
            top.setContextValue(Overview.class.getName(), overview);
            if (!session.isParallel()) {
                ManifestsAhead.begin(studies.stream()
                        .filter(other -> !other.equals(study))
                        .map(other -> other.getBasedir().toPath())
                        .toList());
            }
            return Optional.of(overview);
        }
    }

    /** The study's classes, then its libraries as far as Maven has resolved them for this goal. */
    static ClassPath classPath(MavenProject project, MavenSession session) {
        Set<String> groups = ownGroups(project, session);
        List<Path> entries = new ArrayList<>(List.of(Path.of(project.getBuild().getOutputDirectory())));
        Set<Path> traced = new HashSet<>();
        for (Artifact artifact : project.getArtifacts()) {
            if (artifact.getFile() != null
                    && artifact.getArtifactHandler().isAddedToClasspath()
                    && !Artifact.SCOPE_TEST.equals(artifact.getScope())) {
                entries.add(artifact.getFile().toPath());
                if (groups.contains(artifact.getGroupId())) {
                    traced.add(artifact.getFile().toPath());
                }
            }
        }
        return new ClassPath(entries, traced);
    }

    /** One command line serves all the studies of a run, so a step or parameter that it names may be another's. */
    static boolean isKeyOfAnother(String word, MavenProject project, MavenSession session) {
        Pattern key = Pattern.compile("(?m)(?:^|[\\s{,])[\"']?" + Pattern.quote(word) + "[\"']?\\s*:");
        return session.getProjects().stream()
                .filter(other -> !other.equals(project))
                .map(MavenStudy::manifest)
                .filter(File::isFile)
                .anyMatch(file -> key.matcher(text(file)).find());
    }

    private static String text(File manifest) {
        try {
            return Text.read(manifest.toPath());
        } catch (FormatException reportedByItsOwnStudy) {
            return "";
        }
    }

    static boolean hasUncompiledSources(MavenProject project) {
        return !project.getPackaging().equals("pom")
                && newest(new File(project.getBuild().getSourceDirectory()))
                        > newest(new File(project.getBuild().getOutputDirectory()));
    }

    private static long newest(File file) {
        File[] children = file.listFiles();
        return children == null
                ? (file.getName().endsWith(".java") || file.getName().endsWith(".class") ? file.lastModified() : 0)
                : Arrays.stream(children).mapToLong(MavenStudy::newest).max().orElse(0);
    }

    /** A shell leaves the tilde of {@code -Dname=~/folder} as it is. */
    static Path path(String given, Path startedIn) {
        return startedIn
                .resolve(given.startsWith("~/") ? System.getProperty("user.home") + given.substring(1) : given)
                .normalize();
    }
}
