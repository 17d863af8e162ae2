package org.replication.plugin.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Text that is written once and set as Markdown, HTML and PDF. */
public final class Document {
    /** From the private use area, so that no user's text holds it by chance. */
    static final String CODE = "\uE000";

    private final String title;
    private final List<Block> blocks = new ArrayList<>();

    public Document(String title) {
        this.title = title;
        blocks.add(new Block.Heading(1, title));
    }

    public static String code(String text) {
        return text.isEmpty() ? "" : CODE + text.replace(CODE, "") + CODE;
    }

    public String title() {
        return title;
    }

    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    public Document add(Block block) {
        blocks.add(block);
        return this;
    }

    public Document heading(int level, String text) {
        return add(new Block.Heading(level, text));
    }

    /** Blank lines part paragraphs; empty text adds nothing. */
    public Document paragraph(String text) {
        Arrays.stream(text.split("\\R\\s*\\R", -1))
                .filter(part -> !part.isBlank())
                .forEach(part -> add(new Block.Paragraph(part.strip())));
        return this;
    }

    public Document notice(String text) {
        return add(new Block.Notice(text));
    }

    public Document items(List<String> texts) {
        return texts.isEmpty() ? this : add(new Block.Items(texts, false));
    }

    public Document checkbox(boolean ticked, String text) {
        return add(new Block.Checkbox(ticked, text));
    }

    /** Columns that are empty in every row are left out, and so is a table with no rows. */
    public Document table(List<String> headings, List<List<String>> rows) {
        int[] kept = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        List<List<Block.Cell>> all = Stream.concat(Stream.of(headings), rows.stream())
                .map(row -> Arrays.stream(kept)
                        .mapToObj(column -> new Block.Cell(row.get(column), 1))
                        .toList())
                .toList();
        return kept.length == 0 ? this : add(new Block.Table(all, 1));
    }
}
