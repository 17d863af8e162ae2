package org.replication.stats;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed at first use, once, whichever thread asks. */
final class Lazy<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    Lazy(Supplier<T> source) {
        this.source = source;
    }

    synchronized T get() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
