package org.replication.formats;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook. A formula gives the value that was saved with it. */
final class XlsxGrid implements Grid {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

    private final Origin origin;
    private final boolean from1904;
    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private XlsxGrid(Origin origin, Sheet sheet, boolean from1904) throws IOException {
        this.origin = origin;
        this.from1904 = from1904;
        stream = sheet.openStream();
        rows = stream.iterator();
    }

    static Opener opener(Origin origin, ReadOptions options, Set<String> declared) throws IOException {
        if (!origin.isZip()) {
            throw new FormatException(origin + " is not an xlsx workbook. If it is text, end its name in .csv or "
                    + ReadOptions.advice("format: csv") + ".");
        }
        Origin.Local copy = origin.local();
        Path file = copy.file();
        Closeable opened = copy;
        try {
            verify(origin, file);
            ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
            Closeable both = () -> {
                try (copy) {
                    workbook.close();
                }
            };
            opened = both;
            List<Sheet> sheets = workbook.getSheets().toList();
            Sheet sheet = options.get("sheet").isEmpty()
                    ? likeliest(origin, sheets, declared)
                    : named(origin, sheets, options.get("sheet"));
            return new Opener() {
                @Override
                public Grid open() throws IOException {
                    return new XlsxGrid(origin, sheet, workbook.isDate1904());
                }

                @Override
                public char delimiter() {
                    return 0;
                }

                @Override
                public void close() throws IOException {
                    both.close();
                }
            };
        } catch (IOException | RuntimeException e) {
            Formats.closeAfter(e, opened);
            throw e;
        }
    }

    /** Unpacks each part once beforehand, as the workbook reader looks at neither checksums nor sizes. */
    private static void verify(Origin origin, Path file) throws IOException {
        long allowed = Origin.unpackLimit(origin.path());
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = Origin.zip(file)) {
            for (ZipEntry part : zip.stream().toList()) {
                long size = 0;
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                    for (int count = 0; count >= 0; count = in.read(buffer)) {
                        size += count;
                        if (size > allowed) {
                            throw Origin.unpacksTooFar(origin.path());
                        }
                    }
                    if (in.getChecksum().getValue() != part.getCrc()) {
                        throw new ZipException("a part of it does not match its checksum");
                    }
                }
                allowed -= size;
                if (part.getName().endsWith("sharedStrings.xml")
                        && size > Runtime.getRuntime().maxMemory() / 2) {
                    throw FormatException.tooLarge(origin);
                }
            }
        }
    }

    /** The first visible sheet with the declared names, else the first one, unless that is a mere cover. */
    private static Sheet likeliest(Origin origin, List<Sheet> sheets, Set<String> declared) throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        if (visible.size() < 2) {
            return visible.isEmpty() ? named(origin, sheets, "1") : visible.get(0);
        }
        for (Sheet sheet : declared.isEmpty() ? List.<Sheet>of() : visible) {
            if (firstRows(origin, sheet).stream()
                    .anyMatch(cells -> TableReader.absent(cells, declared).isEmpty())) {
                return sheet;
            }
        }
        if (isNarrow(origin, visible.get(0)) && !isNarrow(origin, visible.get(1))) {
            throw new FormatException(origin + " starts with what looks like a cover sheet. To choose among "
                    + Names.some(visible.stream().map(Sheet::getName).toList()) + ", "
                    + ReadOptions.advice("sheet: NAME") + ".");
        }
        return visible.get(0);
    }

    private static boolean isNarrow(Origin origin, Sheet sheet) throws IOException {
        return firstRows(origin, sheet).stream().allMatch(cells -> cells.size() < 2);
    }

    private static List<List<String>> firstRows(Origin origin, Sheet sheet) throws IOException {
        List<List<String>> first = new ArrayList<>();
        try (Grid grid = new XlsxGrid(origin, sheet, false)) {
            Row row = new Row();
            while (first.size() < 60 && grid.next(row)) {
                first.add(IntStream.range(0, row.size).mapToObj(row::text).toList());
            }
        }
        return first;
    }

    private static Sheet named(Origin origin, List<Sheet> sheets, String wanted) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        int index = new Names(names).find(wanted);
        if (index < 0 && wanted.matches("\\d{1,6}")) {
            index = Integer.parseInt(wanted) - 1;
        }
        if (index < 0 || index >= sheets.size()) {
            throw new FormatException(origin + " has no sheet " + FormatException.quote(wanted) + ". Its sheets are "
                    + Names.some(names) + "; " + ReadOptions.advice("sheet: NAME") + ".");
        }
        return sheets.get(index);
    }

    @Override
    public boolean next(Row row) {
        try {
            if (!rows.hasNext()) {
                return false;
            }
            org.dhatim.fastexcel.reader.Row cells = rows.next();
            row.clear(cells.getRowNum());
            int count = cells.getCellCount();
            // Formatting alone leaves empty cells, at times out to the sheet's last column.
            while (count > 0
                    && (!cells.hasCell(count - 1) || cells.getCell(count - 1).getValue() == null)) {
                count--;
            }
            for (int i = 0; i < count; i++) {
                add(row, cells.getCell(i));
            }
            return true;
        } catch (RuntimeException e) {
            throw FormatException.reading(origin, e);
        } catch (OutOfMemoryError e) {
            throw FormatException.tooLarge(origin);
        }
    }

    private void add(Row row, @Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || value == null) {
            row.add("", PLAIN);
        } else if (value instanceof BigDecimal number) {
            String format = Objects.toString(cell.getDataFormatString(), "");
            double serial = number.doubleValue();
            if (serial >= 1 && serial < 3e6 && isDate(cell.getDataFormatId(), format)) {
                row.add(date(serial), PLAIN);
            } else if (format.startsWith("00") && format.matches("0+") && serial >= 0 && Numbers.isWhole(serial)) {
                // A code that the sheet shows with its leading zeros.
                String digits = Numbers.brief(serial);
                row.add(format.substring(Math.min(format.length(), digits.length())) + digits, PLAIN);
            } else {
                row.add(Numbers.brief(serial), NUMBER);
            }
        } else {
            row.add(Formulas.guard(value.toString().replace("\r\n", "\n")), PLAIN);
        }
    }

    private boolean isDate(@Nullable Integer id, String format) {
        if (id != null && ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 54))) {
            return true;
        }
        return dateFormats.computeIfAbsent(
                format, code -> LITERALS.matcher(code).replaceAll("").matches("(?is).*[yd].*"));
    }

    private String date(double serial) {
        // Excel counts a 29 February 1900 that never was.
        double days = serial - (from1904 ? 24_107 : serial < 61 ? 25_568 : 25_569);
        LocalDateTime time = Dates.dateTime(days * Dates.DAY);
        return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
    }

    @Override
    public void close() {
        stream.close();
    }
}
