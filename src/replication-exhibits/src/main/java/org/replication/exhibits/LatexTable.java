package org.replication.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.replication.api.Mark;

/**
 * A table as a LaTeX fragment for {@code \input}: a float, shrunk if it is wider than the text, or a longtable if it
 * has more rows than a page.
 */
final class LatexTable {
    private static final int ROWS_ON_A_PAGE = 40;
    private static final int LONGEST_UNWRAPPED = 48;
    /** The text width of a plain article, by which the columns of a longtable are judged. */
    private static final double TEXT_WIDTH = 345;

    private static final Lettering GAUGE = new Lettering(10, false, Theme.INK);

    private final PrintTable table;
    private final Optional<Mark> mark;
    private final String name;
    private final char[] alignments;
    private final boolean[] wrapped;
    private final int[] stars;
    private final StringBuilder out = new StringBuilder();

    LatexTable(PrintTable table, Optional<Mark> mark, String name) {
        this.table = table;
        this.mark = mark;
        this.name = name.replaceAll("[^A-Za-z0-9_.-]", "-");
        alignments = table.alignments();
        wrapped = new boolean[alignments.length];
        stars = new int[alignments.length];
        for (int i = 0; i < alignments.length; i++) {
            List<Cell> cells = table.column(i);
            wrapped[i] = alignments[i] == 'l'
                    && cells.stream()
                            .flatMap(cell -> cell.printed().lines())
                            .anyMatch(line -> line.length() > LONGEST_UNWRAPPED);
            stars[i] = cells.stream()
                    .mapToInt(cell -> cell.starText().length())
                    .max()
                    .orElse(0);
        }
    }

    String text() {
        int rows = table.notes.stream().mapToInt(note -> 1 + note.length() / 90).sum();
        for (PrintTable.Line line : table.lines) {
            rows += line.cells().stream()
                    .mapToInt(cell -> Math.max(
                            (int) cell.printed().lines().count(),
                            1 + cell.printed().length() / LONGEST_UNWRAPPED))
                    .max()
                    .orElse(0);
        }
        boolean paged = rows > ROWS_ON_A_PAGE;
        boolean bars =
                table.lines.stream().flatMap(line -> line.cells().stream()).anyMatch(Cell::isBar);
        mark.ifPresent(present -> out.append("% " + Escape.line(present.text()) + "\n"));
        out.append("% Needs \\usepackage{booktabs," + (paged ? "longtable" : "graphicx") + (bars ? ",xcolor" : "")
                + "}\n");
        if (paged) {
            longTable();
        } else {
            floatingTable();
        }
        return out.toString();
    }

    private void floatingTable() {
        out.append("\\begin{table}[htbp]\n\\centering\n");
        if (!table.title.isEmpty()) {
            out.append(caption() + "\n\\smallskip\n");
        }
        out.append("\\sbox0{\\small\\begin{tabular}{" + columns() + "}\n");
        head();
        body(false);
        // Without graphicx a wide table sticks out, which is better than an error.
        out.append("\\bottomrule\n\\end{tabular}}%\n")
                .append(
                        "\\ifdim\\wd0>\\linewidth\\ifdefined\\resizebox\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\\fi\n")
                .append("\\edef\\exhibitwidth{\\ifdim\\wd0<.6\\linewidth.6\\linewidth\\else\\the\\wd0\\fi}%\n")
                .append("\\global\\setbox1\\box0\n");
        mark.ifPresent(present -> out.append("\\parbox{\\exhibitwidth}{" + warning(present) + "}\\par\\smallskip\n"));
        out.append("\\leavevmode\\box1\\par\n");
        if (!table.notes.isEmpty()) {
            out.append("\\smallskip\n\\parbox{\\exhibitwidth}{" + notes() + "}\n");
        }
        out.append("\\end{table}\n");
    }

    private void longTable() {
        double width = naturalWidth();
        // A longtable cannot be scaled, so its type is.
        double size = Math.max(5, Math.min(9, Math.floor(10 * TEXT_WIDTH / width)));
        out.append("\\begingroup\\fontsize{" + Numbers.exact(size) + "}{" + Numbers.fixed(1.2 * size, 1)
                        + "}\\selectfont")
                .append("\\setlength{\\tabcolsep}{.5em}\\setlength{\\LTcapwidth}{\\linewidth}\n")
                .append("\\begin{longtable}{" + columns() + "}\n");
        if (!table.title.isEmpty()) {
            out.append(caption() + "\\\\\n");
        }
        String across = "\\parbox{" + Numbers.fixed(Math.max(0.6, Math.min(1, width * size / 10 / TEXT_WIDTH)), 2)
                + "\\linewidth}";
        for (String end : List.of("\\endfirsthead\n", "\\endhead\n")) {
            mark.ifPresent(
                    present -> out.append(centred(across + "{" + warning(present) + "}") + " \\\\\\addlinespace\n"));
            head();
            out.append(end);
        }
        out.append("\\midrule\n\\multicolumn{" + alignments.length
                + "}{r}{\\emph{Continued}} \\\\\n\\endfoot\n\\bottomrule\n");
        if (!table.notes.isEmpty()) {
            out.append("\\addlinespace\n" + centred(across + "{" + notes() + "}") + " \\\\\n");
        }
        out.append("\\endlastfoot\n");
        body(true);
        out.append("\\end{longtable}\n\\endgroup\n");
    }

    /** A row that does not widen the columns. */
    private String centred(String content) {
        return "\\multicolumn{" + alignments.length + "}{c}{\\makebox[0pt]{" + content + "}}";
    }

    private double naturalWidth() {
        double width = 0;
        for (int i = 0; i < alignments.length; i++) {
            double widest = GAUGE.width(table.columns.get(i).lines().toList());
            for (Cell cell : table.column(i)) {
                widest = Math.max(
                        widest,
                        cell.isBar()
                                ? 50
                                : GAUGE.width((cell.printed() + cell.starText())
                                        .lines()
                                        .toList()));
            }
            width += (wrapped[i] ? 10 * wrapEms() : 1.05 * widest) + 10;
        }
        return width;
    }

    private int wrapEms() {
        return IntStream.range(0, wrapped.length).filter(i -> wrapped[i]).count() > 1 ? 16 : 22;
    }

    private String caption() {
        return "\\caption{" + Latex.escape(table.title) + "}\\label{tab:" + name + "}";
    }

    private static String warning(Mark present) {
        return "\\centering\\small\\bfseries " + Latex.escape(present.text());
    }

    private String notes() {
        return "\\footnotesize "
                + table.notes.stream()
                        .flatMap(String::lines)
                        .map(Latex::escape)
                        .collect(Collectors.joining("\\endgraf "));
    }

    private String columns() {
        return IntStream.range(0, alignments.length)
                .mapToObj(i -> wrapped[i] ? "p{" + wrapEms() + "em}" : String.valueOf(alignments[i]))
                .collect(Collectors.joining());
    }

    private void head() {
        out.append("\\toprule\n");
        for (List<Cell> row : table.spanRows()) {
            List<String> cells = new ArrayList<>();
            StringBuilder rules = new StringBuilder();
            int at = 0;
            for (Cell cell : row) {
                cells.add("\\multicolumn{" + cell.span + "}{c}{" + stacked(cell.printed(), 'c', 'b') + "}");
                rules.append(cell.isEmpty() ? "" : "\\cmidrule(lr){" + (at + 1) + "-" + (at + cell.span) + "}");
                at += cell.span;
            }
            out.append(String.join(" & ", cells) + " \\\\\n" + rules + "\n");
        }
        out.append(IntStream.range(0, alignments.length)
                        .mapToObj(i -> stacked(table.columns.get(i), alignments[i], 'b'))
                        .collect(Collectors.joining(" & ")))
                .append(" \\\\\n\\midrule\n");
    }

    private void body(boolean paged) {
        List<PrintTable.Line> lines = table.lines;
        for (int i = 0; i < lines.size(); i++) {
            PrintTable.Line line = lines.get(i);
            PrintTable.Line.Kind next = i + 1 < lines.size() ? lines.get(i + 1).kind() : PrintTable.Line.Kind.RULE;
            boolean keep =
                    paged && (line.kind() == PrintTable.Line.Kind.PANEL || next == PrintTable.Line.Kind.ATTACHED);
            String end = keep ? " \\\\*\n" : " \\\\\n";
            switch (line.kind()) {
                case RULE -> out.append("\\midrule\n");
                case PANEL ->
                    out.append(i == 0 || lines.get(i - 1).kind() == PrintTable.Line.Kind.RULE ? "" : "\\midrule\n")
                            .append("\\multicolumn{" + alignments.length + "}{l}{\\itshape "
                                    + stacked(line.cells().get(0).printed(), 'l', 't') + "}" + end);
                case ROW -> out.append(row(line.cells()) + end);
                case ATTACHED ->
                    out.append(row(line.cells())
                            + end
                            + (next == PrintTable.Line.Kind.ROW ? "\\addlinespace[2pt]\n" : ""));
            }
        }
    }

    private String row(List<Cell> cells) {
        List<String> texts = new ArrayList<>();
        int at = 0;
        for (Cell cell : cells) {
            texts.add(
                    cell.span == 1
                            ? content(cell, at)
                            : "\\multicolumn{" + cell.span + "}{c}{" + content(cell, at) + "}");
            at += cell.span;
        }
        String row = String.join(" & ", texts);
        // After a rule, booktabs would take a parenthesis for its own.
        return row.startsWith("(") ? "{}" + row : row;
    }

    private String content(Cell cell, int column) {
        if (cell.isBar()) {
            String bar = "\\textcolor[rgb]{" + (cell.bar < 0 ? ".84,.37,0" : "0,.62,.45") + "}{\\rule{"
                    + Numbers.fixed(2.5 * Math.abs(cell.bar), 2) + "em}{1.3ex}}";
            return "\\makebox[2.5em][r]{" + (cell.bar < 0 ? bar : "")
                    + "}\\rule[-.3ex]{.3pt}{1.9ex}\\makebox[2.5em][l]{" + (cell.bar < 0 ? "" : bar) + "}";
        }
        boolean wraps = wrapped[column] && cell.span == 1;
        String text = wraps
                ? cell.printed().lines().map(Latex::escape).collect(Collectors.joining("\\endgraf "))
                : stacked(cell.printed(), alignments[column], 't');
        if (cell.bold) {
            text = "{\\bfseries\\boldmath " + text + "}";
        }
        if (!cell.starText().isEmpty()) {
            text += "\\rlap{$^{" + cell.starText() + "}$}";
        }
        if (wraps) {
            return "\\parbox[t]{\\hsize}{\\raggedright\\strut " + text + "\\strut}";
        }
        // Stars hang outside the number so that digits line up; this keeps room for them.
        String room =
                stars[column] > 1 && !cell.starText().isEmpty() && alignments[column] == 'c' ? "\\hspace{.5em}" : "";
        return room.isEmpty() ? text : "\\mbox{}" + room + text + room + "\\mbox{}";
    }

    private static String stacked(String text, char alignment, char anchor) {
        List<String> lines = text.lines().map(Latex::escape).toList();
        return lines.size() <= 1
                ? String.join("", lines)
                : "\\begin{tabular}[" + anchor + "]{@{}" + alignment + "@{}}" + String.join("\\\\", lines)
                        + "\\end{tabular}";
    }
}
