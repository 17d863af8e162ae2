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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.Results;
import org.replication.resilience.data.Row;
import org.replication.testing.TableMatch;

/** The study's parameters on the real data, each on a few countries. */
class OptionsIT {
    private StudyCopy study;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        study = StudyCopy.withRealData(folder);
    }

    @Test
    void aScenarioOfOnesOwnOnChosenCountriesMatchesTheAuthorsCode() throws IOException {
        study.write("scenarios/targeted.yaml", """
                pds_variant: unif_poor
                covered_loss_share: 0.4
                pds_scope: [q1, q2]
                pds_targeting: data
                pds_borrowing_ability: data
                """);

        Results results = study.analyze(study.settings().param("countries", "HTI,tjk"));

        TableMatch.to(reference("results/option_imperfect_targeting_HTI_TJK.csv"))
                .within(1e-6, 0)
                .check(study.out("results/targeted.csv"));
        assertThat(results.claims()).allMatch(verdict -> verdict.status() == Verdict.Status.NOT_CHECKED);
    }

    /** The expected sizes are those of a separate implementation with another optimiser. */
    @Test
    void theTrueOptimumIsReportedBesideThePapersResult() {
        study.analyze(study.settings().param("countries", "COG").param("trueOptimum", "true"));

        Map<String, Row> changes = Row.keyed(rows(study.out("true-optimum/baseline/differences.csv")), "measure");
        Map.of("lambda_h", 4.5, "t_reco_avg", 2.0, "dc", 1.1, "resilience", 0.18)
                .forEach((measure, percent) -> assertThat(
                                Math.abs(changes.get(measure).number("largest_change_percent")))
                        .isCloseTo(percent, withinPercentage(3)));
    }

    @Test
    void recomputedFilesMatchTheAuthorsAndAreUsedOnlyWhileAskedFor() throws IOException {
        study.analyze(study.settings().param("countries", "AUT").param("recompute", "true"));
        String recomputed = Files.readString(study.out("results/baseline.csv"));

        assertThat(gaps("wb_data_macro", "pop", "iso3")).hasSize(132).containsOnly(0.0);
        assertThat(gaps("wb_data_macro", "gdp_pc_pp", "iso3")).allMatch(gap -> gap < 5e-10);
        assertThat(gaps("capital_shares", "self_employment", "iso3")).allMatch(gap -> gap < 1e-14);
        assertThat(gaps("capital_shares", "real_est_k_to_va_shares_ratio", "iso3"))
                .allMatch(gap -> gap < 1e-10);
        assertThat(gaps("wb_data_cat_info", "income_share", "iso3", "income_cat"))
                .hasSize(660)
                .allMatch(gap -> gap < 1e-14);
        // The stored remittances are a later download than the authors' own, which moves imputed q4 and q5 values.
        assertThat(gaps("wb_data_cat_info", "transfers", "iso3", "income_cat"))
                .filteredOn(gap -> gap < 1e-8)
                .hasSize(571);
        Map<String, Row> ours = Row.keyed(rows(study.out("processed/wb_data_cat_info.csv")), "iso3", "income_cat");
        for (Row row : authors("wb_data_cat_info")) {
            assertThat(ours.get(Row.key(row.text("iso3"), row.text("income_cat")))
                            .number("transfers"))
                    .isCloseTo(row.number("transfers"), within(0.00175));
        }

        study.analyze(study.settings().param("countries", "AUT"));
        assertThat(study.out("results/baseline.csv")).content().isNotEqualTo(recomputed);
        assertThat(rows(study.out("results/baseline.csv")).get(0).number("resilience"))
                .isCloseTo(
                        Row.keyed(rows(reference("results/baseline.csv")), "iso3")
                                .get("AUT")
                                .number("resilience"),
                        withinPercentage(1e-6));
    }

    /** Relative differences from the authors' file, over the study's countries. */
    private List<Double> gaps(String file, String column, String... key) {
        Map<String, Row> ours = Row.keyed(rows(study.out("processed/" + file + ".csv")), key);
        return Row.keyed(authors(file), key).entrySet().stream()
                .map(theirs -> {
                    double value = theirs.getValue().number(column);
                    double gap = Math.abs(ours.get(theirs.getKey()).number(column) - value);
                    return gap == 0 ? 0 : gap / value;
                })
                .toList();
    }

    private List<Row> authors(String file) {
        Map<String, Row> countries = Row.keyed(rows(reference("results/baseline.csv")), "iso3");
        return rows(study.folder().resolve("data/processed/" + file + ".csv")).stream()
                .filter(row -> countries.containsKey(row.text("iso3")))
                .toList();
    }
}
