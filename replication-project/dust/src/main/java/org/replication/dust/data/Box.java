package org.replication.dust.data;

/** An extent in degrees. */
public record Box(double west, double east, double south, double north) {}
