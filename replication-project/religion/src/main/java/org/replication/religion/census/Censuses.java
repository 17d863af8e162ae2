package org.replication.religion.census;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.replication.api.DataFile;
import org.replication.api.StepContext;

/** The preprocessed countries, which the analyses read as a stream of households in key order. */
public final class Censuses {
    private record Country(Path file, Coverage coverage, int firstDistrict) {}

    private final List<Country> countries;

    private Censuses(List<Country> countries) {
        this.countries = countries;
    }

    /** All that stage 1 made. */
    public static Censuses of(StepContext context) throws IOException {
        return of(context.inputs("{out}/persons/*.bin").stream()
                .map(DataFile::path)
                .toList());
    }

    /** The countries in these files, which are in the order of their ISO codes. */
    public static Censuses of(List<Path> files) throws IOException {
        List<Country> countries = new ArrayList<>();
        int firstDistrict = 1;
        for (Path file : files) {
            try (PersonFile persons = new PersonFile(file)) {
                Coverage coverage = persons.coverage();
                countries.add(new Country(file, coverage, firstDistrict));
                firstDistrict += coverage.districts().size();
            }
        }
        return new Censuses(countries);
    }

    /** Some of the countries, whose districts keep their numbers. */
    public Censuses only(Predicate<String> iso) {
        return new Censuses(
                countries.stream().filter(one -> iso.test(one.coverage().iso())).toList());
    }

    public List<Coverage> coverage() {
        return countries.stream().map(Country::coverage).toList();
    }

    public List<String> isos() {
        return coverage().stream().map(Coverage::iso).toList();
    }

    public boolean hasGeography() {
        return coverage().stream().anyMatch(country -> !country.districts().isEmpty());
    }

    /** Every district, under the number that persons carry. */
    public List<District> districts() {
        List<District> districts = new ArrayList<>();
        for (Country country : countries) {
            int number = country.firstDistrict();
            for (District unit : country.coverage().districts()) {
                districts.add(new District(unit.iso(), number++, unit.province(), unit.covariateKey()));
            }
        }
        return districts;
    }

    public void forEachHousehold(Consumer<List<Person>> action) throws IOException {
        for (Country country : countries) {
            int[] units = country.coverage().districts().stream()
                    .mapToInt(District::number)
                    .toArray();
            IntUnaryOperator number =
                    unit -> known(unit) ? country.firstDistrict() + Arrays.binarySearch(units, unit) : MISSING;
            try (PersonFile persons = new PersonFile(country.file())) {
                persons.read(country.coverage().iso(), number, action);
            }
        }
    }

    public void forEachPerson(Consumer<Person> action) throws IOException {
        forEachHousehold(household -> household.forEach(action));
    }
}
