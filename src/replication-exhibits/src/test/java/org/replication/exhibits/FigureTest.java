package org.replication.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.api.Mark;
import org.replication.api.StepException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class FigureTest {
    private static final double[] TWO = {1, 2};
    private static final double NONE = Double.NaN;

    @TempDir
    Path folder;

    @Test
    void theMarkIsOnEveryFormatButPdfWhichTheIntegrationTestReads() throws Exception {
        Figure figure = Figure.of(new Chart("x", "y").points(TWO, TWO)).size(90, 40);
        figure.write(new FolderContext(folder).withMark(Mark.SYNTHETIC), "marked");
        figure.write(new FolderContext(folder), "plain");

        assertThat(Written.elements(folder.resolve("marked.svg"), "text")).contains(Mark.SYNTHETIC.text());
        assertThat(Written.csv(folder.resolve("marked.csv")))
                .extracting(row -> row.get("synthetic"))
                .containsExactly(Mark.SYNTHETIC.text(), "SYNTHETIC DATA");
        assertThat(count("marked", Theme.WARNING)).isGreaterThan(500);
        assertThat(count("plain", Theme.WARNING)).isZero();
        assertThat(Files.readString(folder.resolve("plain.svg")) + Files.readString(folder.resolve("plain.csv")))
                .doesNotContainIgnoringCase("synthetic");
    }

    @Test
    void anAuthorsOwnTableIsMarkedEvenIfItIsEmpty() throws IOException {
        Figure.of(new Pie())
                .size(40, 30)
                .data(Table.create(DoubleColumn.create("mark")))
                .write(new FolderContext(folder).withMark(new Mark(false, "PARTIAL DATA: 3 of 119")), "own");
        assertThat(folder.resolve("own.csv")).hasContent("mark,mark_mark\n\"\",PARTIAL DATA: 3 of 119\n");
    }

    @Test
    void labelsStayText() throws Exception {
        Figure.of(new CategoryChart("R&D <5%_a").bar("=SUM(A1)", -1, Series.named("</text>\u0001")))
                .size(60, 40)
                .write(new FolderContext(folder), "f");
        assertThat(Written.elements(folder.resolve("f.svg"), "text")).contains("R&D <5%_a", "=SUM(A1)", "</text> ");
        CSVRecord row = Written.csv(folder.resolve("f.csv")).get(0);
        assertThat(List.of(row.get("label"), row.get("value"))).containsExactly("'=SUM(A1)", "-1");
    }

    @Test
    void barsCoverAreasInProportionToTheirValues() throws IOException {
        CategoryChart chart = new CategoryChart("")
                .stacked()
                .bar("a", 1, Series.named("x").withoutLegend())
                .bar("a", 3, Series.named("y").withoutLegend())
                .bar("b", 2, Series.named("z").withoutLegend());
        Figure.of(chart).size(60, 50).write(new FolderContext(folder), "bars");
        assertThat(count("bars", Palette.ORANGE) / (double) count("bars", Palette.BLUE))
                .isCloseTo(3, within(0.1));
        assertThat(count("bars", Palette.GREEN) / (double) count("bars", Palette.BLUE))
                .isCloseTo(2, within(0.1));
    }

    @Test
    void emptyMissingConstantAndExtremeDataGiveSoundFiles() {
        for (double[] v : new double[][] {
            {},
            {NONE, NONE},
            {0},
            {0, 0},
            {7, 7, 7},
            {-1, NONE, 1 / 0.0, -1 / 0.0, 1},
            {1e150, -1e150},
            {0.3, 0.1 + 0.2}
        }) {
            Sheet sheet = Written.sheet(Figure.grid(2, everyKind(v)));
            String svg = new String(
                    sheet.scene()
                            .replay(new SvgDevice(sheet.width(), sheet.height()))
                            .finish("", ""),
                    StandardCharsets.UTF_8);
            assertThat(svg.replaceAll("<text .*</text>|transform=\"scale[^\"]*\"|base64,[^\"]*|#[0-9a-f]{6}", ""))
                    .as(Arrays.toString(v))
                    .doesNotContain("NaN")
                    .doesNotContainPattern("[0-9]{8}");
            assertThat(Written.collisions(sheet)).as(Arrays.toString(v)).isEmpty();
        }
    }

    static List<Panel> everyKind(double[] v) {
        Series series = Series.named("s");
        List<String> names = IntStream.range(0, v.length).mapToObj(i -> "n" + i).toList();
        List<Panel> panels = new ArrayList<>();
        for (Axis axis : List.of(Axis.titled("x"), Axis.titled("x").log())) {
            panels.add(new Chart(axis, axis)
                    .points(v, v)
                    .bubbles(v, v, v, series)
                    .labels(v, v, names)
                    .fit(v, v)
                    .line(v, v, series.labelled())
                    .steps(v, v, series)
                    .area(v, v, series)
                    .band(v, v, v, series)
                    .intervals(v, v, v, series)
                    .histogram(v, 5, series)
                    .density(v, series)
                    .densityAbove(v, series)
                    .densityBeside(v, series)
                    .rug(v, series)
                    .diagonal()
                    .verticalLine(NONE)
                    .arrow(NONE, 0, 1, 1, series));
            panels.add(new CategoryChart(axis)
                    .bars(names, v, series)
                    .box("b", v)
                    .ridge("r", v, series)
                    .estimate("e", NONE, NONE, NONE)
                    .horizontal());
        }
        panels.add(new HeatMap(List.of("r"), names, new double[][] {v}, ColorScale.diverging("h", 0)));
        panels.add(MapPanel.of(0, 0, 2, 1)
                .withoutCountries()
                .points(v, v, v, ColorScale.continuous("m"))
                .raster(new double[][] {v}, 0, 0, 1, 1, ColorScale.continuous("r")));
        return panels;
    }

    @Test
    void omittingNamesEveryFile() {
        FolderContext context = new FolderContext(folder);
        Figure.omit(context, "f", "no data");
        PrintTable.omit(context, "t", "no data");
        assertThat(context.messages())
                .containsExactlyElementsOf(Stream.of("f.pdf", "f.svg", "f.png", "f.csv", "t.tex", "t.csv", "t.html")
                        .map(file -> "omitted " + file + ": no data")
                        .toList());
    }

    @Test
    void mistakesAreExplainedAndWriteNothing() {
        assertThatThrownBy(() -> new Chart("x", "y").points(TWO, new double[3]))
                .isInstanceOf(StepException.class)
                .hasMessageContaining("2 of x but 3 of y");
        assertThatThrownBy(() -> Figure.of(new Pie()).size(7, 5)).hasMessageContaining("millimetres");
        assertThatThrownBy(() -> new Pie().slice("Loss", -1)).hasMessageContaining("\"Loss\" is -1.0");
        assertThatThrownBy(() -> Figure.of(new Pie()).size(30, 30).write(new FolderContext(folder), "f.pdf"))
                .hasMessageContaining("without .pdf");
        assertThatThrownBy(() -> Figure.of(new Chart(Axis.titled("GDP").log().range(0, 1), Axis.titled("")))
                        .write(new FolderContext(folder), "f"))
                .hasMessageContaining("\"GDP\" cannot reach 0");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aLetterThatTheFontLacksIsReported() {
        assertThat(Written.sheet(Figure.of(new Chart("北 10⁻⁷ PM₂.₅ β ≥", "")))
                        .scene()
                        .remarks())
                .containsExactly("the font has no 北, which is drawn as a box");
    }

    private long count(String name, Color color) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(name + ".png").toFile());
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == color.getRGB())
                .count();
    }
}
