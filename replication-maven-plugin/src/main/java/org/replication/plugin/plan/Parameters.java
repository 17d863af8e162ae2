package org.replication.plugin.plan;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.files.Template;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Quantities;
import org.replication.plugin.manifest.StepSpec;

/** The values of a study's parameters in this build, and its seeds. */
public final class Parameters {
    private final Map<String, String> written;
    private final Map<String, String> values;
    private final long seed;

    public Parameters(Manifest manifest, Map<String, String> overrides) {
        this.written = manifest.params();
        this.values = new LinkedHashMap<>(written);
        this.seed = manifest.seed();
        overrides.forEach((name, value) -> {
            if (written.containsKey(name) && !same(written.get(name), value)) {
                values.put(name, value);
            }
        });
    }

    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    public String value(String name) {
        return values.getOrDefault(name, "");
    }

    /** Whether the step's {@code when} keeps it from running. */
    public boolean switchesOff(StepSpec step) {
        return !step.when().isEmpty() && !Quantities.flag(value(step.when())).orElse(false);
    }

    public Optional<Caveat> caveat(String name) {
        String usual = written.getOrDefault(name, "");
        return usual.equals(value(name))
                ? Optional.empty()
                : Optional.of(new Caveat(
                        Caveat.Kind.OVERRIDDEN,
                        name,
                        "parameter " + name + " is overridden: " + value(name)
                                + (usual.isEmpty() ? "" : " instead of " + usual)));
    }

    public long studySeed() {
        return seed;
    }

    /** From 1 to 2^31 - 1, which R, Stata and NumPy all accept. */
    public long seed(String taskId) {
        return Long.parseLong(Sha256.of(seed + ":" + taskId).substring(0, 15), 16) % Integer.MAX_VALUE + 1;
    }

    /** Fills a task's items, parameters and seed into a text. */
    public String fill(String text, Map<String, String> items, String taskId) {
        return Template.fill(text, name -> {
            if (Template.isFolder(name)) {
                return null;
            }
            String value = items.containsKey(name) ? items.get(name) : values.get(name);
            return value == null && name.equals("seed") ? Long.toString(seed(taskId)) : value;
        });
    }

    /** Writing the manifest's own value another way, 0.50 for 0.5, overrides nothing. */
    private static boolean same(String usual, String given) {
        Optional<BigDecimal> number = Quantities.number(usual);
        return usual.equals(given)
                || (usual.contains(".")
                        && number.isPresent()
                        && Quantities.number(given)
                                .filter(other -> other.compareTo(number.get()) == 0)
                                .isPresent());
    }
}
