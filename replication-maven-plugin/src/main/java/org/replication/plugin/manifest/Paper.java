package org.replication.plugin.manifest;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The paper that a study replicates. */
public record Paper(String title, List<String> authors, String year, String journal, String doi, String url) {
    /** Authors, journal and year, as far as they are given. */
    public String byline() {
        String known = Stream.concat(authors.stream(), Stream.of(journal, year))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return known.isEmpty() ? "" : known + ".";
    }

    public String address() {
        return address(doi, url);
    }

    /** The DOI as an address, or else the URL. */
    static String address(String doi, String url) {
        return doi.isEmpty() ? url : doi.startsWith("http") ? doi : "https://doi.org/" + doi;
    }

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
