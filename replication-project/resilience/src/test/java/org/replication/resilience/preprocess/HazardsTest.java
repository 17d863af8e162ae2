package org.replication.resilience.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Quintile;

class HazardsTest {
    private final Sheet ratios = Sheet.of("iso3 hazard rp income_cat fa v");
    private final Sheet bias = Sheet.of("iso3 hazard income_cat exposure_bias");

    @Test
    void fillsAMissingBiasWithTheAuthorsWorldAverage() {
        List.of("AAA", "BBB", "CCC", "DDD").forEach(iso3 -> event(iso3, "Flood", 10));
        bias.add("AAA", "Flood", "q1", 2.0);
        bias.add("BBB", "Flood", "q1", 1.0);
        bias.add("CCC", "Flood", "q1", 3.0);
        bias.add("EEE", "Flood", "q1", 9.0);

        Country.Event flood = hazards().of("DDD").get(0);

        // AAA has 1 person and BBB 3; CCC has no population, and EEE no floods.
        assertThat(flood.exposures().get(0).bias()).isEqualTo((2.0 * 1 + 1.0 * 3 + 3.0) / (1 + 3));
        assertThat(flood.protection()).isZero();
    }

    @Test
    void namesTheRowThatAHazardLacks() {
        event("AAA", "Flood", 10);
        event("AAA", "Wind", 10);
        event("AAA", "Wind", 25);

        assertThatThrownBy(() -> hazards().of("AAA"))
                .hasMessageContaining("hazard_ratios.csv has no row for AAA, Flood, return period 25.0, q1");
    }

    private void event(String iso3, String hazard, double period) {
        Quintile.ALL.forEach(q -> ratios.add(iso3, hazard, period, q.label(), 0.1, 0.3));
    }

    private Hazards hazards() {
        Sheet macro = Sheet.of("iso3 pop");
        macro.add("AAA", 1.0);
        macro.add("BBB", 3.0);
        macro.add("EEE", 5.0);
        return new Hazards(ratios.rows(), bias.rows(), List.of(), Row.keyed(macro.rows(), "iso3"));
    }
}
