package org.replication.plugin.manifest;

import java.util.List;
import java.util.Map;

/** What a step is repeated over. */
public sealed interface Foreach {
    /** Every combination of the values; with no variables, the step runs once. */
    record Values(Map<String, List<String>> variables) implements Foreach {}

    /** Each file that matches a pattern with placeholders. */
    record Matches(Written pattern) implements Foreach {}

    /** Each member of a listed input that is present. */
    record Members(String input) implements Foreach {}
}
