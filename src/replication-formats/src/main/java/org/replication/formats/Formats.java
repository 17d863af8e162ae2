package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.replication.api.DataFile;

/** Tells a file's format by its first bytes, since names mislead, and opens it. */
final class Formats {
    private Formats() {}

    static boolean isTable(Path file) {
        String name = String.valueOf(file.getFileName());
        return isTableName(name) || name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    static boolean isTableName(String name) {
        return Origin.withoutCompression(name.toLowerCase(Locale.ROOT))
                .matches(".*\\.(csv|tsv|tab|xlsx|xlsm|dta|rds|rda|rdata|nc|nc4)");
    }

    static Source open(DataFile file, ReadOptions options) {
        try {
            Origin origin = Origin.of(file.path(), options);
            return switch (format(origin, options)) {
                case "dta" -> new DtaSource(origin, options);
                case "rds", "rdata" -> new RSource(origin, options);
                case "nc" -> new NetCdfSource(origin, options);
                case "xlsx" ->
                    new GridSource(
                            origin,
                            XlsxGrid.opener(origin, options, file.columns().keySet()),
                            options,
                            file.columns());
                default -> new GridSource(origin, CsvGrid.opener(origin, options), options, file.columns());
            };
        } catch (IOException | RuntimeException e) {
            throw FormatException.reading(file.path(), e);
        }
    }

    static void closeAfter(Exception fault, Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            fault.addSuppressed(e);
        }
    }

    private static String format(Origin origin, ReadOptions options) {
        refuseImpostor(origin);
        if (!options.get("format").isEmpty()) {
            return options.get("format");
        }
        byte[] head = origin.head();
        if (origin.isZip()) {
            return "xlsx";
        }
        if (origin.startsWith("<stata_dta>") || (head.length > 3 && head[0] >= 102 && isOldStata(head))) {
            return "dta";
        }
        if (origin.startsWith("X\n\0") || origin.startsWith("RDX2\nX") || origin.startsWith("RDX3\nX")) {
            return "rds";
        }
        if (origin.startsWith("CDF\1") || origin.startsWith("\u0089HDF")) {
            return "nc";
        }
        String extension = origin.name().substring(origin.name().lastIndexOf('.') + 1);
        return switch (extension) {
            case "dta", "xlsx", "nc" -> extension;
            case "rds", "rda", "rdata" -> "rds";
            default -> "csv";
        };
    }

    private static boolean isOldStata(byte[] head) {
        return head[0] <= 115 && (head[1] == 1 || head[1] == 2) && head[2] == 1;
    }

    /** Names what people download in place of the data, and the formats that are not read. */
    static void refuseImpostor(Origin origin) {
        String start = new String(origin.head(), ISO_8859_1).stripLeading().toLowerCase(Locale.ROOT);
        String what = "";
        if (origin.head().length == 0) {
            what = "empty. Download or copy it again";
        } else if (start.startsWith("<!doctype html") || start.startsWith("<html")) {
            what = "a web page, not data: perhaps a login or error page. Download it again";
        } else if (start.startsWith("version https://git-lfs")) {
            what = "a Git LFS pointer, not the data. Run git lfs pull";
        } else if (Text.startsWith(origin.head(), 0xD0, 0xCF, 0x11, 0xE0)) {
            what = "an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV";
        } else if (origin.startsWith("$FL2@") || origin.startsWith("$FL3@")) {
            what = "an SPSS file. Download the Stata version, or save it as .dta or CSV";
        } else if (origin.startsWith("PAR1\25")) {
            what = "a Parquet file. Save it as CSV or .dta";
        }
        if (!what.isEmpty()) {
            throw new FormatException(origin + " is " + what + ".");
        }
    }
}
