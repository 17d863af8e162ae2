package org.replication.dust.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.replication.dust.standin.BirthTable;
import org.replication.stats.Draws;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class BirthsTest {
    private final Table table = BirthTable.table(8, Draws.seeded(1));

    @Test
    void refusesAMissingWeight() {
        table.doubleColumn("reg_wt").setMissing(4);

        assertThatThrownBy(this::read).hasMessageContaining("births.rds, row 5: reg_wt is missing");
    }

    @Test
    void refusesAnOutcomeThatIsNotZeroOrOne() {
        table.intColumn("child_die_age1").set(0, 1000);

        assertThatThrownBy(this::read).hasMessageContaining("row 1: child_die_age1 is 1000");
    }

    @Test
    void refusesTextWhereOnlyNumbersMakeSense() {
        table.replaceColumn("pm25_post", table.stringColumn("country").copy().setName("pm25_post"));

        assertThatThrownBy(this::read).hasMessageContaining("column pm25_post holds text");
    }

    @Test
    void turnsATextControlIntoIndicators() {
        List<String> levels = List.of("primary", "none", "higher");
        table.replaceColumn(
                "mother_education",
                StringColumn.create(
                        "mother_education", IntStream.range(0, table.rowCount()).mapToObj(i -> levels.get(i % 3))));
        Births births = read();
        List<Births.Term> terms = births.terms(List.of("mother_education"));

        assertThat(terms)
                .extracting(Births.Term::name)
                .containsExactly("mother_education::none", "mother_education::primary");
        assertThat(births.sample(false).numbers(terms.get(0).column())).startsWith(0, 1, 0, 0, 1);
    }

    private Births read() {
        return new Births(new Rows(table, "births.rds"));
    }
}
