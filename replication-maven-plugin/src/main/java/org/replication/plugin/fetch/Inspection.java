package org.replication.plugin.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.replication.plugin.inputs.Pin;
import org.replication.plugin.manifest.InputSpec;

/** Decides whether what has arrived is the file that was asked for. */
final class Inspection {
    /** Read as Latin-1, after any byte-order mark, XML declaration and comments. */
    private static final Pattern WEB_PAGE =
            Pattern.compile("(?is)(?:\u00ef\u00bb\u00bf)?\\s*+(?>(?:<\\?xml.*?\\?>|<!--.*?-->)\\s*+)*+"
                    + "<(?:!doctype\\s+html|html|head|body|title|meta|script|h1|div|p)[\\s>]");

    private Inspection() {}

    static void accept(Path arrived, InputSpec.DeclaredFile declared) throws NotFetched, IOException {
        Pin pin = new Pin(declared);
        Pin.Match match = declared.pinned() ? pin.compare(arrived, false) : Pin.Match.DIFFERENT;
        if (match == Pin.Match.SAME) {
            return;
        }
        refuseImpostor(arrived, declared.path().toLowerCase(Locale.ROOT));
        if (declared.pinned()) {
            throw new NotFetched(
                    "its " + pin.key() + " is " + pin.checksum(arrived) + ", not the pinned " + pin.pinned()
                            + (match == Pin.Match.DIFFERENT
                                    ? ". The publisher may have changed the file"
                                    : ". It differs only through its line endings"));
        }
    }

    private static void refuseImpostor(Path arrived, String name) throws NotFetched, IOException {
        String start;
        try (InputStream in = Files.newInputStream(arrived)) {
            start = new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1);
        }
        if (start.isEmpty()) {
            throw new NotFetched("what came is empty");
        }
        if (!name.matches(".*\\.x?html?") && WEB_PAGE.matcher(start).lookingAt()) {
            throw new NotFetched("what came is a web page, such as a login or error page, and not the file."
                    + " Open the address in a browser");
        }
        if (start.startsWith("version https://git-lfs")) {
            throw new NotFetched("what came is a Git LFS pointer, and not the file. Use the address of its content");
        }
    }
}
