package org.replication.plugin.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.replication.plugin.files.Layout;

/**
 * All that a Java step may know, in a form that can be handed to another JVM.
 *
 * @param needs the declared files, globs and folders
 * @param files the files that those came to
 * @param mark the mark's text, or empty
 */
public record StepBrief(
        String id,
        String className,
        Layout layout,
        Map<String, String> items,
        Map<String, String> params,
        List<String> needs,
        NavigableMap<String, NeededFile> files,
        Map<String, String> members,
        List<String> makes,
        boolean standIn,
        long seed,
        long studySeed,
        int cpus,
        String mark,
        boolean synthetic,
        String memo,
        boolean mayDownload)
        implements Serializable {}
