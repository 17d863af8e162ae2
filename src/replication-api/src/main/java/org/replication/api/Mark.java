package org.replication.api;

/**
 * Why what a step makes must not be taken for the paper's result.
 *
 * @param synthetic whether it rests on a stand-in, rather than on partial or modified data or on other parameters
 * @param text the line to print on it, such as {@code SYNTHETIC DATA: not the paper's results}
 */
public record Mark(boolean synthetic, String text) {
    public static final Mark SYNTHETIC = new Mark(true, "SYNTHETIC DATA: not the paper's results");
}
