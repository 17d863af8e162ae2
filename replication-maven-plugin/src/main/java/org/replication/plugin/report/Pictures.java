package org.replication.plugin.report;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.replication.plugin.document.TableFiles;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.SafeFiles;

/** Figures as {@code data:} addresses. Inside an {@code img}, an SVG can run no script and load nothing. */
final class Pictures {
    private static final Map<String, String> TYPES =
            Map.of("png", "png", "svg", "svg+xml", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif");
    private static final long LARGEST_AS_IT_IS = 1 << 20;
    private static final int PIXELS = 1100;

    private Pictures() {}

    /** The smallest of an exhibit's pictures; one that is large, or only a PDF, is drawn anew and kept in the folder. */
    static Optional<String> inline(List<Path> files, Path previews) {
        String stem = files.isEmpty() ? "" : stem(files.get(0));
        List<Path> same = files.stream()
                .filter(file -> stem(file).equals(stem))
                .sorted(Comparator.comparingLong(file -> file.toFile().length()))
                .toList();
        try {
            for (Path file : same) {
                if (TYPES.containsKey(TableFiles.ending(file)) && Files.size(file) <= LARGEST_AS_IT_IS) {
                    return Optional.of(address(file));
                }
            }
            for (Path file : same) {
                if (List.of("pdf", "png", "jpg", "jpeg").contains(TableFiles.ending(file))) {
                    Path preview = previews.resolve(Digest.of(file).content() + ".png");
                    if (!Files.exists(preview)) {
                        BufferedImage image = draw(file);
                        SafeFiles.write(preview, out -> ImageIO.write(image, "png", out));
                    }
                    return Optional.of(address(preview));
                }
            }
        } catch (IOException | RuntimeException | LinkageError | InternalError undrawable) {
            // A damaged picture, or a machine with no graphics libraries: the card still links to the file.
        }
        return Optional.empty();
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static String address(Path file) throws IOException {
        return "data:image/" + TYPES.get(TableFiles.ending(file)) + ";base64,"
                + Base64.getEncoder().encodeToString(Files.readAllBytes(file));
    }

    private static BufferedImage draw(Path file) throws IOException {
        if (TableFiles.ending(file).equals("pdf")) {
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                return new PDFRenderer(pdf)
                        .renderImage(
                                0,
                                PIXELS
                                        / Math.max(
                                                pdf.getPage(0).getCropBox().getWidth(),
                                                pdf.getPage(0).getCropBox().getHeight()));
            }
        }
        BufferedImage large = ImageIO.read(file.toFile());
        int width = Math.min(PIXELS, large.getWidth());
        BufferedImage small = new BufferedImage(
                width, Math.max(1, large.getHeight() * width / large.getWidth()), BufferedImage.TYPE_INT_ARGB);
        small.createGraphics()
                .drawImage(large.getScaledInstance(width, small.getHeight(), Image.SCALE_AREA_AVERAGING), 0, 0, null);
        return small;
    }
}
