package org.replication.plugin.manifest;

import java.util.List;

/**
 * Where data came from, and on what terms.
 *
 * @param redistribute whether its files may go into a deposit, given that they are public
 */
public record Source(
        String id,
        String title,
        String provider,
        String version,
        String url,
        String doi,
        Access access,
        String licence,
        String citation,
        String instructions,
        List<String> authors,
        String year,
        String codebook,
        boolean redistribute) {
    public enum Access {
        PUBLIC,
        REGISTRATION,
        CONFIDENTIAL
    }

    static Source read(String id, Fields fields) {
        Source source = new Source(
                id,
                fields.has("title") ? fields.text("title") : id,
                fields.text("provider"),
                fields.text("version"),
                fields.text("url"),
                fields.text("doi"),
                fields.choice("access", Access.values()).orElse(Access.PUBLIC),
                fields.text("licence"),
                fields.text("citation"),
                fields.text("instructions"),
                fields.texts("authors"),
                fields.text("year"),
                fields.text("codebook"),
                fields.flag("redistribute", true));
        fields.done();
        return source;
    }

    public String address() {
        return Paper.address(doi, url);
    }
}
