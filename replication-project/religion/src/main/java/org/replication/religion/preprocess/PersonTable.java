package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.Tables;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Cohabitation;
import org.replication.religion.census.Coverage;
import org.replication.religion.census.Person;
import org.replication.religion.census.Profile;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.columns.numbers.IntColumnType;

/** Writes a country's persons as a table under the authors' variable names, for those who want to look at them. */
public final class PersonTable implements Step {
    private static final int ABSENT = IntColumnType.missingValueIndicator();
    private static final List<Cohabitation> TYPES =
            List.of(Cohabitation.values()).subList(0, Cohabitation.NOBODY.index());

    @Override
    public void run(StepContext context) throws IOException {
        String iso = context.item("iso");
        Censuses country = Censuses.of(context).only(iso::equals);
        long persons = country.coverage().stream().mapToLong(Coverage::persons).sum();
        if (persons > context.integer("personTableLimit")) {
            context.skip("its " + persons + " persons are more than the parameter personTableLimit allows");
            return;
        }
        Tables.write(context, "{out}/results/persons_{iso}.csv", table(country));
    }

    private static Table table(Censuses country) throws IOException {
        Map<Column<?>, Consumer<Person>> columns = new LinkedHashMap<>();
        BiConsumer<String, ToIntFunction<Person>> code = (name, value) -> {
            IntColumn column = IntColumn.create(name);
            columns.put(
                    column,
                    person -> column.append(known(value.applyAsInt(person)) ? value.applyAsInt(person) : ABSENT));
        };
        code.accept("year", Person::year);
        LongColumn serial = LongColumn.create("serial");
        columns.put(serial, person -> serial.append(person.home().serial()));
        code.accept("pernum", Person::number);
        code.accept("age", Person::age);
        IntColumn generation = IntColumn.create("gencode");
        columns.put(
                generation,
                person -> generation.append(
                        person.role().hasGeneration() ? person.role().generation() : ABSENT));
        code.accept("famcode", person -> person.role().family() ? 1 : 0);
        code.accept("eckid", person -> person.own().attainment());
        code.accept("ysc", person -> person.own().years());
        Map<String, Function<Person, Profile>> elders = new LinkedHashMap<>();
        elders.put("0", Person::old);
        elders.put("mom", person -> person.kin().mother());
        elders.put("pop", person -> person.kin().father());
        elders.forEach((suffix, elder) -> {
            code.accept("a" + suffix, person -> elder.apply(person).age());
            code.accept("ec" + suffix, person -> elder.apply(person).attainment());
            code.accept("ysc" + suffix, person -> elder.apply(person).years());
        });
        code.accept("urban", Person::urban);
        code.accept("male", Person::male);
        BiConsumer<String, Function<Person, Profile>> religion = (suffix, whose) -> {
            StringColumn column = StringColumn.create("major_religion" + suffix);
            columns.put(
                    column,
                    person -> column.append(whose.apply(person).religion().label()));
        };
        religion.accept("", Person::own);
        elders.forEach((suffix, elder) -> religion.accept(suffix.equals("0") ? suffix : "_" + suffix, elder));
        code.accept("empind", person -> person.work().industry());
        code.accept("empocc", person -> person.work().occupation());
        code.accept("ind0", person -> person.kin().oldWork().industry());
        code.accept("occ0", person -> person.kin().oldWork().occupation());
        TYPES.forEach(type -> code.accept(type.column(), person -> person.kin().cohabitation() == type ? 1 : 0));
        code.accept("eth_hrm", Person::ethnicGroup);
        code.accept("district", person -> person.place().district());
        code.accept("province", person -> person.place().province());
        code.accept("migdistr", person -> person.place().area());
        code.accept("migdistr_bplmatch", person -> person.place().origin());
        List<Consumer<Person>> appenders = List.copyOf(columns.values());
        country.forEachPerson(person -> appenders.forEach(appender -> appender.accept(person)));
        return Table.create("persons", columns.keySet());
    }
}
