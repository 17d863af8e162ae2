package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tech.tablesaw.api.Table;

/** Writes a table as a workbook of one sheet. Text is stored as text, so none of it can run as a formula. */
final class XlsxWriter {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-";

    private static final Pattern SHEET_NAME = Pattern.compile("[^\\[\\]:*?/\\\\'\\p{Cntrl}]{1,31}");

    private final ZipOutputStream zip;
    private final StringBuilder xml = new StringBuilder();
    private int row;

    private XlsxWriter(ZipOutputStream zip) {
        this.zip = zip;
    }

    static void write(Path file, Table table, boolean synthetic) {
        if (table.rowCount() >= 1 << 20 || table.columnCount() >= 1 << 14) {
            throw new FormatException("Cannot write " + file + ": a sheet holds 1,048,575 rows of 16,383 columns.");
        }
        Writing.file(file, false, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                XlsxWriter writer = new XlsxWriter(zip);
                writer.frame(SHEET_NAME.matcher(String.valueOf(table.name())).matches() ? table.name() : "Sheet1");
                writer.sheet(table, synthetic);
            }
        });
    }

    private void frame(String sheet) throws IOException {
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\"><Default Extension=\"rels\" ContentType=\""
                        + TYPES + "package.relationships+xml\"/>" + type("workbook", "sheet.main")
                        + type("worksheets/sheet1", "worksheet") + type("styles", "styles") + "</Types>");
        part("_rels/.rels", relations(relation("officeDocument", "xl/workbook")));
        part(
                "xl/_rels/workbook.xml.rels",
                relations(relation("worksheet", "worksheets/sheet1") + relation("styles", "styles")));
        part(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATIONS + "\"><sheets><sheet name=\"" + escape(sheet)
                        + "\" sheetId=\"1\" r:id=\"worksheet\"/></sheets></workbook>");
        part(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><fonts><font/></fonts><fills><fill><patternFill/></fill></fills>"
                        + "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf numFmtId=\"0\"/>"
                        + "<xf numFmtId=\"14\" applyNumberFormat=\"1\"/><xf numFmtId=\"22\" applyNumberFormat=\"1\"/>"
                        + "</cellXfs><cellStyles><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
                        + "</styleSheet>");
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPES + "officedocument.spreadsheetml."
                + kind + "+xml\"/>";
    }

    private static String relations(String all) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + all + "</Relationships>";
    }

    private static String relation(String kind, String target) {
        return "<Relationship Id=\"" + kind + "\" Type=\"" + RELATIONS + "/" + kind + "\" Target=\"" + target
                + ".xml\"/>";
    }

    private void part(String name, String content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + content).getBytes(UTF_8));
    }

    private void sheet(Table table, boolean synthetic) throws IOException {
        part("xl/worksheets/sheet1.xml", "<worksheet" + MAIN + "><sheetData>");
        List<Values> header = table.columnNames().stream()
                .map(name -> new Values(name, new String[] {name}))
                .toList();
        row(header, 0, synthetic ? SyntheticMark.column(table.columnNames()) : "");
        TableColumns.inBatches(table, batch -> {
            for (int i = 0; i < batch.get(0).size(); i++) {
                row(batch, i, synthetic ? SyntheticMark.CELL : "");
            }
        });
        zip.write("</sheetData></worksheet>".getBytes(UTF_8));
    }

    private void row(List<Values> columns, int index, String mark) throws IOException {
        xml.setLength(0);
        xml.append("<row r=\"").append(++row).append("\">");
        for (int i = 0; i < columns.size(); i++) {
            Values column = columns.get(i);
            if (column.isMissing(index)) {
                continue;
            }
            double value = column.type() == CellType.TEXT ? Double.NaN : column.number(index);
            double days = column.type() == CellType.DATE ? value : value / Dates.DAY;
            boolean date = column.type() == CellType.DATE || column.type() == CellType.DATE_TIME;
            // A sheet has no infinity, and no sound dates before March 1900.
            if (!Double.isFinite(value) || (date && days + 25_569 < 61)) {
                text(i, column.text(index));
            } else if (date) {
                cell(i, column.type() == CellType.DATE ? " s=\"1\"" : " s=\"2\"", number(days + 25_569));
            } else {
                cell(i, column.type() == CellType.BOOLEAN ? " t=\"b\"" : "", number(value));
            }
        }
        if (!mark.isEmpty()) {
            text(columns.size(), mark);
        }
        zip.write(xml.append("</row>").toString().getBytes(UTF_8));
    }

    private static String number(double value) {
        return "<v>" + Numbers.brief(value) + "</v>";
    }

    private void text(int column, String text) {
        cell(column, " t=\"inlineStr\"", "<is><t xml:space=\"preserve\">" + escape(text) + "</t></is>");
    }

    private void cell(int column, String attributes, String content) {
        xml.append("<c r=\"" + letters(column) + row + '"' + attributes + '>' + content + "</c>");
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '&' || c == '<' || c == '>' || c == '"') {
                escaped.append("&#").append((int) c).append(';');
            } else {
                // XML has no way to write these.
                escaped.append((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= '\uFFFE' ? '\uFFFD' : c);
            }
        }
        return escaped.toString();
    }
}
