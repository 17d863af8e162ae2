package org.replication.plugin.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.files.Resource;
import org.replication.plugin.support.Study;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The JSON Schema, held to the reader of manifests and run by an independent validator. */
class SchemaTest {
    private static final String TEXT = Resource.text(Manifest.class, "/replication.schema.json");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''               | %s
            /$defs/paper     | paper: %s
            /$defs/readme    | readme: %s
            /$defs/source    | sources: {a: %s}
            /$defs/input     | inputs: {a: %s}
            /$defs/file      | inputs: {a: {files: {b: %s}}}
            /$defs/column    | inputs: {a: {columns: {b: %s}}}
            /$defs/reference | inputs: {a: {references: [%s]}}
            /$defs/standIn   | inputs: {a: {standIn: %s}}
            /$defs/step      | steps: {a: %s}
            /$defs/claim     | claims: {a: %s}
            /$defs/from      | claims: {a: {from: %s}}
            /$defs/deviation | claims: {a: {knownDeviation: %s}}
            /$defs/exhibit   | exhibits: {a: %s}
            """)
    void hasTheKeysThatTheReaderKnows(String pointer, String manifest, @TempDir Path folder) throws IOException {
        Problems problems = new Problems();
        new Study(folder).manifest(manifest.formatted("{zzzzzzzz: 1}"));
        ManifestReader.read(folder, problems);
        Matcher known = Pattern.compile("The keys here are (.*)\\.").matcher(String.join("\n", problems.errors()));
        assertThat(known.find()).isTrue();
        JsonNode properties = new ObjectMapper().readTree(TEXT).at(pointer + "/properties");
        assertThat(properties.fieldNames())
                .toIterable()
                .containsAll(List.of(known.group(1).split(", ")))
                .allMatch(key -> key.equals("inPaper")
                        || List.of(known.group(1).split(", ")).contains(key));
    }

    @Test
    void acceptsEveryStudyAndRefusesAMisspeltKey() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(TEXT);
        try (Stream<Path> studies = Files.list(Path.of("../replication-project"))) {
            List<Path> manifests = studies.map(study -> study.resolve(Manifest.FILE))
                    .filter(Files::exists)
                    .toList();
            assertThat(manifests).isNotEmpty();
            for (Path manifest : manifests) {
                Object yaml = new Load(LoadSettings.builder()
                                .setMaxAliasesForCollections(10_000)
                                .build())
                        .loadFromString(Files.readString(manifest));
                assertThat(schema.validate(new ObjectMapper().writeValueAsString(yaml), InputFormat.JSON))
                        .as(manifest.toString())
                        .isEmpty();
            }
        }
        assertThat(schema.validate("{\"steps\": {\"a\": {\"stage\": \"analyze\", \"maks\": []}}}", InputFormat.JSON))
                .hasSize(2);
    }
}
