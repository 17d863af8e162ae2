package org.replication.plugin.manifest;

/** Where data came from, and on what terms. */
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
        String instructions) {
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
                fields.text("instructions"));
        fields.done();
        return source;
    }
}
