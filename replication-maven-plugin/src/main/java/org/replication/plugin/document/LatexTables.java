package org.replication.plugin.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells of LaTeX tables as the usual packages of R, Stata and Python write them. Formatting is dropped. */
final class LatexTables {
    private static final String GROUP = "\\{((?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+)}";
    private static final Pattern TABLE =
            Pattern.compile("(?s)\\\\begin\\{(?:tabular|longtable|(tabular[*x]))}(?:\\[\\w])?" + GROUP
                    + "(.*?)\\\\end\\{(?:tabular|longtable)");
    private static final Pattern SPAN = Pattern.compile("(?s)\\s*\\\\multicolumn\\{([1-9]\\d?)}" + GROUP + "(.*)");
    private static final Pattern RULE = Pattern.compile(
            "\\\\(?:hline|toprule|midrule|bottomrule|addlinespace|endhead|endfirsthead|endfoot|endlastfoot)\\b(?:\\[[^]]*])?|\\\\(?:cmidrule|cline|label|hspace|vspace|rule\\{[^}]*})(?:\\([a-z]*\\))?\\{[^}]*}");
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("times", "×"),
            Map.entry("pm", "±"),
            Map.entry("leq", "≤"),
            Map.entry("geq", "≥"),
            Map.entry("textless", "<"),
            Map.entry("textgreater", ">"),
            Map.entry("alpha", "α"),
            Map.entry("beta", "β"),
            Map.entry("gamma", "γ"),
            Map.entry("delta", "δ"),
            Map.entry("Delta", "Δ"),
            Map.entry("lambda", "λ"),
            Map.entry("mu", "μ"),
            Map.entry("rho", "ρ"),
            Map.entry("sigma", "σ"),
            Map.entry("chi", "χ"),
            Map.entry("checkmark", "yes"),
            Map.entry("log", "log"),
            Map.entry("ln", "ln"));

    private LatexTables() {}

    /** A file that holds only rows, to be included in a table of the manuscript, is read too. */
    static List<Block> read(String source) {
        String text = source.replaceAll("(?<!\\\\)%.*", "");
        List<String> bodies = TABLE.matcher(text)
                .results()
                .map(table ->
                        table.group(1) == null ? table.group(3) : table.group(3).replaceFirst("^\\s*" + GROUP, ""))
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (String body : bodies.isEmpty() && text.contains("&") ? List.of(text) : bodies) {
            List<List<Block.Cell>> rows = new ArrayList<>();
            int headings = 0;
            for (String row : body.split("\\\\\\\\\\*?(?:\\[-?[\\d.]+\\w+])?|\\\\tabularnewline", -1)) {
                if (headings == 0 && (row.contains("\\midrule") || row.contains("\\hline"))) {
                    headings = rows.size();
                }
                List<Block.Cell> cells = Arrays.stream(
                                RULE.matcher(row).replaceAll("").split("(?<!\\\\)&", -1))
                        .map(LatexTables::cell)
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.text().isEmpty())) {
                    rows.add(cells);
                }
            }
            if (!rows.isEmpty()) {
                blocks.add(new Block.Table(rows, headings == 0 || headings > 4 ? 1 : headings));
            }
        }
        return blocks.isEmpty() && !source.isBlank() ? List.of(new Block.Verbatim(source.strip())) : blocks;
    }

    private static Block.Cell cell(String source) {
        Matcher span = SPAN.matcher(source);
        String content = span.matches() ? span.group(3) : source;
        String text = Pattern.compile("\\\\([&%$#_{}])|\\\\([A-Za-z]+)\\*?|\\\\.|[{}$^_]|~")
                .matcher(content)
                .replaceAll(token -> Matcher.quoteReplacement(
                        token.group(1) != null
                                ? token.group(1)
                                : token.group(2) != null
                                        ? SYMBOLS.getOrDefault(token.group(2), "")
                                        : token.group().matches("~|\\\\[ ,]") ? " " : ""));
        return new Block.Cell(
                text.strip().replaceAll("\\s+", " "), span.matches() ? Integer.parseInt(span.group(1)) : 1);
    }
}
