package org.replication.dust.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.DataFile;
import org.replication.api.FolderContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.dust.standin.SmallTables;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import org.replication.testing.Reference;

class CostModelTest {
    @TempDir
    Path folder;

    /** The reference's twenty draws were put through the authors' own statements in R. */
    @Test
    void givesTheWorkedDraws() {
        DataFile file = DataFile.of(Reference.file("data/dust/inputs/exotic_proposal_parameters/parameters.csv"));
        CostModel model = new CostModel(new CostParameters(Tables.with(file, "encoding", "windows-1252")));
        Rows draws =
                Rows.read(DataFile.of(Reference.file("studies/dust/reference/fig5_worked_draws.csv")), Columns.all());

        assertThat(draws.each()).hasSize(20).allSatisfy(draw -> {
            CostModel.Outcome outcome = model.outcome(Arrays.stream(CostInput.values())
                    .mapToDouble(input -> draw.number(input.column()))
                    .toArray());
            assertThat(outcome.unitCost()).isCloseTo(draw.number("unit_annual_cost"), withinPercentage(1e-7));
            assertThat(outcome.deathsAverted()).isCloseTo(draw.number("deaths_averted"), withinPercentage(1e-7));
            assertThat(outcome.perLifeYear()).isCloseTo(draw.number("cost_per_life_year"), withinPercentage(1e-7));
        });
    }

    /** From the formula: a unit costs 750 + (8,000 + 40,000 + 8,000) / 20, there are 16,000, and 2 × 1.3 × 2 × 7,000 deaths. */
    @Test
    void givesTheStandInsCentralCost() throws IOException {
        CostModel model = edited("", "");

        assertThat(model.outcome(model.estimates()).perLifeYear())
                .isCloseTo(3550.0 * 16_000 / 36_400 / 40, withinPercentage(1e-10));
    }

    @Test
    void namesTheRowThatCannotBeUsed() {
        assertThatThrownBy(() -> edited("Borewell lifetime,40", "Borewell lifetime,<40"))
                .hasMessageMatching("parameters.csv, line \\d+: est of \"Borewell lifetime\" is \"<40.*");
        assertThatThrownBy(() -> edited("Cost per m,", "Cost per metre,"))
                .hasMessageContaining("0 rows for the parameter \"Cost per m\"");
        assertThatThrownBy(() -> edited("112.5", "500")).hasMessageContaining("lb of \"Cost per m\"");
    }

    private CostModel edited(String text, String replacement) throws IOException {
        FolderContext context = new FolderContext(folder).withItem("input", "cost-parameters");
        new SmallTables().run(context);
        DataFile file = context.input(Inputs.COST_PARAMETERS);
        Files.writeString(file.path(), Files.readString(file.path()).replace(text, replacement));
        return new CostModel(new CostParameters(file));
    }
}
