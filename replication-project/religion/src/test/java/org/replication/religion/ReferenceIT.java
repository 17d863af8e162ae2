package org.replication.religion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;
import org.replication.formats.Tables;
import org.replication.plugin.claims.Verdict;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;
import org.replication.testing.Reference;
import org.replication.testing.TableMatch;

/** Expected values: the authors' own programs on the reference folder's invented censuses, and their saved output. */
class ReferenceIT {
    @TempDir
    static Path folder;

    static List<Verdict> claims;

    @BeforeAll
    static void build() throws IOException {
        claims = Builds.verify(Builds.onReference(folder, name -> true)).claims();
    }

    static Path expected(String name) {
        return Reference.file("studies/religion/reference/synthetic/expected/" + name + ".csv");
    }

    static Path ours(String name) {
        return folder.resolve("out/results/" + name + ".csv");
    }

    @ParameterizedTest
    @CsvSource({
        "mobility_14_18, iso bd major_religion, 1e-9",
        "mobility_14_18_by_sex, iso bd male major_religion, 1e-9",
        "table_e17, iso, 1e-9",
        "cells_country, iso bd major_religion, 1e-9",
        "religion_sizes, iso religiond_str, 1e-9",
        "sample_funnel, iso year, 0",
        "census_summary, iso year, 0",
        "levels, iso bd major_religion, 1e-9",
        "cohabitation, iso bd year major_religion, 0",
        "ethnic_counts, iso bd eth_hrm major_religion, 0",
        "similarity, iso district bd, 1e-9",
        "balance, fe var level religion, 1e-6",
        "correlates_levels, major_religion min10 direction control covariate, 1e-6",
        "correlates_gaps, gap control min10 covariate, 1e-6",
        "migrant_shares_by_origin, iso bd major_religion org, 1e-9",
        "share_regressions, weighted direction fe share_lit_old major_religion, 1e-6",
        "emigration_regressions, weighted relshr migshr_fe major_religion, 1e-6"
    })
    void givesTheAuthorsTable(String name, String key, double tolerance) throws IOException {
        TableMatch.to(expected(name)).key(key.split(" ")).within(0, tolerance).check(ours(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"persons_BEN", "persons_RWA"})
    void givesTheAuthorsPersonsInKeyOrder(String name) throws IOException {
        TableMatch.to(expected(name)).check(ours(name));
    }

    @ParameterizedTest
    @CsvSource({"schooling_distribution, bd major_religion ysc", "district_size, iso"})
    void givesTheAuthorsWeightedCounts(String name, String key) throws IOException {
        TableMatch.to(expected(name)).key(key.split(" ")).within(1e-9, 0).check(ours(name));
    }

    @Test
    void givesTheDistrictCellsOfTheReferencesDecades() throws IOException {
        Rows cells = Builds.result(folder, "cells_district")
                .where(row -> row.integer("bd") >= 1950 && row.integer("bd") <= 1990);
        TableMatch.to(expected("cells_district"))
                .key("iso", "district", "bd", "major_religion")
                .within(0, 1e-9)
                .check(saved(cells));
    }

    /** The reference has no errors for the ethnic variants, which have two clusters here. */
    @Test
    void givesTheGapLadder() throws IOException {
        String[] key = {"variant", "sample", "direction", "spec", "religion"};
        TableMatch.to(expected("gap_ladder"))
                .key(key)
                .within(0, 1e-6)
                .ignoring("se")
                .check(ours("gap_ladder"));
        match("gap_ladder", String.join(" ", key), row -> row.has("se"), match -> match.within(0, 1e-6));
    }

    @Test
    void givesTheExposureEffects() throws IOException {
        match(
                "exposure_semiparametric",
                "lhs mg estimation group age_at_move",
                row -> true,
                match -> match.within(0, 1e-5));
        String key = "lhs mg delta sex group household_fe move_ages";
        match("exposure_parametric", key, row -> row.is("household_fe", 0), match -> match.within(0, 1e-5));
        match(
                "exposure_parametric",
                key,
                row -> row.is("household_fe", 1),
                match -> match.within(0, 1e-5).within(0.02, 0, "se"));
    }

    @Test
    void givesTheBootstrapUpToChance() throws IOException {
        TableMatch.to(expected("bootstrap_summary"))
                .key("iso", "demeaning")
                .within(0, 0.003, "mean")
                .within(0.15, 0, "sd")
                .check(ours("bootstrap_summary"));
    }

    @Test
    void reproducesTheRepresentativenessTablesAndClaimsNothingOfTwoInventedCountries() throws IOException {
        TableMatch.to(Reference.file("studies/religion/reference/public/country_table.csv"))
                .key("iso")
                .within(1e-9, 1e-12)
                .check(ours("country_table"));
        assertThat(claims.stream().filter(verdict -> verdict.claim().id().startsWith("meantest.")))
                .hasSize(216);
        assertThat(claims)
                .hasSize(3060)
                .allSatisfy(verdict -> assertThat(verdict.status())
                        .as(verdict.describe())
                        .isEqualTo(
                                verdict.claim().id().matches("(meantest|pop1980)\\..*")
                                        ? Verdict.Status.REPRODUCED
                                        : Verdict.Status.NOT_CHECKED));
    }

    @Test
    void knowsTheCensusesOfTheAuthorsList() {
        Rows list = Results.read(DataFile.of(Reference.file("data/religion/concordances/geo_hrm_approaches.csv")));
        assertThat(Countries.all())
                .allSatisfy(iso -> assertThat(Countries.samples(iso))
                        .map(String::valueOf)
                        .isEqualTo(list.where("iso", iso).distinct("year")));
    }

    /** Every claim that two countries can speak to must find its cell. */
    @Test
    void findsAValueForEachKindOfClaim() {
        Set<String> kinds = new TreeSet<>();
        claims.forEach(verdict -> kinds.add(verdict.claim().id().split("\\.")[0]));
        claims.stream()
                .filter(verdict -> verdict.actual().isPresent())
                .forEach(verdict -> kinds.remove(verdict.claim().id().split("\\.")[0]));
        assertThat(kinds).containsExactly("mappable", "residence");
    }

    /** Holds our rows to those of the reference that pass the test; the reference leaves out some of our fits. */
    private static void match(String name, String key, Predicate<Row> wanted, UnaryOperator<TableMatch> tolerances)
            throws IOException {
        Rows reference = Results.read(DataFile.of(expected(name))).where(wanted);
        Set<List<Object>> keys = reference.groupedBy(key).keySet();
        Rows ours = Builds.result(folder, name).where(row -> keys.contains(row.cells(key)));
        tolerances.apply(TableMatch.to(saved(reference)).key(key.split(" "))).check(saved(ours));
    }

    private static Path saved(Rows rows) throws IOException {
        Path file = Files.createTempFile(folder, "part", ".csv");
        Tables.write(file, Results.table(rows));
        return file;
    }
}
