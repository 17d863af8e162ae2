package org.replication.plugin.manifest;

import java.util.List;

/** The paper that a study replicates. */
public record Paper(String title, List<String> authors, String year, String journal, String doi, String url) {
    static Paper read(Fields fields) {
        Paper paper = new Paper(
                fields.text("title"),
                fields.texts("authors"),
                fields.text("year"),
                fields.text("journal"),
                fields.text("doi"),
                fields.text("url"));
        fields.done();
        return paper;
    }
}
