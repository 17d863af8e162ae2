package org.replication.resilience.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.CellLoss;
import org.replication.resilience.model.Economy;
import org.replication.resilience.model.Quintile;
import org.replication.resilience.model.Shortfall;
import org.replication.resilience.model.Shortfall.Term;

/** How a disaster's losses pass from assets to well-being in the first year, for Supplementary Figure 2. */
final class LossFlows {
    private static final String COLUMNS = "y_bl dy y tr_bl dtr tr c_bl dc_savings dc_reco dc_income_sp dc_income_lab"
            + " dc_income dc_short_term c c_income_sp c_income_lab c_income dc_long_term dw_long_term dw_short_term dw"
            + " k dk dk_reco dk_reco-savings";

    /** What is measured of a person; all other flows follow from these. */
    private record Person(
            double capital,
            double damage,
            double consumption,
            double pooledIncome,
            double lostEarnings,
            double lostPooledIncome,
            double rebuilding,
            double savingsSpent,
            double laterConsumption,
            double laterWellbeing,
            double recoveryWellbeing) {}

    private final Economy economy;
    private final Map<String, Person> people = new LinkedHashMap<>();

    LossFlows(Episode episode) {
        economy = episode.economy();
        Quintile.ALL.forEach(q -> people.put(q.label(), affected(episode.cell(q, true))));
        double laterWellbeing = 0;
        double wellbeing = 0;
        for (Quintile quintile : Quintile.ALL) {
            laterWellbeing += Quintile.SHARE * episode.cell(quintile, false).laterWellbeing();
            wellbeing += Quintile.SHARE * episode.cell(quintile, false).recoveryWellbeing();
        }
        Person average = new Person(
                mean(Person::capital),
                0,
                mean(Person::consumption),
                mean(Person::pooledIncome),
                0,
                mean(Person::lostPooledIncome),
                0,
                0,
                mean(person -> person.laterConsumption() + person.savingsSpent()),
                laterWellbeing,
                wellbeing);
        people.put("q_avg", average);
    }

    Sheet levels() {
        return sheet(1, 1, 1);
    }

    /** Stocks, flows and utilities, each as a share of its sum over the affected of the five quintiles. */
    Sheet shares() {
        double capital = Quintile.COUNT * mean(Person::capital);
        double wellbeing = Quintile.COUNT * mean(person -> person.laterWellbeing() + person.recoveryWellbeing());
        return sheet(capital, capital * economy.productivity(), wellbeing);
    }

    private Sheet sheet(double stock, double flow, double utility) {
        Sheet sheet = Sheet.of("household " + COLUMNS);
        double tax = economy.tax();
        people.forEach((name, person) -> {
            double normalOutput = economy.productivity() * person.capital();
            double lostOutput = person.lostEarnings() / (1 - tax);
            double output = normalOutput - lostOutput;
            double lostIncome = person.lostEarnings() + person.lostPooledIncome();
            double lostConsumption = lostIncome + person.rebuilding() - person.savingsSpent();
            double pooled = person.pooledIncome() - person.lostPooledIncome();
            double own = economy.householdShare() * person.damage();
            List<Object> cells = new ArrayList<>(List.of(name));
            add(cells, flow, normalOutput, lostOutput, output, tax * normalOutput, tax * lostOutput, tax * output);
            add(cells, flow, person.consumption(), 0 - person.savingsSpent(), person.rebuilding());
            add(cells, flow, person.lostPooledIncome(), person.lostEarnings(), lostIncome, lostConsumption);
            add(cells, flow, person.consumption() - lostConsumption, pooled, (1 - tax) * output);
            add(cells, flow, pooled + (1 - tax) * output, person.laterConsumption());
            add(cells, utility, person.laterWellbeing(), person.recoveryWellbeing());
            add(cells, utility, person.laterWellbeing() + person.recoveryWellbeing());
            add(cells, stock, person.capital(), person.damage(), own, own + person.savingsSpent());
            sheet.add(cells.toArray());
        });
        return sheet;
    }

    private static void add(List<Object> cells, double unit, double... values) {
        for (double value : values) {
            cells.add(value / unit);
        }
    }

    /** The authors sum each flow at K + 1 times from 0 to 1 and divide by K, with K 10,000 times the recovery time. */
    private Person affected(CellLoss loss) {
        Economy.Household household = economy.household(loss.cell().quintile());
        Shortfall shortfall = loss.shortfall();
        double steps = Math.max(1, Math.floor(1e4 * loss.recoveryTime()));
        double funded = Math.min(steps + 1, Math.ceil(loss.fundsLast() * steps));
        double spent = sum(shortfall.earnings(), funded, steps)
                + sum(shortfall.pooledIncome(), funded, steps)
                + sum(shortfall.rebuilding(), funded, steps)
                - loss.consumptionLossAt(0) * funded / steps;
        return new Person(
                household.capital(),
                loss.cell().damage(),
                household.consumption(),
                household.diversified() * household.consumption(),
                sum(shortfall.earnings(), steps + 1, steps),
                sum(shortfall.pooledIncome(), steps + 1, steps),
                sum(shortfall.rebuilding(), steps + 1, steps),
                spent,
                loss.laterConsumption(),
                loss.laterWellbeing(),
                loss.recoveryWellbeing());
    }

    /** That sum over its first points, which is a geometric series. */
    private static double sum(List<Term> terms, double points, double steps) {
        double sum = 0;
        for (Term term : terms) {
            double step = -term.rate() / steps;
            sum += term.size() * StrictMath.expm1(step * points) / StrictMath.expm1(step);
        }
        return sum / steps;
    }

    private double mean(ToDoubleFunction<Person> measure) {
        double sum = 0;
        for (Person person : people.values().stream().limit(Quintile.COUNT).toList()) {
            sum += measure.applyAsDouble(person);
        }
        return sum / Quintile.COUNT;
    }
}
