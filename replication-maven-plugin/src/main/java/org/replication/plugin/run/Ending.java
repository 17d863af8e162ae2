package org.replication.plugin.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * How a job ended.
 *
 * @param failure why it cannot be trusted; empty if it ended well
 * @param omitted the outputs that a Java step chose to leave out, with its reasons
 * @param readMark whether a Java step asked for its mark, so that its outputs may show it
 */
public record Ending(String failure, Map<String, String> omitted, List<String> caveats, boolean readMark)
        implements Serializable {
    public static final Ending WELL = failed("");

    public static Ending failed(String failure) {
        return new Ending(failure, Map.of(), List.of(), false);
    }

    public boolean isFailure() {
        return !failure.isEmpty();
    }
}
