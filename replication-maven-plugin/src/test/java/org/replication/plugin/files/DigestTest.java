package org.replication.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Time stamps left out of a file's content. Stata's layouts are those of its manual page "dta". */
class DigestTest {
    @TempDir
    private Path folder;

    private Digest digest(String bytes) throws IOException {
        return Digest.of(Files.writeString(folder.resolve("file"), bytes, StandardCharsets.ISO_8859_1));
    }

    @Test
    void plainFileHasItsSha256() throws IOException {
        // FIPS 180-2, appendix B.3.
        String expected = "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0";
        assertThat(digest("a".repeat(1_000_000))).isEqualTo(new Digest(expected, expected));
    }

    static Stream<String> stamped() {
        return Stream.of(
                "<stata_dta><header><release>118</release><timestamp>\u001120 Dec 2026 06:14</timestamp></header>",
                "r\2\1\0" + "\0".repeat(87) + "20 Dec 2026 06:14\0",
                "%PDF-1.5 /ModDate (D:2026 06:14) /ID [<2026> <2026>] <xmp:CreateDate>2026</xmp:CreateDate>",
                "\u001f\u008b\b\0" + "2026" + "\0\3");
    }

    @ParameterizedTest
    @MethodSource("stamped")
    void timeIsIgnoredAndDataAreNot(String head) throws IOException {
        String data = "x".repeat(5000);
        Digest first = digest(head + data + 1);
        Digest later = digest(head.replace("2026", "2027") + data + 1);
        assertThat(later.content()).isEqualTo(first.content());
        assertThat(later.sha256()).isNotEqualTo(first.sha256());
        assertThat(digest(head + data + 2).content()).isNotEqualTo(first.content());
    }
}
