package org.replication.plugin.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets a document as Markdown, in which users' text cannot become markup. */
public final class Markdown {
    private static final Pattern ADDRESS = Pattern.compile("https?://[^\\s<>|\"]*[^\\s<>|\".,;:)]");
    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]<>|~$#]|&(?=#?\\w+;)|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");

    private Markdown() {}

    public static String of(Document document) {
        StringBuilder out = new StringBuilder();
        Block last = null;
        for (Block block : document.blocks()) {
            out.append(last == null || (last instanceof Block.Checkbox && block instanceof Block.Checkbox) ? "" : "\n")
                    .append(block(block))
                    .append('\n');
            last = block;
        }
        return out.toString();
    }

    private static String block(Block block) {
        if (block instanceof Block.Heading heading) {
            return "#".repeat(heading.level()) + " " + inline(heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            return line(paragraph.text());
        } else if (block instanceof Block.Notice notice) {
            return "> **" + inline(notice.text()) + "**";
        } else if (block instanceof Block.Checkbox box) {
            return (box.ticked() ? "- [x] " : "- [ ] ") + inline(box.text());
        } else if (block instanceof Block.Items items) {
            return IntStream.range(0, items.texts().size())
                    .mapToObj(i -> (items.numbered() ? (i + 1) + ". " : "- ")
                            + line(items.texts().get(i)))
                    .collect(Collectors.joining("\n"));
        } else if (block instanceof Block.Verbatim verbatim) {
            String fence = "``" + fence(verbatim.text());
            return fence + "\n" + verbatim.text() + "\n" + fence;
        }
        Block.Table table = (Block.Table) block;
        List<String> rows = new ArrayList<>();
        table.rows()
                .forEach(row -> rows.add(row.stream()
                        .map(cell -> inline(cell.text()).replaceAll("\\\\?\\|", "\\\\|"))
                        .collect(Collectors.joining(" | ", "| ", " |"))));
        rows.add(1, "|" + " --- |".repeat(table.columns()));
        return String.join("\n", rows);
    }

    /** At the start of a line, a dash or a number would begin a list. */
    private static String line(String text) {
        return inline(text).replaceFirst("^([-+=])", "\\\\$1").replaceFirst("^(\\d+)([.)])(?= |$)", "$1\\\\$2");
    }

    private static String inline(String text) {
        StringBuilder out = new StringBuilder();
        String[] parts = text.strip().replaceAll("\\s*\\R\\s*", " ").split(Document.CODE, -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 1) {
                String fence = fence(parts[i]);
                String pad = fence.length() > 1 ? " " : "";
                out.append(fence).append(pad).append(parts[i]).append(pad).append(fence);
                continue;
            }
            Matcher address = ADDRESS.matcher(parts[i]);
            int done = 0;
            while (address.find()) {
                out.append(escape(parts[i].substring(done, address.start())))
                        .append('<')
                        .append(address.group())
                        .append('>');
                done = address.end();
            }
            out.append(escape(parts[i].substring(done)));
        }
        return out.toString();
    }

    private static String escape(String text) {
        return SPECIAL.matcher(text).replaceAll("\\\\$0");
    }

    private static String fence(String code) {
        String fence = "`";
        while (code.contains(fence)) {
            fence += "`";
        }
        return fence;
    }

    static Pattern address() {
        return ADDRESS;
    }
}
