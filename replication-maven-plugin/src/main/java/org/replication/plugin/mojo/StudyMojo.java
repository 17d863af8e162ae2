package org.replication.plugin.mojo;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.Replication;
import org.replication.plugin.manifest.Quantities;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.SlurmOptions;
import org.replication.plugin.setup.Words;

/** Translates Maven's configuration into one {@link Replication}, which a study's goals share. */
abstract class StudyMojo extends AbstractMojo {
    private static final String SHARED = Replication.class.getName();
    private static final String PARAM = "replication.param.";

    /** The folder that {data} stands for. */
    @Parameter(defaultValue = "${project.basedir}/data")
    private @Nullable File dataDirectory;

    /** A folder of data for several studies: {data} becomes its subfolder with this study's artifactId. */
    @Parameter(property = "replication.data")
    private @Nullable String data;

    /** Whether the study ships its data, and so keeps dataDirectory when replication.data has no folder for it. */
    @Parameter(defaultValue = "false")
    private boolean dataIsBundled;

    /** Allows fetching inputs by URL. Without it the plugin opens no connection. */
    @Parameter(property = "replication.download", defaultValue = "false")
    private boolean download;

    /** Makes a claim that is not checked fail the build. */
    @Parameter(property = "replication.strict", defaultValue = "false")
    private boolean strict;

    /** Goes on after claims that differ. */
    @Parameter(property = "replication.ignoreDifferences", defaultValue = "false")
    private boolean ignoreDifferences;

    /** Steps to run even if they are up to date, separated by commas; with no value, all. */
    @Parameter(property = "replication.force")
    private @Nullable String force;

    /** How many processors the steps may use together. By default, all. */
    @Parameter(property = "replication.threads")
    private @Nullable String threads;

    /** How much memory the running steps may declare together, such as 16g. By default, the machine's. */
    @Parameter(property = "replication.memory")
    private @Nullable String memory;

    /** A folder in which results are kept by content, and from which they are restored. */
    @Parameter(property = "replication.cache")
    private @Nullable String cache;

    /** Where steps run: local or slurm. */
    @Parameter(property = "replication.executor", defaultValue = "local")
    private String executor = "local";

    /** The Slurm partition to submit to. */
    @Parameter(property = "replication.slurm.partition")
    private @Nullable String slurmPartition;

    /** The Slurm account to charge. */
    @Parameter(property = "replication.slurm.account")
    private @Nullable String slurmAccount;

    /** More options for sbatch, each one argument, such as --qos=long. */
    @Parameter(property = "replication.slurm.options")
    private List<String> slurmOptions = List.of();

    /** How many seconds a file may take to show on another machine of the cluster. */
    @Parameter(property = "replication.slurm.delay", defaultValue = "60")
    private int slurmDelay;

    /** How many of the study's jobs may be in Slurm's queue at once. */
    @Parameter(property = "replication.slurm.jobs", defaultValue = "2000")
    private int slurmJobs;

    /** Skips every goal of this plugin. */
    @Parameter(property = "replication.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private @Nullable MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private @Nullable MavenSession session;

    @Inject
    private @Nullable RepositorySystem repositories;

    abstract void run(Replication replication);

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, because replication.skip is set.");
            return;
        }
        if (MavenStudy.isBystander(project(), session())) {
            return;
        }
        ClassPreload.begin();
        try {
            run(shared().use(MavenStudy.classPath(project(), session())));
        } catch (ReplicationFailure failure) {
            // On lines of its own, clear of what Maven puts before and after it.
            throw new MojoFailureException("\n" + failure.getMessage() + "\n");
        }
    }

    /** Whether this goal begins a build of its own, rather than carrying on from the goals before it. */
    boolean beginsAnew() {
        return false;
    }

    /** A goal that is called by name runs without the compiler, and would pair new sources with old results. */
    final void requireCompiled(String goal) {
        if (MavenStudy.hasUncompiledSources(project())) {
            throw new ReplicationFailure(
                    "The Java sources have changed since they were compiled. Run: mvn verify replication:" + goal);
        }
    }

    final MavenProject project() {
        return Objects.requireNonNull(project);
    }

    final MavenSession session() {
        return Objects.requireNonNull(session);
    }

    private Replication shared() {
        if (project().getContextValue(SHARED) instanceof Replication earlier) {
            if (!beginsAnew()) {
                return earlier;
            }
            earlier.close();
        }
        Replication replication = new Replication(settings(), new MavenConsole(getLog()));
        MavenStudy.join(project(), session()).ifPresent(replication::tell);
        project().setContextValue(SHARED, replication);
        return replication;
    }

    private Settings settings() {
        Path startedIn = Path.of(System.getProperty("user.dir"));
        Settings settings = new Settings(project().getBasedir().toPath())
                .name(project().getArtifactId())
                .out(Path.of(project().getBuild().getDirectory(), "replication"))
                .data(Objects.requireNonNull(dataDirectory).toPath())
                .startedIn(startedIn)
                .download(download)
                .remote(new MavenRemote(Objects.requireNonNull(repositories), session(), project()))
                .offline(session().isOffline())
                .strict(strict)
                .software(Map.of("Maven", session().getSystemProperties().getProperty("maven.version", "unknown")))
                .ignoreDifferences(ignoreDifferences)
                .knownElsewhere(word -> MavenStudy.isKeyOfAnother(word, project(), session()));
        given(data)
                .map(folder -> dataFolder(MavenStudy.path(folder, startedIn)))
                .filter(folder -> !dataIsBundled || Files.isDirectory(folder))
                .ifPresent(settings::data);
        given(cache).map(folder -> MavenStudy.path(folder, startedIn)).ifPresent(settings::cache);
        if (executor.equals("slurm")) {
            settings.slurm(new SlurmOptions(
                    given(slurmPartition).orElse(""),
                    given(slurmAccount).orElse(""),
                    slurmOptions,
                    Duration.ofSeconds(slurmDelay),
                    Math.max(1, slurmJobs)));
        } else if (!executor.equals("local")) {
            throw new ReplicationFailure("replication.executor is \"" + executor + "\", but must be local or slurm."
                    + Words.suggest(executor, List.of("local", "slurm")));
        }
        given(force).ifPresent(settings::force);
        given(memory).ifPresent(settings::memory);
        given(threads)
                .ifPresent(text -> settings.threads(Quantities.whole(text)
                        .filter(number -> number > 0 && number < 1 << 20)
                        .orElseThrow(() -> new ReplicationFailure(
                                "replication.threads is \"" + text + "\". Give a whole number from 1 up."))
                        .intValue()));
        for (Properties properties : List.of(
                project().getProperties(),
                session().getSystemProperties(),
                session().getUserProperties())) {
            properties.stringPropertyNames().stream()
                    .filter(name -> name.startsWith(PARAM))
                    .forEach(name -> settings.param(name.substring(PARAM.length()), properties.getProperty(name)));
        }
        return settings;
    }

    /** A mistyped folder would otherwise quietly give stand-ins. */
    private Path dataFolder(Path all) {
        if (!Files.isDirectory(all) && !download) {
            getLog().warn("replication.data names " + all
                    + ", which is not a folder. A relative path counts from where mvn was started.");
        }
        return all.resolve(project().getArtifactId());
    }

    private static Optional<String> given(@Nullable String value) {
        return Optional.ofNullable(value).filter(text -> !text.isBlank());
    }
}
