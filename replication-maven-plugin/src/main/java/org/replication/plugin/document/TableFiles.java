package org.replication.plugin.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.Batch;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.TableReader;

/** Reads the table in an exhibit's file as plain cells, so that no markup of a user's is ever run. */
public final class TableFiles {
    private static final int MOST_ROWS = 1000;
    private static final long LARGEST = 4 << 20;
    private static final List<String> PREFERRED =
            List.of("html", "htm", "tex", "csv", "tsv", "xlsx", "dta", "txt", "md", "log");

    private TableFiles() {}

    /** From the most telling of an exhibit's files that can be read; empty if none can. */
    public static List<Block> read(List<Path> files) {
        for (String ending : PREFERRED) {
            for (Path file : files) {
                List<Block> blocks =
                        ending(file).equals(ending) && file.toFile().length() <= LARGEST
                                ? read(file, ending)
                                : List.of();
                if (!blocks.isEmpty()) {
                    return blocks;
                }
            }
        }
        return List.of();
    }

    public static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static List<Block> read(Path file, String ending) {
        try {
            return switch (ending) {
                case "html", "htm" -> html(file);
                case "tex" -> LatexTables.read(text(file));
                case "txt", "md", "log" ->
                    List.of(new Block.Verbatim(
                            text(file).lines().limit(MOST_ROWS).collect(Collectors.joining("\n"))));
                default -> data(file);
            };
        } catch (IOException | StepException unreadable) {
            return List.of();
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    private static List<Block> html(Path file) throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Element table : Jsoup.parse(file).select("table")) {
            List<List<Block.Cell>> rows = new ArrayList<>();
            for (Element row : table.select("> thead > tr, > tbody > tr")) {
                List<Block.Cell> cells = row.children().stream()
                        .map(cell -> new Block.Cell(
                                cell.text(),
                                cell.attr("colspan").matches("[1-9]\\d?") ? Integer.parseInt(cell.attr("colspan")) : 1))
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.text().isEmpty())) {
                    rows.add(cells);
                }
            }
            if (!rows.isEmpty()) {
                blocks.add(new Block.Table(
                        rows,
                        Math.min(
                                rows.size(),
                                Math.max(1, table.select("> thead > tr").size()))));
                table.select("> tfoot td").forEach(note -> blocks.add(new Block.Paragraph(note.text())));
            }
        }
        return blocks;
    }

    private static List<Block> data(Path file) {
        try (TableReader reader =
                TableReader.open(DataFile.of(file), Columns.all().allAs(CellType.TEXT))) {
            Batch batch = reader.next(MOST_ROWS);
            List<List<Block.Cell>> rows = new ArrayList<>(List.of(batch.columns().stream()
                    .map(column -> new Block.Cell(column.name(), 1))
                    .toList()));
            IntStream.range(0, batch.size())
                    .forEach(row -> rows.add(batch.columns().stream()
                            .map(column -> new Block.Cell(column.text(row), 1))
                            .toList()));
            Block table = new Block.Table(rows, 1);
            return reader.next(1).size() == 0
                    ? List.of(table)
                    : List.of(table, new Block.Paragraph("Only the first " + batch.size() + " rows are shown."));
        }
    }
}
