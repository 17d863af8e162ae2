package org.replication.plugin.inputs;

import org.replication.plugin.manifest.InputSpec;

/**
 * A file of an input that is present.
 *
 * @param name as the manifest has it, and steps ask for it
 * @param found as it is on the disk
 * @param modified how it differs from the paper's file; empty if it does not
 */
public record InputFile(
        String name, String found, InputSpec.Member member, InputSpec.DeclaredFile declared, String modified) {}
