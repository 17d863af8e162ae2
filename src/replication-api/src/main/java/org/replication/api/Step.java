package org.replication.api;

/**
 * One unit of a study's work, named by {@code class} in the manifest.
 *
 * <p>The class needs a public constructor without arguments. Each run gets a new instance, and steps run side by side,
 * so keep no state in static fields.
 */
@FunctionalInterface
public interface Step {
    /**
     * Reads what the step needs and writes what it makes.
     *
     * @throws StepException for a fault that the user can mend; only its message is shown
     */
    void run(StepContext context) throws Exception;
}
