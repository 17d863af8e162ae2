package org.replication.exhibits;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.replication.api.Mark;

/** A table as a web page that needs no other file. */
final class HtmlTable {
    private static final String STYLE = """
            body{margin:1.5rem;color:#222;background:#fff;font:15px/1.35 "Liberation Sans",Arial,Helvetica,sans-serif}
            table{border-collapse:collapse;font-variant-numeric:tabular-nums}
            caption{text-align:left;font-weight:bold;padding-bottom:.5em}
            thead{border-top:2px solid #222;border-bottom:1px solid #222}
            tbody:last-of-type{border-bottom:2px solid #222}
            th,td{padding:.22em .8em;font-weight:normal;vertical-align:top}
            thead th{vertical-align:bottom}
            .l{text-align:left}.c{text-align:center}.r{text-align:right}td.r,td.c{white-space:nowrap}
            .span div{border-bottom:1px solid #222;padding-bottom:.2em}
            .panel th{font-style:italic;text-align:left;padding-top:.6em}
            .rule>*{border-top:1px solid #222}
            .attached>*{padding-top:0;color:#555}
            sup{display:inline-block;width:0;line-height:0;font-size:.8em;vertical-align:.25em}
            tfoot td{font-size:.85em;color:#555;padding-top:.5em}
            tfoot p,.mark{width:0;min-width:100%;box-sizing:border-box;margin:0 0 .3em}
            .mark{color:#a31515;background:#fdecea;border:1px solid #a31515;padding:.3em .6em;text-align:center}
            .bar{display:inline-block;position:relative;width:6em;height:.75em}
            .bar:after{content:"";position:absolute;left:50%;top:-2px;bottom:-2px;border-left:1px solid #555}
            .bar i{position:absolute;top:0;bottom:0;print-color-adjust:exact}
            """;

    private final PrintTable table;
    private final Optional<Mark> mark;
    private final String name;
    private final char[] alignments;
    private final StringBuilder out = new StringBuilder();

    HtmlTable(PrintTable table, Optional<Mark> mark, String name) {
        this.table = table;
        this.mark = mark;
        this.name = name;
        alignments = table.alignments();
    }

    String text() {
        out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n")
                .append("<title>" + Escape.xml(table.title.isEmpty() ? name : table.title) + "</title>\n")
                .append("<style>\n" + STYLE + "</style>\n</head>\n<body>\n<table>\n");
        if (mark.isPresent() || !table.title.isEmpty()) {
            // Inside the table, so that the mark is copied with it.
            String warning = mark.map(present -> "<p class=\"mark\">" + lines(present.text()) + "</p>")
                    .orElse("");
            out.append("<caption>" + warning + lines(table.title) + "</caption>\n");
        }
        head();
        body();
        if (!table.notes.isEmpty()) {
            out.append("<tfoot><tr><td colspan=\"" + alignments.length + "\">");
            table.notes.forEach(note -> out.append("<p>" + lines(note) + "</p>"));
            out.append("</td></tr></tfoot>\n");
        }
        return out.append("</table>\n</body>\n</html>\n").toString();
    }

    private void head() {
        out.append("<thead>\n");
        for (List<Cell> row : table.spanRows()) {
            out.append("<tr>");
            row.forEach(cell -> out.append(
                    cell.isEmpty() && cell.span == 1
                            ? "<td></td>"
                            : "<th class=\"c span\" colspan=\"" + cell.span + "\"><div>" + lines(cell.printed())
                                    + "</div></th>"));
            out.append("</tr>\n");
        }
        out.append("<tr>");
        for (int i = 0; i < alignments.length; i++) {
            out.append("<th scope=\"col\" class=\"" + alignments[i] + "\">" + lines(table.columns.get(i)) + "</th>");
        }
        out.append("</tr>\n</thead>\n");
    }

    private void body() {
        out.append("<tbody>\n");
        boolean ruled = false;
        boolean first = true;
        for (PrintTable.Line line : table.lines) {
            switch (line.kind()) {
                case RULE -> {}
                case PANEL ->
                    out.append("<tr class=\"panel" + (first ? "" : " rule") + "\"><th colspan=\"" + alignments.length
                            + "\">" + lines(line.cells().get(0).printed()) + "</th></tr>\n");
                case ROW -> row(ruled ? "<tr class=\"rule\">" : "<tr>", line.cells());
                case ATTACHED -> row("<tr class=\"attached\">", line.cells());
            }
            ruled = line.kind() == PrintTable.Line.Kind.RULE;
            first = false;
        }
        out.append("</tbody>\n");
    }

    private void row(String opening, List<Cell> cells) {
        out.append(opening);
        int at = 0;
        for (Cell cell : cells) {
            String tag = at == 0 ? "th" : "td";
            out.append("<" + tag + (at == 0 ? " scope=\"row\"" : ""))
                    .append(
                            cell.span == 1
                                    ? " class=\"" + alignments[at] + "\">"
                                    : " class=\"c\" colspan=\"" + cell.span + "\">")
                    .append(content(cell))
                    .append("</" + tag + ">");
            at += cell.span;
        }
        out.append("</tr>\n");
    }

    private static String content(Cell cell) {
        if (cell.isBar()) {
            return "<span class=\"bar\" title=\"" + Numbers.exact(cell.value) + "\"><i style=\""
                    + (cell.bar < 0 ? "right:50%;background:#d55e00" : "left:50%;background:#009e73")
                    + ";width:" + Numbers.fixed(50 * Math.abs(cell.bar), 1) + "%\"></i></span>";
        }
        String text = lines(cell.printed()) + (cell.starText().isEmpty() ? "" : "<sup>" + cell.starText() + "</sup>");
        return cell.bold ? "<b>" + text + "</b>" : text;
    }

    private static String lines(String text) {
        return text.lines().map(Escape::xml).collect(Collectors.joining("<br/>"));
    }
}
