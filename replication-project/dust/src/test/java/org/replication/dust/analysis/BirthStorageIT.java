package org.replication.dust.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.dust.data.Rows;
import org.replication.dust.preprocess.ClusterMeans;
import org.replication.dust.standin.BirthTable;
import org.replication.formats.Tables;
import org.replication.stats.Draws;
import org.replication.testing.Programs;

/** The real birth table's storage types are unknown. R stores one in other types, with gaps, and fits it with lm. */
class BirthStorageIT {
    private static final String SCRIPT = """
            d <- readRDS("plain.rds")
            d$fe_cluster <- paste0("c", d$fe_cluster)
            d$fe_mom <- as.numeric(d$fe_mom) + 1e10
            d$fe_country_month <- factor(d$fe_country_month)
            d$country <- factor(d$country)
            d$child_die_age1 <- d$child_die_age1 == 1
            d$child_female <- d$child_female == 1
            d$region <- d$region == 1
            d$mother_education <- factor(d$mother_education, 0:4, c("none", "primary", "secondary", "higher", "unused"))
            d$hh_clean_cook_fuel <- c("no", "yes")[d$hh_clean_cook_fuel + 1]
            d$mother_education[seq(3, nrow(d), 17)] <- NA
            d$child_female[seq(5, nrow(d), 31)] <- NA
            d$fe_year[seq(7, nrow(d), 41)] <- NA
            d$fe_cluster[seq(2, nrow(d), 97)] <- NA
            d$dust_share[seq(4, nrow(d), 53)] <- NA
            d$reg_wt[seq(1, nrow(d), 29)] <- 0
            d$unrelated <- Sys.Date()
            dir.create("inputs")
            saveRDS(d[rev(names(d))], "inputs/analysis_data.rds", compress = "xz")
            fit <- lm(child_die_age1 ~ pm25_post + pm25_pre + rain_post + rain_pre + tmp_pre + tmp_post + child_female +
                child_birth_order + child_multi_birth + mother_age_at_birth + I(mother_age_at_birth^2) +
                mother_education + hh_clean_cook_fuel + hh_nightlights + fe_cluster + fe_country_month + factor(fe_year),
                d, weights = reg_wt)
            write.csv(data.frame(coefficient = coef(fit)[["pm25_post"]], n = nrow(model.frame(fit)),
                rate = mean(d$child_die_age1)), "lm.csv", row.names = FALSE)
            """;

    @Test
    void readsFactorsTextLogicalsAndGaps(@TempDir Path folder) throws Exception {
        Tables.write(folder.resolve("plain.rds"), BirthTable.table(80, Draws.seeded(2)));
        Files.writeString(folder.resolve("store.R"), SCRIPT);
        Programs.run(folder, "Rscript", "store.R");
        FolderContext context = new FolderContext(folder);

        new FitRegressions().run(context);
        new FixedDraws().run(context);
        new ClusterMeans().run(context);

        Rows lm = Rows.read(context, "lm.csv");
        Rows ours = Rows.read(context, "results/regressions.csv").where("spec", "fig3a_ols_full");
        assertThat(ours.number("coefficient")).isCloseTo(lm.number("coefficient"), withinPercentage(1e-6));
        assertThat(ours.number("n_used")).isEqualTo(lm.number("n")).isLessThan(ours.number("n_rows"));
        assertThat(ours.number("k")).isEqualTo(16);
        assertThat(Rows.read(context, "results/base_rates.csv")
                        .where("sample", "full")
                        .number("base_rate"))
                .isCloseTo(lm.number("rate"), within(1e-12));
        assertThat(Rows.read(context, "results/fixed_draws.csv").numbers("coefficient"))
                .hasSize(5)
                .doesNotContain(Double.NaN);
    }
}
