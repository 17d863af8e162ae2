package org.replication.plugin.report;

import java.nio.file.Path;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.setup.Words;

/** Writes the page that says which of the paper's numbers came out. */
public final class Report {
    private Report() {}

    public static Path file(Layout layout) {
        return layout.out().resolve("report/index.html");
    }

    public static void write(Results results) {
        StringBuilder page = new StringBuilder("<!doctype html><meta charset=\"utf-8\"><title>"
                + escape(results.settings().name()) + "</title>");
        page.append("<h1>")
                .append(escape(Verdict.tally(results.claims())))
                .append("</h1><pre>")
                .append(escape(results.failure()))
                .append("</pre><ul>");
        results.claims()
                .forEach(verdict ->
                        page.append("<li>").append(escape(Words.label(verdict.status()) + ": " + verdict.describe())));
        SafeFiles.write(file(results.layout()), page + "</ul>");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
