package org.replication.plugin.code;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.replication.plugin.files.Sha256;

/**
 * A compiled class without its debug information, which a comment would change.
 *
 * @param texts every name and string in it: a class or resource that it uses is named by one of them
 */
record ClassFile(String digest, Set<String> texts) {
    private static final int UTF8 = 1;
    private static final Pattern TYPE = Pattern.compile("L([^;<>()\\[]+)[;<]");

    static ClassFile of(byte[] bytes) {
        // The library refuses versions newer than itself, though their layout is the same.
        byte[] readable = bytes.clone();
        readable[6] = 0;
        readable[7] = (byte) Math.min(bytes[7] & 0xff, 61);
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(readable).accept(writer, ClassReader.SKIP_DEBUG);
        byte[] stripped = writer.toByteArray();
        ClassReader reader = new ClassReader(stripped);
        Set<String> texts = new HashSet<>();
        for (int i = 1; i < reader.getItemCount(); i++) {
            int offset = reader.getItem(i);
            if (offset > 0 && stripped[offset - 1] == UTF8) {
                texts.add(new String(stripped, offset + 2, reader.readUnsignedShort(offset), StandardCharsets.UTF_8));
            }
        }
        return new ClassFile(Sha256.of(stripped), texts);
    }

    /** The class files that it may refer to, by its code or through reflection. */
    Set<String> references() {
        Set<String> files = new HashSet<>();
        for (String text : texts) {
            if (text.indexOf(';') < 0) {
                files.add(text.replace('.', '/') + ".class");
            } else {
                TYPE.matcher(text).results().forEach(type -> files.add(type.group(1) + ".class"));
            }
        }
        return files;
    }
}
