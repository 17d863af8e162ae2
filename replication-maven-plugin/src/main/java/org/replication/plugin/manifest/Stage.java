package org.replication.plugin.manifest;

/** When a step runs, in order. */
public enum Stage {
    PREPROCESS,
    ANALYZE,
    EXHIBIT
}
