package org.replication.plugin.manifest;

import java.util.List;
import java.util.Map;

/** A piece of YAML with its place. Scalars stay text, so that 0.080 and NO mean what was written. */
sealed interface Node {
    Place place();

    record Scalar(String text, Place place) implements Node {}

    record Sequence(List<Node> items, Place place) implements Node {}

    record Mapping(Map<String, Entry> entries, Place place) implements Node {}

    /** A value of a mapping, with the place of its key. */
    record Entry(Place place, Node value) {}
}
