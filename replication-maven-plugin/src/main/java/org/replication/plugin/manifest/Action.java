package org.replication.plugin.manifest;

import java.util.List;

/** What a step does. */
public sealed interface Action {
    /** A program and its arguments. */
    record Command(List<String> arguments) implements Action {}

    /** A class on the study's class path. */
    record Java(String className) implements Action {}
}
