package org.replication.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.replication.resilience.StudyCopy.reference;
import static org.replication.resilience.StudyCopy.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.report.Results;
import org.replication.resilience.data.Row;
import org.replication.testing.TableMatch;

/** The whole study on the real data, held to what the authors' code gives at commit 1e9da68. */
class ReferenceIT {
    static final List<String> SCENARIOS = List.of(
            "baseline",
            "exposure_all",
            "exposure_poor",
            "vulnerability_all",
            "vulnerability_poor",
            "income_growth",
            "inequality",
            "self_employment",
            "diversification",
            "support",
            "insurance",
            "no_liquidity");

    private static Path out;
    private static Results results;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        StudyCopy study = StudyCopy.withRealData(folder);
        StudyCopy.copy(reference("latest_gni"), folder.resolve("data/latest_gni"));
        results = study.verify();
        out = study.out("");
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void everyCountryResultAndRecoveryRate(String scenario) throws IOException {
        TableMatch.to(reference("results/" + scenario + ".csv"))
                .key("iso3")
                .within(1e-6, 0)
                .within(1e-10, 0, "gdp_pc_pp", "tau_tax", "k_household_share", "dk", "dk_tot")
                .check(out.resolve("results/" + scenario + ".csv"));
        assertThat(header(out.resolve("results/" + scenario + ".csv")))
                .isEqualTo(header(reference("results/" + scenario + ".csv")));
        TableMatch.to(reference("recovery_rates/" + scenario + ".csv"))
                .key("iso3", "hazard", "income_cat")
                .within(1e-6, 0)
                .check(out.resolve("details/" + scenario + "/households.csv"));
        Map<String, Row> ours =
                Row.keyed(rows(out.resolve("details/" + scenario + "/recovery.csv")), "iso3", "hazard", "income_cat");
        assertThat(rows(reference("results/recovery_duration.csv")))
                .hasSize(132)
                .allSatisfy(row -> assertThat(ours.get(Row.key(row.text("iso3"), "all", "all"))
                                .number("t_reco_avg"))
                        .isCloseTo(row.number(scenario), withinPercentage(1e-4)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fig_1_a-h iso3 income_cat",
                "fig_1_i-j",
                "fig_2 iso3",
                "fig_3_gini iso3",
                "fig_3_shares iso3 income_cat",
                "fig_4a iso3",
                "fig_4b iso3 hazard",
                "fig_4c iso3 income_cat",
                "fig_5 iso3 policy",
                "supfig_2_levels household",
                "supfig_2_shares household",
                "supfig_3 iso3",
                "supfig_4 iso3",
                "supfig_5 iso3",
                "supfig_6 iso3",
                "supfig_7 iso3",
                "supfig_8a iso3 hazard income_cat",
                "supfig_8b iso3 income_cat",
                "supfig_9 iso3 income_cat",
                "supfig_10 iso3 income_cat"
            })
    void theDataUnderEachFigure(String nameAndKey) throws IOException {
        // Figure 5 holds differences that are 0 in theory. No one is helped in the baseline, so we drop that column.
        match("figures", nameAndKey)
                .ignoring("helped_cat")
                .within(1e-6, nameAndKey.startsWith("fig_5") ? 1e-4 : 1e-12)
                .check(out.resolve("figure-data/" + name(nameAndKey)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "resilience_by_income_group income_group",
                "loss_shares_by_quintile income_cat measure",
                "avoided_wellbeing_over_avoided_assets policy income_group",
                "benefit_cost_by_income_group policy income_group",
                "benefit_cost_countries iso3",
                "regressions y x"
            })
    void theDataUnderEachTable(String nameAndKey) throws IOException {
        // The ratio for income growth is 1 in theory, so its standard deviation is rounding noise.
        match("tables", nameAndKey)
                .within(1e-6, 0)
                .within(1e-6, 1e-9, "std")
                .check(out.resolve("table-data/" + name(nameAndKey)));
    }

    @Test
    void everyClaimButTheTwoKnownDeviations() {
        assertThat(results.claims())
                .filteredOn(verdict -> verdict.status() != Verdict.Status.REPRODUCED)
                .allMatch(verdict -> verdict.status() == Verdict.Status.KNOWN_DEVIATION)
                .extracting(verdict -> verdict.claim().id())
                .containsExactlyInAnyOrder("paper_lic_loss_excess", "paper_lic_recovery_excess");
        assertThat(results.claims().stream().map(verdict -> verdict.claim().id()))
                .containsAll(rows(reference("claims.csv")).stream()
                        .map(row -> row.text("id"))
                        .toList());
        assertThat(results.exhibits()).allMatch(exhibit -> exhibit.status() == ExhibitResult.Status.BUILT);
    }

    @Test
    void theFilesBesideTheExhibits() throws IOException {
        TableMatch.to(reference("tables/country_table.csv")).key("iso3").check(out.resolve("tables/country_table.csv"));
        match("figures", "fig_5 iso3 policy").within(0, 1e-4).check(out.resolve("figures/fig_5.csv"));
    }

    /** The expected values are a separate least-squares computation; the authors' code notes the same R-squared. */
    @ParameterizedTest
    @CsvSource({
        "q1, 101, 0.5569, FSY, 11.5620",
        "q2, 103, 0.5581, ECA, 9.5125",
        "q3, 104, 0.5027, unemployment, 0.5194",
        "q4, 107, 0.4674, remittances, 0.3741",
        "q5, 108, 0.3283, spending, 0.9639"
    })
    void theRegressionsThatImputeTransfers(String quintile, int countries, double r2, String term, double estimate) {
        Row row = Row.keyed(rows(out.resolve("transfers/regressions.csv")), "income_cat", "term")
                .get(Row.key(quintile, term));

        assertThat(row.number("n")).isEqualTo(countries);
        assertThat(row.number("r2")).isCloseTo(r2, within(5e-5));
        assertThat(row.number("estimate")).isCloseTo(estimate, within(5e-5));
    }

    @Test
    void theVariantWithTheLatestGni() throws IOException {
        TableMatch.to(reference("latest_gni/results.csv"))
                .key("iso3")
                .within(1e-6, 0)
                .check(out.resolve("latest_gni/results.csv"));
    }

    private static TableMatch match(String folder, String nameAndKey) {
        List<String> words = List.of(nameAndKey.split(" "));
        return TableMatch.to(reference(folder + "/" + name(nameAndKey)))
                .key(words.subList(1, words.size()).toArray(String[]::new));
    }

    private static String name(String nameAndKey) {
        return nameAndKey.split(" ")[0] + ".csv";
    }

    private static String header(Path file) throws IOException {
        return Files.readAllLines(file).get(0);
    }
}
