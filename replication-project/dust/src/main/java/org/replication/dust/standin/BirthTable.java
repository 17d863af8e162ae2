package org.replication.dust.standin;

import java.util.Arrays;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.formats.ResultTable;
import org.replication.formats.Tables;
import org.replication.stats.Draws;
import tech.tablesaw.api.Table;

/** Made-up births in eight made-up countries, in which dust raises PM2.5 and PM2.5 raises mortality. */
public final class BirthTable implements Step {
    private static final int COUNTRIES = 8;
    private static final int CLUSTERS = 200;
    private static final int MOTHERS_IN_CLUSTER = 8;
    private static final int FIRST_YEAR = 2001;
    private static final int YEARS = 15;

    private static final List<String> COLUMNS =
            List.of(("country region fe_cluster fe_mom fe_country_month fe_year reg_wt"
                            + " child_die_age1 pm25_post pm25_pre rain_post rain_pre tmp_post tmp_pre child_female"
                            + " child_birth_order child_multi_birth mother_age_at_birth mother_education hh_clean_cook_fuel"
                            + " hh_nightlights dust_share dust_bod_post rain_bod_post instrument_dust instrument_dust_lag"
                            + " instrument_rain instrument_rain_lag enso_x_dust enso_x_dust_lag")
                    .split(" "));

    /** The Bodélé's weather by year, from the year before the first birth to the year after the last. */
    private static final class Weather {
        private final double[] rain;
        private final double[] dust;
        private final double[] enso;

        Weather(Draws random) {
            rain = Climate.normals(YEARS + 2, 43.5, 3.5, random);
            dust = Arrays.stream(rain)
                    .map(mm -> 73.5 - 1.5 * (mm - 43.5) + 3 * random.normal())
                    .toArray();
            enso = Climate.normals(YEARS + 2, 0, 1, random);
        }

        static double after(double[] series, int year, int month) {
            return ((12 - month) * series[year + 1] + month * series[year + 2]) / 12;
        }
    }

    private record Cluster(int number, int country, double share, double weight, double otherPm, double lights) {}

    private record Mother(int number, int firstYear, int firstAge, int education, int cleanFuel) {}

    @Override
    public void run(StepContext context) {
        Tables.write(context, Inputs.BIRTHS, table(CLUSTERS, Draws.seeded(context.seed())));
    }

    /** About 24 births for each cluster. */
    public static Table table(int clusters, Draws random) {
        Weather weather = new Weather(random);
        ResultTable births = new ResultTable(COLUMNS);
        for (int number = 0; number < clusters; number++) {
            int country = number % COUNTRIES;
            Cluster cluster = new Cluster(
                    number + 1,
                    country,
                    (country < COUNTRIES / 2 ? 0.35 : 0.02) + 0.5 * random.uniform(),
                    Climate.between(0.3, 2, random),
                    Climate.between(4, 14, random),
                    Climate.between(0, 6, random));
            for (int woman = 1; woman <= MOTHERS_IN_CLUSTER; woman++) {
                Mother mother = new Mother(
                        number * MOTHERS_IN_CLUSTER + woman,
                        random.below(YEARS - 4),
                        16 + random.below(18),
                        random.below(4),
                        Climate.chance(0.15, random));
                int year = mother.firstYear;
                for (int order = 1, children = 1 + random.below(6); order <= children && year < YEARS; order++) {
                    add(births, weather, cluster, mother, year, order, random);
                    year += 1 + random.below(4);
                }
            }
        }
        return births.table();
    }

    private static void add(
            ResultTable births, Weather weather, Cluster cluster, Mother mother, int year, int order, Draws random) {
        int month = 1 + random.below(12);
        double share = cluster.share;
        double dust = Weather.after(weather.dust, year, month);
        double rain = Weather.after(weather.rain, year, month);
        double dustBefore = Weather.after(weather.dust, year - 1, month);
        double pm = cluster.otherPm + share * (dust - 40) + 0.5 * random.normal();
        int twin = Climate.chance(0.03, random);
        births.add(
                "Synthetic country " + (cluster.country + 1),
                cluster.country < COUNTRIES / 2 ? 1 : 0,
                cluster.number,
                mother.number,
                12 * cluster.country + month,
                FIRST_YEAR + year,
                cluster.weight,
                Climate.chance(0.02 + 0.003 * pm + 0.15 * twin - 0.005 * mother.education, random),
                pm,
                cluster.otherPm + share * (dustBefore - 40) + 0.5 * random.normal(),
                100 + 15 * random.normal(),
                100 + 15 * random.normal(),
                25 + random.normal(),
                25 + random.normal(),
                Climate.chance(0.49, random),
                order,
                twin,
                mother.firstAge + year - mother.firstYear + random.below(2),
                mother.education,
                mother.cleanFuel,
                cluster.lights * Climate.between(0.7, 1.3, random),
                share,
                dust,
                rain,
                share * dust,
                share * dustBefore,
                share * rain,
                share * Weather.after(weather.rain, year - 1, month),
                share * Weather.after(weather.enso, year, month),
                share * Weather.after(weather.enso, year - 1, month));
    }
}
