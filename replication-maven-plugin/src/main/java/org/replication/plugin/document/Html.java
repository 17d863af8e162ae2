package org.replication.plugin.document;

import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.replication.plugin.files.Resource;

/** Builds HTML in which everything but the tags that the code names is text. */
public final class Html {
    private final StringBuilder html = new StringBuilder();

    /** {@code attributes} are names and values in turn; one with an empty value is left out. */
    public Html open(String tag, String... attributes) {
        html.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                html.append(' ').append(attributes[i]).append("=\"");
                text(attributes[i + 1]).html.append('"');
            }
        }
        html.append('>');
        return this;
    }

    public Html close(String... tags) {
        for (String tag : tags) {
            html.append("</").append(tag).append('>');
        }
        return this;
    }

    public Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    public Html text(String text) {
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '&' || c == '<' || c == '>' || c == '"') {
                html.append(text, done, i)
                        .append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&quot;");
                done = i + 1;
            }
        }
        html.append(text, done, text.length());
        return this;
    }

    /** A link if the address is one of the web, and otherwise only its text. */
    public Html webLink(String text, String address) {
        return address.matches("https?://\\S+") ? element("a", text, "href", address) : text(text);
    }

    /** A link from a page in {@code folder} to a file on this machine. */
    public Html fileLink(String text, Path file, Path folder) {
        Path relative = Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
        return element("a", text, "href", encodePath(relative.toString().replace(File.separatorChar, '/')));
    }

    public static String encodePath(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }

    /** Opens a table with its heading row, and its body. */
    public Html table(String style, String... headings) {
        open("table", "class", style).open("thead").open("tr");
        for (String heading : headings) {
            element("th", heading);
        }
        return close("tr", "thead").open("tbody");
    }

    /** Markup of the plugin's own. */
    public Html raw(String markup) {
        html.append(markup);
        return this;
    }

    /** Begins a page that may load nothing from anywhere. */
    public static Html page(String title) {
        return new Html()
                .raw(
                        "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .open(
                        "meta",
                        "http-equiv",
                        "Content-Security-Policy",
                        "content",
                        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'")
                .element("title", title)
                .raw("<style>" + Resource.text(Html.class, "page.css") + "</style></head><body>\n");
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
