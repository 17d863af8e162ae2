package org.replication.plugin.plan;

import org.replication.plugin.files.Glob;
import org.replication.plugin.manifest.Place;

/**
 * A file, glob or folder that a task writes.
 *
 * @param folder whether it is written with a closing slash, and so is created for the task
 * @param optional whether the task may leave it out, as a stand-in may the members of a list
 */
public record Output(Glob glob, boolean folder, boolean optional, Place place) {
    public String name() {
        return glob.text();
    }
}
