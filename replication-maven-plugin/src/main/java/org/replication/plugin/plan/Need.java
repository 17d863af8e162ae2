package org.replication.plugin.plan;

import org.replication.plugin.files.Glob;
import org.replication.plugin.manifest.Place;

/** A file, glob or folder that a task reads. */
public record Need(Glob glob, boolean optional, Place place) {}
