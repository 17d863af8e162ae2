package org.replication.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a running step may know. Its methods may be called from any thread.
 *
 * <p>Files are named as in the manifest, placeholders and all: {@code "{data}/wages.csv"}, {@code
 * "{out}/fit/{region}.csv"}. Asking for a file or parameter that the step does not declare is an error, because the
 * build would not notice when it changes.
 */
public interface StepContext {
    /** The step's name with its {@code foreach} item, such as {@code fit[north]}. */
    String id();

    /** A needed file, a file inside a needed folder, or the folder itself. An absent input gives its stand-in. */
    default DataFile input(String name) {
        return optionalInput(name)
                .orElseThrow(() -> new StepException("Step " + id() + " cannot do without " + name
                        + ", which is absent. List it under needs rather than optionalNeeds."));
    }

    /** Like {@link #input}, but empty for a file that is not there. */
    Optional<DataFile> optionalInput(String name);

    /** The needed files that match a glob or lie in a folder, in order of their names. */
    List<DataFile> inputs(String pattern);

    /** In a step that runs for each member of a listed input, that member's file; empty if it has none. */
    Optional<DataFile> member(String role);

    /** Where to write a file that the step makes, or one inside a folder that it makes. Its folder exists. */
    Path output(String name);

    /** Everything under {@code makes}, in order. */
    List<Path> outputs();

    /** The value of a {@code foreach} variable, or a cell of the member's row in a listed input. */
    String item(String name);

    /** A parameter as it is written; a list is joined by commas. */
    String param(String name);

    default double number(String name) {
        try {
            return Double.parseDouble(param(name));
        } catch (NumberFormatException e) {
            throw badParam(name, "a number such as 0.5");
        }
    }

    default int integer(String name) {
        try {
            return Integer.parseInt(param(name).strip());
        } catch (NumberFormatException e) {
            throw badParam(name, "a whole number");
        }
    }

    default boolean flag(String name) {
        return switch (param(name).strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw badParam(name, "true or false");
        };
    }

    /** A parameter split at commas; empty if the parameter is. */
    default List<String> list(String name) {
        return Arrays.stream(param(name).split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** This step's own seed, derived from the study's seed and {@link #id()}. It fits a positive {@code int}. */
    long seed();

    /** The manifest's seed, for stand-ins of several inputs that must agree with each other. */
    long studySeed();

    /** How many threads the step may keep busy. Results must not depend on it. */
    int cpus();

    /** The mark that this step's results must carry. The table and figure writers apply it themselves. */
    Optional<Mark> mark();

    /**
     * A folder that survives between runs of this step while its code and parameters stay the same, for parts of the
     * work that are worth remembering. Key them by all the data that they rest on, write them whole, and expect the
     * folder to be empty at any run.
     */
    Path memo();

    /** Whether the user allowed downloads. Without it a step must open no connection. */
    boolean mayDownload();

    /** Writes a line to the step's log. */
    void log(String line);

    /** Says how far the step has come; cheap enough to call in a loop. */
    void progress(long done, long total);

    /** Leaves a declared output unmade. What needs it is skipped, with this reason. */
    void omit(String output, String reason);

    /** Leaves every output unmade, for this reason. Return from {@link Step#run} afterwards. */
    void skip(String reason);

    /** Says that the results are not comparable with the paper's. Claims that rest on them become not-checked. */
    void caveat(String reason);

    private StepException badParam(String name, String expected) {
        return new StepException("Parameter " + name + " is \"" + param(name) + "\", but step " + id() + " expects "
                + expected + ". Correct it under params in replication.yaml, or in -Dreplication.param." + name + ".");
    }
}
