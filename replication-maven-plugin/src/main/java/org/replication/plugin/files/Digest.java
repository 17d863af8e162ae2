package org.replication.plugin.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file holds.
 *
 * @param sha256 of its bytes, as checksums are pinned
 * @param content the same but for the time stamp that a Stata, PDF or gzip file embeds; this decides reruns
 */
public record Digest(String sha256, String content) {
    private static final int HEAD = 1024;
    private static final long LARGEST_PDF = 64L << 20;
    private static final String STATA_DATE = "[ \\d]\\d \\p{Alpha}{3} \\d{4} [ \\d]\\d:\\d\\d";

    /** A PDF's identifier is derived from its time, so it goes too. */
    private static final Pattern PDF_DATE = Pattern.compile("/(?:CreationDate|ModDate)\\s*\\([^)]{0,80}\\)"
            + "|/ID\\s*\\[\\s*<\\p{XDigit}*>\\s*<\\p{XDigit}*>\\s*]"
            + "|<xmp(?:MM)?:(?:CreateDate|ModifyDate|MetadataDate|DocumentID|InstanceID)>[^<]{0,80}");

    public static Digest of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD);
            String start = new String(head, StandardCharsets.ISO_8859_1);
            if (start.startsWith("%PDF-") && Files.size(file) <= LARGEST_PDF) {
                byte[] whole = Files.readAllBytes(file);
                return new Digest(Sha256.of(whole), Sha256.of(undatedPdf(whole)));
            }
            String undated = undatedHead(start);
            MessageDigest bytes = Sha256.digest();
            MessageDigest content = undated.equals(start) ? null : Sha256.digest();
            bytes.update(head);
            if (content != null) {
                content.update(undated.getBytes(StandardCharsets.ISO_8859_1));
            }
            byte[] buffer = new byte[head.length < HEAD ? 1 : 1 << 18];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                bytes.update(buffer, 0, read);
                if (content != null) {
                    content.update(buffer, 0, read);
                }
            }
            String sha256 = Sha256.hex(bytes);
            return new Digest(sha256, content == null ? sha256 : Sha256.hex(content));
        }
    }

    private static String undatedHead(String head) {
        // RFC 1952: bytes 4 to 7 of a gzip file are a time.
        if (head.length() > 10 && head.charAt(0) == 0x1f && head.charAt(1) == 0x8b && head.charAt(2) == 8) {
            return head.substring(0, 4) + "\0\0\0\0" + head.substring(8);
        }
        if (head.startsWith("<stata_dta>")) {
            return head.replaceFirst("(?s)<timestamp>.{0,18}?</timestamp>", "");
        }
        // Up to format 115 the time follows ten bytes of sizes and the data label.
        if (head.length() > 109
                && head.charAt(0) >= 105
                && head.charAt(0) <= 115
                && head.charAt(1) <= 2
                && head.charAt(2) == 1) {
            int at = head.charAt(0) < 108 ? 42 : 91;
            if (head.substring(at, at + 17).matches(STATA_DATE)) {
                return head.substring(0, at) + head.substring(at + 18);
            }
        }
        return head;
    }

    /** The pattern is tried only where it can begin, which is several times as fast as a search. */
    private static String undatedPdf(byte[] whole) {
        String text = new String(whole, StandardCharsets.ISO_8859_1);
        Matcher date = PDF_DATE.matcher(text);
        StringBuilder undated = new StringBuilder();
        int done = 0;
        for (int at = 0; at < whole.length; at++) {
            if ((whole[at] == '/' || whole[at] == '<')
                    && at >= done
                    && date.region(at, whole.length).lookingAt()) {
                undated.append(text, done, at);
                done = date.end();
            }
        }
        return done == 0 ? text : undated.append(text, done, text.length()).toString();
    }
}
