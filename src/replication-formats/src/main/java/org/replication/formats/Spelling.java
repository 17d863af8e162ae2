package org.replication.formats;

import java.util.Locale;
import java.util.Optional;

/** How a file spells what could be read in two ways. It is asked only when such a cell turns up. */
interface Spelling {
    /** The decimal mark, or 0 if nothing settles it. */
    char decimal();

    /** Whether, with nothing to settle it, 1.234 is a fraction. Not so between semicolons. */
    boolean presumesPoint();

    Optional<Dates.Order> order(int column);

    /** What the manifest alone says. */
    static Spelling declared(ReadOptions options) {
        String marks = options.sign("decimal")
                + switch (options.sign("thousands")) {
                    case "," -> ".";
                    case "." -> ",";
                    default -> "";
                };
        String format = options.get("dateFormat").toUpperCase(Locale.ROOT);
        return new Spelling() {
            @Override
            public char decimal() {
                return marks.isEmpty() ? 0 : marks.charAt(0);
            }

            @Override
            public boolean presumesPoint() {
                return true;
            }

            @Override
            public Optional<Dates.Order> order(int column) {
                return Dates.isOrder(format) ? Optional.of(Dates.Order.valueOf(format)) : Optional.empty();
            }
        };
    }
}
