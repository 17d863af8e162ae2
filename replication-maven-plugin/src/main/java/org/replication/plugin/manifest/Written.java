package org.replication.plugin.manifest;

/** A path as the manifest writes it, placeholders and all. */
public record Written(String text, Place place) {}
