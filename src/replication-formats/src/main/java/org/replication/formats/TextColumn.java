package org.replication.formats;

import it.unimi.dsi.fastutil.bytes.Byte2IntOpenHashMap;
import it.unimi.dsi.fastutil.bytes.Byte2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2ByteOpenHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.strings.ByteDictionaryMap;

/**
 * Builds a Tablesaw text column. Appending to one updates two hash maps for each cell, so while the texts are few, as
 * those of a country or a category are, their codes are gathered here and handed over at once.
 */
final class TextColumn {
    private static final int FEW = 250;

    private final String name;
    private final Map<String, Level> levels = new LinkedHashMap<>();
    private byte[] codes = {};
    private int size;
    private @Nullable StringColumn column;

    private static final class Level {
        final byte code;
        int count;

        Level(String text, int number) {
            // Tablesaw's own numbering: the smallest byte means "none", and the largest means "missing".
            code = text.isEmpty() ? Byte.MAX_VALUE : (byte) (Byte.MIN_VALUE + number);
        }
    }

    TextColumn(String name) {
        this.name = name;
    }

    void add(String[] texts, int capacity) {
        if (column == null && codes.length < capacity) {
            codes = Arrays.copyOf(codes, capacity);
        }
        for (String text : texts) {
            add(text);
        }
    }

    private void add(String text) {
        Level level = column == null ? levels.get(text) : null;
        if (level == null) {
            addNew(text);
        } else {
            level.count++;
            codes[size++] = level.code;
        }
    }

    private void addNew(String text) {
        if (column == null && levels.size() < FEW) {
            levels.put(text, new Level(text, levels.size() + 1));
            add(text);
        } else {
            finish().append(text);
        }
    }

    StringColumn finish() {
        if (column == null) {
            Byte2ObjectOpenHashMap<String> texts = new Byte2ObjectOpenHashMap<>();
            Object2ByteOpenHashMap<String> keys = new Object2ByteOpenHashMap<>();
            Byte2IntOpenHashMap counts = new Byte2IntOpenHashMap();
            keys.defaultReturnValue(Byte.MIN_VALUE);
            levels.forEach((text, level) -> {
                texts.put(level.code, text);
                keys.put(text, level.code);
                counts.put(level.code, level.count);
            });
            column = StringColumn.createInternal(
                    name,
                    new ByteDictionaryMap.ByteDictionaryBuilder()
                            .setValues(size == codes.length ? codes : Arrays.copyOf(codes, size))
                            .setKeyToValue(texts)
                            .setValueToKey(keys)
                            .setKeyToCount(counts)
                            .setNextIndex(Byte.MIN_VALUE + levels.size())
                            .build());
            codes = new byte[0];
        }
        return column;
    }
}
