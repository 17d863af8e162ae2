package org.replication.plugin.readme;

import java.util.List;
import java.util.stream.Collectors;
import org.replication.plugin.document.Latex;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Paper;
import org.replication.plugin.manifest.Source;

/** The paper and each source of its data as BibTeX. What the manifest does not say is left out, never guessed. */
final class BibTex {
    private BibTex() {}

    static String of(Manifest manifest, String study) {
        Paper paper = manifest.paper();
        StringBuilder all = new StringBuilder("% The paper and the sources of its data.\n\n");
        if (!paper.title().isEmpty()) {
            all.append(entry(
                    paper.journal().isEmpty() ? "misc" : "article",
                    study + "-paper",
                    "author",
                    authors(paper.authors(), ""),
                    "title",
                    title(paper.title()),
                    "journal",
                    Latex.escape(paper.journal()),
                    "year",
                    Latex.escape(paper.year()),
                    "doi",
                    address(paper.doi()),
                    "url",
                    address(paper.url())));
        }
        for (Source source : manifest.sources().values()) {
            all.append(entry(
                    "misc",
                    source.id(),
                    "author",
                    authors(source.authors(), source.provider()),
                    "title",
                    title(source.title()),
                    "year",
                    Latex.escape(source.year()),
                    "howpublished",
                    "Dataset",
                    "version",
                    Latex.escape(source.version()),
                    "doi",
                    address(source.doi()),
                    "url",
                    address(source.url()),
                    "note",
                    Latex.escape(source.citation())));
        }
        return all.toString();
    }

    private static String entry(String type, String key, String... fields) {
        StringBuilder entry = new StringBuilder("@" + type + "{" + key.replaceAll("[^A-Za-z0-9_:.-]", "-"));
        for (int i = 0; i < fields.length; i += 2) {
            if (!fields[i + 1].isBlank()) {
                entry.append(",\n  ")
                        .append(fields[i])
                        .append(" = {")
                        .append(fields[i + 1].strip())
                        .append('}');
            }
        }
        return entry.append("\n}\n\n").toString();
    }

    /** In braces of its own, an institution is not taken for a first and a last name. */
    private static String authors(List<String> people, String institution) {
        return people.isEmpty()
                ? title(institution)
                : people.stream().map(Latex::escape).collect(Collectors.joining(" and "));
    }

    private static String title(String text) {
        return text.isEmpty() ? "" : "{" + Latex.escape(text) + "}";
    }

    private static String address(String text) {
        return text.strip()
                .replace("{", "%7B")
                .replace("}", "%7D")
                .replace("\\", "%5C")
                .replaceAll("\\s", "%20");
    }
}
