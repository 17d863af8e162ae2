package org.replication.religion.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.replication.api.FolderContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Person;
import org.replication.religion.census.Place;
import org.replication.religion.preprocess.BuildPersons;
import org.replication.religion.standin.InventedFiles;
import org.replication.religion.table.Rows;

/** Stage 1 and the main gap ladder on stand-ins of census size. benchmarks/religion.sh starts each part in its own JVM. */
public final class ScaleBenchmark {
    private static final String LARGEST = "EGY";
    private static final List<String> POOLED = List.of("BEN", "CMR", "EGY", "ETH", "NGA");

    /** The sizes of the paper's regression sample. */
    private static final int COUNTRIES = 21;

    private static final int DISTRICT_SPLITS = 7;

    private ScaleBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path list = Path.of("replication-project/religion/extracts.csv");
        Path folder = Path.of(arguments[1]);
        int size = Integer.parseInt(arguments[2]);
        switch (arguments[0]) {
            case "invent" -> InventedFiles.write(list, folder, LARGEST, size, true);
            case "persons" -> {
                Clock clock = new Clock();
                new BuildPersons().run(InventedFiles.context(folder, LARGEST));
                clock.print("stage 1", size, "person");
            }
            default -> ladder(list, folder, size);
        }
    }

    private static void ladder(Path list, Path folder, int rows) throws IOException {
        for (String iso : POOLED) {
            InventedFiles.write(list, folder, iso, Math.max(1000, rows / 25), false);
            new BuildPersons().run(InventedFiles.context(folder, iso));
        }
        Censuses censuses = Censuses.of(new FolderContext(folder));
        Populations populations = Populations.read(new FolderContext(folder));
        Clock clock = new Clock();
        Teens teens = new Teens();
        // Each of 21 countries gets copies of a stand-in's households, spread over more districts: some 2,300 in all.
        for (int country = 0; country < COUNTRIES; country++) {
            String iso = Countries.all().get(country);
            long wanted = (long) rows * (country + 1) / COUNTRIES;
            Censuses source = censuses.only(POOLED.get(country % POOLED.size())::equals);
            SplittableRandom random = new SplittableRandom(country);
            while (teens.rows().size() < wanted) {
                source.forEachHousehold(household -> {
                    if (teens.rows().size() < wanted) {
                        int split = random.nextInt(DISTRICT_SPLITS);
                        teens.add(household.stream()
                                .map(person -> moved(person, iso, split))
                                .toList());
                    }
                });
            }
        }
        clock.print("regression sample", teens.rows().size(), "row");
        clock = new Clock();
        Rows ladder = GapLadder.pooled(teens, Variant.MAIN, populations, true);
        clock.print("main ladder, " + ladder.size() / 2 + " fits", teens.rows().size(), "row");
        Rows top = ladder.where("sample", "all")
                .where("direction", "up")
                .where("spec", "4L")
                .where("religion", "muslim");
        System.out.printf(
                Locale.ROOT,
                "Muslim upward gap %.4f, planted %.4f%n",
                top.number("b"),
                -InventedFiles.UPWARD_GAPS.get(1));
    }

    private static Person moved(Person person, String iso, int split) {
        Place place = person.place();
        return new Person(
                new Person.Home(iso, person.year(), person.home().serial()),
                person.number(),
                person.weight(),
                person.male(),
                person.urban(),
                person.denomination(),
                person.ethnicGroup(),
                person.role(),
                person.own(),
                person.work(),
                person.kin(),
                new Place(
                        place.district() * DISTRICT_SPLITS + split,
                        place.province(),
                        place.area(),
                        place.origin(),
                        place.yearsSinceMove()));
    }

    /** The CPU time of the whole process, so the compiler and the garbage collector count too. */
    private record Clock(long cpu, long wall) {
        Clock() {
            this(ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos(), System.nanoTime());
        }

        void print(String what, int count, String unit) {
            Clock now = new Clock();
            double seconds = (now.cpu - cpu) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "%-22s %,11d %ss %7.1f s CPU %7.1f s wall %6.2f microseconds a %s (heap %.1f GB)%n",
                    what,
                    count,
                    unit,
                    seconds,
                    (now.wall - wall) / 1e9,
                    1e6 * seconds / count,
                    unit,
                    Runtime.getRuntime().maxMemory() / (double) (1 << 30));
        }
    }
}
