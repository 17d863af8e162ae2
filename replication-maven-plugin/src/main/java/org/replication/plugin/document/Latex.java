package org.replication.plugin.document;

/** Users' text as LaTeX and BibTeX. */
public final class Latex {
    private Latex() {}

    /** Braces become commands, since BibTeX counts even those that are escaped. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : text.replaceAll("\\s+", " ").toCharArray()) {
            out.append(
                    switch (c) {
                        case '&', '%', '$', '#', '_' -> "\\" + c;
                        case '{' -> "\\textbraceleft{}";
                        case '}' -> "\\textbraceright{}";
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case '|' -> "\\textbar{}";
                        default -> String.valueOf(c);
                    });
        }
        return out.toString();
    }
}
