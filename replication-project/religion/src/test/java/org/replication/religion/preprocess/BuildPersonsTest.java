package org.replication.religion.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.FolderContext;
import org.replication.api.StepException;
import org.replication.formats.Tables;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Coverage;
import org.replication.religion.standin.InventedFiles;
import tech.tablesaw.api.Table;

/** Stage 1 on files as users may bring them. */
class BuildPersonsTest {
    private static final Path LIST = Path.of("extracts.csv");

    @TempDir
    Path folder;

    @BeforeEach
    void invent() {
        InventedFiles.write(LIST, folder, "CMR", 300, false);
    }

    private FolderContext run() throws IOException {
        FolderContext context = InventedFiles.context(folder, "CMR");
        new BuildPersons().run(context);
        return context;
    }

    private void edit(String name, UnaryOperator<Table> change) {
        Path file = folder.resolve("raw/" + name);
        Tables.write(file, change.apply(Tables.read(file)));
    }

    private void set(String name, String column, int value) {
        edit(name, table -> {
            table.intColumn(column).set(4, value);
            return table;
        });
    }

    private Coverage coverage() throws IOException {
        return Censuses.of(new FolderContext(folder)).coverage().get(0);
    }

    @Test
    void givesTheSamePersonsHoweverTheFilesAreSorted() throws IOException {
        run();
        byte[] first = Files.readAllBytes(folder.resolve("persons/CMR.bin"));

        InventedFiles.write(LIST, folder, "CMR", 300, true);
        run();

        assertThat(folder.resolve("persons/CMR.bin")).hasBinaryContent(first);
        assertThat(coverage().persons()).isEqualTo(300);
    }

    @Test
    void refusesARelationshipThatTheMethodLacks() {
        set("edu/CMR_edu.dta", "related", 4120);

        assertThatThrownBy(this::run)
                .isInstanceOf(StepException.class)
                .hasMessageContainingAll("CMR_edu.dta", "code 4120 (1 person)");
    }

    @Test
    void namesTheRowOfAnImpossibleCode() {
        set("edu/CMR_edu.dta", "age", -3);

        assertThatThrownBy(this::run).hasMessageContainingAll("CMR_edu.dta, row 5, variable age", "found -3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"edu/CMR_edu.dta", "other/CMR_other.dta"})
    void refusesAPersonWhoComesTwice(String name) {
        edit(name, table -> table.append(table.first(1)));

        assertThatThrownBy(this::run)
                .hasMessageContainingAll(Path.of(name).getFileName().toString(), "more than once");
    }

    @Test
    void cautionsOfPersonsLostToANewCodeOrToAShortExtract() throws IOException {
        set("other/CMR_other.dta", "religiond", 6999);
        edit("other/CMR_other.dta", table -> table.first(298));

        assertThat(run().messages())
                .anyMatch(line -> line.startsWith("caveat") && line.contains("code 6999 (1 person)"))
                .anyMatch(line -> line.startsWith("caveat") && line.contains("lacks 2 persons"));
        assertThat(coverage().persons()).isEqualTo(297);
    }

    @Test
    void cautionsOfCensusesThatWereNotOrdered() throws IOException {
        assertThat(run().messages()).anyMatch(line -> line.startsWith("caveat") && line.contains("[1976, 1987, 2005]"));
    }

    @Test
    void goesOnWithoutACrosswalk() throws IOException {
        Files.delete(folder.resolve("raw/geo_correspondences/hrm2pr_corr.dta"));

        assertThat(run().messages()).anyMatch(line -> line.contains("lacks hrm2pr_corr.dta"));
        assertThat(coverage().districts()).isEmpty();
        assertThat(coverage().persons()).isEqualTo(300);
    }

    @Test
    void refusesTheGeographyOfAnotherExtract() {
        edit("geo_correspondences/corr_CMR2005.dta", table -> table.first(20));

        assertThatThrownBy(this::run).hasMessageContainingAll("corr_CMR2005.dta lacks 280 of the 300 persons");
    }

    @Test
    void putsGhanaOnTheDistrictsOf2000() throws IOException {
        InventedFiles.write(LIST, folder, "GHA", 1500, false);
        Files.delete(folder.resolve("raw/geo_correspondences/corr_GHA2010.dta"));
        new BuildPersons().run(InventedFiles.context(folder, "GHA"));

        assertThat(coverage().districts()).hasSize(16);
        Censuses.of(new FolderContext(folder)).forEachPerson(person -> {
            assertThat(person.place().district()).isBetween(1, 16);
            assertThat(known(person.place().origin())).isEqualTo(person.year() == 2000);
        });
    }
}
