package org.replication.plugin.setup;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.replication.plugin.fetch.Remote;

/** What the person asked of one build: the plugin's configuration and the {@code replication.*} properties. */
public final class Settings {
    private final Path study;
    private final Map<String, String> params = new TreeMap<>();
    private String name;
    private Path data;
    private Path out;
    private Path startedIn;
    private Map<String, String> environment = System.getenv();
    private List<String> force = List.of();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Path> cache = Optional.empty();
    private Optional<String> memory = Optional.empty();
    private Predicate<String> elsewhere = word -> false;
    private Remote remote = Remote.NONE;
    private Optional<SlurmOptions> slurm = Optional.empty();
    private Map<String, String> software = Map.of();
    private boolean download;
    private boolean offline;
    private boolean strict;
    private boolean ignoreDifferences;

    /** The defaults for a study in this folder. */
    public Settings(Path study) {
        this.study = study.toAbsolutePath().normalize();
        this.name = String.valueOf(this.study.getFileName());
        this.data = this.study.resolve("data");
        this.out = this.study.resolve("target/replication");
        this.startedIn = this.study;
    }

    public Path study() {
        return study;
    }

    /** The study's artifactId. */
    public String name() {
        return name;
    }

    public Settings name(String value) {
        name = value;
        return this;
    }

    public Path data() {
        return data;
    }

    public Settings data(Path value) {
        data = study.resolve(value).normalize();
        return this;
    }

    public Path out() {
        return out;
    }

    public Settings out(Path value) {
        out = study.resolve(value).normalize();
        return this;
    }

    /** Where {@code mvn} was started, from which messages count their paths. */
    public Path startedIn() {
        return startedIn;
    }

    public Settings startedIn(Path value) {
        startedIn = value.toAbsolutePath().normalize();
        return this;
    }

    /** Overridden parameters. */
    public Map<String, String> params() {
        return Collections.unmodifiableMap(params);
    }

    public Settings param(String param, String value) {
        params.put(param, value);
        return this;
    }

    public Map<String, String> environment() {
        return environment;
    }

    public Settings environment(Map<String, String> value) {
        environment = Map.copyOf(value);
        return this;
    }

    /** Step names, ids such as {@code fit[north]}, or {@code true} for all. */
    public List<String> force() {
        return force;
    }

    public Settings force(String steps) {
        force = stepNames(steps);
        return this;
    }

    /** Splits at the commas that are not inside an id's brackets. */
    public static List<String> stepNames(String steps) {
        return Arrays.stream(steps.split(",(?![^\\[]*])", -1))
                .map(String::strip)
                .filter(step -> !step.isEmpty() && !step.equals("false"))
                .toList();
    }

    /** Whether another study of the same Maven run has a step or parameter of this name, and so may be meant. */
    public boolean isKnownElsewhere(String word) {
        return elsewhere.test(word);
    }

    public Settings knownElsewhere(Predicate<String> value) {
        elsewhere = value;
        return this;
    }

    public int threads() {
        return threads;
    }

    public Settings threads(int value) {
        if (value < 1) {
            throw new ReplicationFailure("replication.threads is " + value + ". Give a whole number from 1 up.");
        }
        threads = value;
        return this;
    }

    /** The memory that running steps may declare together, such as {@code 16g}; by default the machine's. */
    public Optional<String> memory() {
        return memory;
    }

    public Settings memory(String value) {
        memory = Optional.of(value);
        return this;
    }

    public Optional<Path> cache() {
        return cache;
    }

    public Settings cache(Path value) {
        cache = Optional.of(value);
        return this;
    }

    /** Present if steps are to run on a Slurm cluster. */
    public Optional<SlurmOptions> slurm() {
        return slurm;
    }

    public Settings slurm(SlurmOptions value) {
        slurm = Optional.of(value);
        return this;
    }

    /** The versions of what runs the build, for the report. */
    public Map<String, String> software() {
        return software;
    }

    public Settings software(Map<String, String> value) {
        software = Map.copyOf(value);
        return this;
    }

    public boolean download() {
        return download;
    }

    public Settings download(boolean value) {
        download = value;
        return this;
    }

    /** The proxies and repositories that fetching uses. */
    public Remote remote() {
        return remote;
    }

    public Settings remote(Remote value) {
        remote = value;
        return this;
    }

    public boolean offline() {
        return offline;
    }

    public Settings offline(boolean value) {
        offline = value;
        return this;
    }

    public boolean strict() {
        return strict;
    }

    public Settings strict(boolean value) {
        strict = value;
        return this;
    }

    public boolean ignoreDifferences() {
        return ignoreDifferences;
    }

    public Settings ignoreDifferences(boolean value) {
        ignoreDifferences = value;
        return this;
    }
}
