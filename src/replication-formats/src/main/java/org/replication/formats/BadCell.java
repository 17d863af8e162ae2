package org.replication.formats;

/**
 * A cell or row that cannot be read as declared.
 *
 * @param line the line of a text file or the row of a sheet; in other formats the row, counted from 1
 * @param column empty if the fault is the whole row's
 * @param text the cell as written
 * @param cause whole sentences that say what was expected and what to do
 */
public record BadCell(long line, String column, String text, String cause) {}
