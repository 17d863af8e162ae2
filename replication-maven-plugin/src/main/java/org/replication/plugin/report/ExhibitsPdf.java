package org.replication.plugin.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replication.api.Mark;
import org.replication.plugin.document.Block;
import org.replication.plugin.document.Document;
import org.replication.plugin.document.Pdf;
import org.replication.plugin.document.TableFiles;
import org.replication.plugin.files.Layout;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.manifest.Exhibit;
import org.replication.plugin.setup.Words;

/** All tables and figures in one PDF, each from a new page. Every page of one that is not the paper's says so. */
final class ExhibitsPdf {
    private static final List<String> PICTURES = List.of("pdf", "png", "jpg", "jpeg", "gif", "tif", "tiff");

    private ExhibitsPdf() {}

    static byte[] of(Results results) throws IOException {
        Document contents = new Document("Tables and figures: " + results.title());
        Optional.of(results.caution()).filter(caution -> !caution.isEmpty()).ifPresent(contents::notice);
        contents.table(
                List.of("Exhibit", "Title", "Status"),
                results.exhibits().stream()
                        .map(result -> List.of(
                                result.exhibit().id(),
                                result.exhibit().title(),
                                Words.label(result.status())
                                        + (result.files().isEmpty() ? ": " + result.reason() : "")))
                        .toList());
        try (Pdf pdf = new Pdf(contents.title())) {
            for (Block block : contents.blocks()) {
                pdf.add(block);
            }
            for (ExhibitResult result : results.exhibits()) {
                if (!result.files().isEmpty()) {
                    add(pdf, result, results.layout());
                }
            }
            return pdf.bytes();
        }
    }

    private static void add(Pdf pdf, ExhibitResult result, Layout layout) throws IOException {
        Exhibit exhibit = result.exhibit();
        pdf.turn(Caveat.mark(result.caveats()).map(Mark::text).orElse(""));
        pdf.add(new Block.Heading(3, exhibit.id() + (exhibit.title().isEmpty() ? "" : ". " + exhibit.title())));
        Map<String, List<Path>> parts = new LinkedHashMap<>();
        result.files()
                .forEach(name -> parts.computeIfAbsent(name.replaceFirst("\\.[^./]*$", ""), stem -> new ArrayList<>())
                        .add(layout.path(name)));
        for (List<Path> formats : parts.values()) {
            if (!addPicture(pdf, formats)) {
                List<Block> blocks = TableFiles.read(formats);
                for (Block block : blocks.isEmpty()
                        ? List.<Block>of(new Block.Paragraph(
                                "It cannot be shown here; see " + formats.get(0).getFileName() + "."))
                        : blocks) {
                    pdf.add(block);
                }
            }
        }
    }

    private static boolean addPicture(Pdf pdf, List<Path> formats) {
        for (String ending : PICTURES) {
            for (Path file : formats) {
                try {
                    if (TableFiles.ending(file).equals(ending)) {
                        pdf.picture(file);
                        return true;
                    }
                } catch (IOException | IllegalArgumentException damaged) {
                    // Another of its formats may do.
                }
            }
        }
        return false;
    }
}
