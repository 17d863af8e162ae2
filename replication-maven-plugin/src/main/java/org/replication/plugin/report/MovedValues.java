package org.replication.plugin.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.replication.plugin.document.Html;
import org.replication.plugin.setup.Words;

/** The values that moved since the last build, under what moved them. One edit can move thousands. */
final class MovedValues {
    private static final int MOST_UNFOLDED = 12;
    private static final int MOST_IN_A_GROUP = 200;

    private MovedValues() {}

    static String title(List<Move> moves) {
        return Words.count(moves.size(), "value") + " moved since the last build";
    }

    private static Map<String, List<Move>> byCause(List<Move> moves) {
        return moves.stream().collect(Collectors.groupingBy(Move::why, LinkedHashMap::new, Collectors.toList()));
    }

    static void add(Html html, List<Move> moves) {
        byCause(moves).forEach((cause, group) -> {
            html.open("details", "class", "moved", "open", moves.size() <= MOST_UNFOLDED ? "open" : "")
                    .open("summary")
                    .element("b", Words.count(group.size(), "value") + ": ")
                    .text(cause)
                    .close("summary")
                    .table("cards", "Claim", "Before", "Now");
            group.stream()
                    .limit(MOST_IN_A_GROUP)
                    .forEach(move -> html.open("tr")
                            .element("td", move.verdict().claim().id(), "class", "name")
                            .element("td", move.from(), "class", "number", "data-label", "Before")
                            .element("td", move.to(), "class", "number", "data-label", "Now")
                            .close("tr"));
            html.close("tbody", "table");
            if (group.size() > MOST_IN_A_GROUP) {
                html.element("p", "The first " + MOST_IN_A_GROUP + " are shown.", "class", "muted");
            }
            html.close("details");
        });
    }
}
