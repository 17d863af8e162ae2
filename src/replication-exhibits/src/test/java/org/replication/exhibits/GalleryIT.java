package org.replication.exhibits;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.api.Mark;
import org.replication.testing.Programs;

/** The gallery as other programs and other machines see it. */
class GalleryIT {
    private static final String MARK = "SYNTHETIC DATA: 100% made up & not the paper's";

    @TempDir
    static Path folder;

    @BeforeAll
    static void drawInParallel() {
        FolderContext context = new FolderContext(folder).withMark(new Mark(true, MARK));
        Gallery.figures().entrySet().stream()
                .map(entry -> CompletableFuture.runAsync(
                        () -> entry.getValue().write(context, entry.getKey()), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        SampleTables.writeAll(context);
    }

    @Test
    void oneThreadWithNoFontsInAnotherLocaleAndTimeZoneWritesTheSameBytes(@TempDir Path other) throws Exception {
        Path noFonts = Files.writeString(other.resolve("fonts.conf"), "<fontconfig/>");
        for (List<String> locale : List.of(List.of("th", "TH", "TH"), List.of("tr", "TR", ""))) {
            Path out = other.resolve(locale.get(0));
            String loaded = Programs.run(
                    other,
                    "env",
                    "-u",
                    "DISPLAY",
                    "FONTCONFIG_FILE=" + noFonts,
                    "HOME=" + other,
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-verbose:class",
                    "-Duser.home=" + other,
                    "-Duser.language=" + locale.get(0),
                    "-Duser.country=" + locale.get(1),
                    "-Duser.variant=" + locale.get(2),
                    "-Duser.timezone=Pacific/Kiritimati",
                    "-Dfile.encoding=ISO-8859-9",
                    "-Dline.separator=\r\n",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Gallery.class.getName(),
                    out.toString(),
                    MARK);
            assertThat(loaded.lines().filter(line -> line.matches(".*(FontManager|FontConfig|sun\\.awt\\.X11\\.).*")))
                    .isEmpty();
            assertThat(loaded).contains("org.jfree.chart.plot.XYPlot");
            try (Stream<Path> files = Files.list(out)) {
                assertThat(files)
                        .hasSize(4 * Gallery.figures().size() + 3 * 5)
                        .allSatisfy(file -> assertThat(Files.mismatch(file, folder.resolve(file.getFileName())))
                                .as("%s", file)
                                .isEqualTo(-1));
            }
        }
    }

    @Test
    void popplerReadsTheMarkAndLabelsFromAnEmbeddedFont() throws Exception {
        for (String name : Gallery.figures().keySet()) {
            assertThat(Programs.run(folder, "pdftotext", name + ".pdf", "-"))
                    .startsWith(MARK)
                    .doesNotContain("Syntax");
        }
        assertThat(Programs.run(folder, "pdftotext", "shares.pdf", "-"))
                .contains("R&D_share < 5% and =SUM(A1)", "β ≥ 0");
        assertThat(Programs.run(folder, "pdffonts", "shares.pdf").lines().skip(2))
                .hasSize(2)
                .allMatch(line -> line.contains("yes yes yes"));
        assertThat(Programs.run(folder, "pdfimages", "-list", "lines.pdf")
                        .lines()
                        .skip(2))
                .isEmpty();
    }

    @Test
    void popplerAndLibrsvgDrawWhatThePngShows() throws Exception {
        for (String name : List.of("lines", "categories", "maps", "shares")) {
            // At twice the resolution, because Poppler's smoothing pales dots of a few pixels.
            Programs.run(folder, "pdftoppm", "-r", "400", "-png", "-singlefile", name + ".pdf", "from-pdf");
            Programs.run(folder, "rsvg-convert", "-d", "200", "-p", "200", "-o", "from-svg.png", name + ".svg");
            assertThat(difference(name + ".png", "from-pdf.png"))
                    .as("%s.pdf", name)
                    .isLessThan(30);
            assertThat(difference(name + ".png", "from-svg.png"))
                    .as("%s.svg", name)
                    .isLessThan(30);
        }
    }

    @Test
    void pdfLatexSetsEveryTableWithinThePageAndIncludesAFigure() throws Exception {
        String letters = IntStream.concat(IntStream.range(32, 0x180), IntStream.range(0x391, 0x3CA))
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
        new PrintTable("")
                .title("Letters")
                .note(letters + " – — ‘ ’ “ ” … € ≠ ≤ − ⁻¹ ₂ 😀")
                .write(new FolderContext(folder), "letters");
        new RegressionTable().write(new FolderContext(folder), "empty");
        Files.writeString(folder.resolve("paper.tex"), """
                \\documentclass{article}\\usepackage{booktabs,graphicx,longtable,xcolor}
                \\begin{document}
                \\input{regression}\\input{panels}\\input{awkward}\\input{wide}\\input{letters}\\input{empty}\\clearpage
                \\input{countries}\\noindent\\includegraphics[width=\\linewidth]{scatter.pdf}
                \\end{document}
                """);
        assertThat(Programs.run(
                        folder,
                        "pdflatex",
                        "-interaction=nonstopmode",
                        "-halt-on-error",
                        "-no-shell-escape",
                        "paper.tex"))
                .doesNotContain("Overfull", "too large");
        String text = Programs.run(folder, "pdftotext", "-layout", "paper.pdf", "-");
        assertThat(text)
                .contains("R&D 5% a", "=SUM(A1)", "[a]", "*b", "(c)", "\\input{x}", "<b>Panel", "0.134", "72,191");
        assertThat(text.split("\f"))
                .filteredOn(page -> page.contains("Outlines"))
                .hasSizeGreaterThan(1)
                .allMatch(page -> page.contains("SYNTHETIC DATA"));
    }

    @Test
    void aHundredThousandPointsStayWhole() throws IOException {
        double[] x = new Gallery().normal(100_000, 0, 1);
        double[] y = Frame.map(x, value -> value * value);
        Figure.of(new Chart("x", "y").points(x, y).fit(x, y).densityAbove(x, Series.unnamed()))
                .write(new FolderContext(folder), "many");
        assertThat(Written.csv(folder.resolve("many.csv")))
                .filteredOn(row -> row.get("layer").equals("point"))
                .hasSize(100_000);
        assertThat(Files.size(folder.resolve("many.svg"))).isLessThan(1_000_000);
    }

    private static double mean(int[] pixels, int shift) {
        return Arrays.stream(pixels)
                .map(pixel -> pixel >> shift & 255)
                .average()
                .orElseThrow();
    }

    /** The largest difference in mean colour, from 0 to 255, over squares of 3 mm. */
    private static double difference(String first, String second) throws IOException {
        BufferedImage a = ImageIO.read(folder.resolve(first).toFile());
        BufferedImage b = ImageIO.read(folder.resolve(second).toFile());
        int side = 24;
        int zoom = Math.round(b.getWidth() / (float) a.getWidth());
        double largest = 0;
        for (int y = 0; y + side < a.getHeight(); y += side) {
            for (int x = 0; x + side < a.getWidth(); x += side) {
                int[] left = a.getRGB(x, y, side, side, null, 0, side);
                int[] right = b.getRGB(zoom * x, zoom * y, zoom * side, zoom * side, null, 0, zoom * side);
                for (int shift : new int[] {0, 8, 16}) {
                    largest = Math.max(largest, Math.abs(mean(left, shift) - mean(right, shift)));
                }
            }
        }
        return largest;
    }
}
