package org.replication.exhibits;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.w3c.dom.NodeList;

/** Reads back what an exhibit wrote. */
final class Written {
    private Written() {}

    static List<CSVRecord> csv(Path file) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .setAllowMissingColumnNames(true)
                .get()
                .parse(new StringReader(Files.readString(file)))
                .getRecords();
    }

    /** The rows of one layer in the CSV of a one-panel figure. */
    static List<CSVRecord> layer(Panel panel, String layer) throws IOException {
        String text = new String(
                sheet(Figure.of(panel)).records().csv(Optional.empty()).finish(), StandardCharsets.UTF_8);
        return CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get()).stream()
                .filter(row -> row.get("layer").equals(layer))
                .toList();
    }

    static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** The text of each element of this name; the file must be well-formed XML. */
    static List<String> elements(Path file, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .toList();
    }

    static Sheet sheet(Figure figure) {
        return new Sheet(figure, Optional.empty());
    }

    static List<String> words(Figure figure) {
        return sheet(figure).scene().printed().stream().map(Scene.Printed::text).toList();
    }

    /** Text that leaves the page or touches other text. */
    static List<String> collisions(Sheet sheet) {
        List<String> faults = new ArrayList<>();
        List<Scene.Printed> printed = sheet.scene().printed();
        List<Rectangle2D> boxes =
                printed.stream().map(each -> each.box().getBounds2D()).toList();
        for (int i = 0; i < printed.size(); i++) {
            if (!new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()).contains(boxes.get(i))) {
                faults.add(printed.get(i).text() + " leaves the page");
            }
            for (int j = 0; j < i; j++) {
                if (boxes.get(i).intersects(boxes.get(j))) {
                    Area both = new Area(printed.get(i).box());
                    both.intersect(new Area(printed.get(j).box()));
                    if (Math.min(
                                    both.getBounds2D().getWidth(),
                                    both.getBounds2D().getHeight())
                            > 0.3) {
                        faults.add(printed.get(i).text() + " overlaps "
                                + printed.get(j).text());
                    }
                }
            }
        }
        return faults;
    }
}
