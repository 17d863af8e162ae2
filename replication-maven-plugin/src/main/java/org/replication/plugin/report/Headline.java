package org.replication.plugin.report;

import java.util.List;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.document.Html;
import org.replication.plugin.setup.Words;

/** The answer to a data editor's first question, in one sentence and four counts. */
record Headline(String title, String sentence, String tone, List<Long> counts) {
    private static final List<Verdict.Status> ORDER = List.of(Verdict.Status.values());
    private static final List<String> NAMES = List.of("reproduced", "differ", "known deviations", "not checked");

    static Headline of(Results results) {
        List<Long> counts = ORDER.stream()
                .map(status -> Verdict.count(results.claims(), status))
                .toList();
        long all = results.claims().size();
        long reproduced = counts.get(0);
        long differ = counts.get(1);
        String title = results.title();
        if (differ > 0) {
            return new Headline(
                    title,
                    differ + " of " + Words.count(all, "number") + (differ == 1 ? " differs." : " differ."),
                    "differs",
                    counts);
        }
        if (!results.failure().isEmpty()) {
            return new Headline(
                    title,
                    all == 0 ? "The build failed before any number was checked." : "The build failed.",
                    "failed",
                    counts);
        }
        if (all == 0) {
            return new Headline(title, "The manifest lists no numbers to check.", "not-checked", counts);
        }
        if (reproduced == all) {
            return new Headline(
                    title,
                    all == 1 ? "The one number is reproduced." : "All " + all + " numbers are reproduced.",
                    "reproduced",
                    counts);
        }
        if (counts.get(3) == all) {
            return new Headline(
                    title,
                    all == 1 ? "The one number was not checked." : "None of the " + all + " numbers was checked.",
                    "not-checked",
                    counts);
        }
        return new Headline(
                title,
                reproduced + " of " + Words.count(all, "number") + (reproduced == 1 ? " is" : " are") + " reproduced.",
                counts.get(3) > 0 ? "not-checked" : "known-deviation",
                counts);
    }

    /** Four tiles that filter the claims, over a bar of their shares. */
    void tiles(Html html) {
        html.open("div", "class", "tiles");
        for (int i = 0; i < ORDER.size(); i++) {
            String status = Words.label(ORDER.get(i));
            html.open(
                            "a",
                            "class",
                            "tile " + (counts.get(i) == 0 ? "zero" : status),
                            "href",
                            "#claims",
                            "data-status",
                            status)
                    .element("b", counts.get(i).toString())
                    .text(" " + NAMES.get(i))
                    .close("a");
        }
        bar(html.close("div"));
    }

    void bar(Html html) {
        html.open("div", "class", "bar");
        for (int i = 0; i < ORDER.size(); i++) {
            if (counts.get(i) > 0) {
                html.element("i", "", "class", Words.label(ORDER.get(i)), "style", "flex-grow:" + counts.get(i));
            }
        }
        html.close("div");
    }
}
