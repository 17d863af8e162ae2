package org.replication.resilience.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The oracle: the recovery rate and the losses as their formulas read, point by point on the grid, with bisection for
 * every root. It shares only the preparation with the real solver. Its one economy is to solve equal problems once.
 */
public final class PlainSolver {
    private final Scenario scenario;
    private final double eta;
    private final double[] time = new double[5001];
    private final double[] discount = new double[5001];
    private final Map<Problem, Double> solved = new HashMap<>();

    private record Problem(double normal, double productivity, double sigma, double damage, double funds) {
        double alpha(double rate) {
            return (productivity + rate * sigma) * damage;
        }

        double xi(double rate) {
            if (funds <= 0) {
                return 1;
            }
            if (funds >= alpha(rate) / rate) {
                return 0;
            }
            return root(1e-300, 1, x -> x * (1 - Math.log(x)) - (1 - rate * funds / alpha(rate)));
        }
    }

    private record Term(double size, double rate) {}

    public PlainSolver(Scenario scenario) {
        this.scenario = scenario;
        this.eta = scenario.preferences().elasticity();
        for (int i = 0; i <= 5000; i++) {
            time[i] = i == 0
                    ? 0
                    : Math.pow(
                            10, -6 + (i - 1) * (6 + Math.log10(scenario.search().horizon())) / 4999);
            discount[i] = Math.exp(-scenario.preferences().discountRate() * time[i]);
        }
    }

    public List<EventLoss> losses(Country country) {
        Economy economy = Economy.of(country, scenario);
        return country.events().stream()
                .map(event -> EventLoss.of(losses(economy, Disaster.of(event, economy, scenario))))
                .toList();
    }

    private List<CellLoss> losses(Economy economy, Disaster disaster) {
        List<Cell> cells = Cell.split(economy, disaster, scenario.support());
        double pi = economy.productivity();
        double sigma = economy.householdShare();
        List<CellLoss> losses = new ArrayList<>();
        for (Cell cell : cells) {
            Economy.Household household = economy.household(cell.quintile());
            double rate = Double.POSITIVE_INFINITY;
            List<Term> terms = new ArrayList<>();
            if (cell.affected()) {
                rate = rate(economy, cell);
                terms.add(new Term(((1 - economy.tax()) * pi + rate * sigma) * cell.damage(), rate));
            }
            for (Cell other : cells) {
                if (other.affected()) {
                    double size = household.poolShare() * economy.tax() * pi * other.weight() * other.damage();
                    terms.add(new Term(size, rate(economy, other)));
                }
            }
            double funds = household.liquidity() + cell.payment();
            double until = fundsLast(terms, funds);
            double flat = Double.isInfinite(until) ? 0 : shortfall(terms, until);
            double c = household.consumption();
            double normalUtility = utility(c);
            double[] lostUtility = new double[time.length];
            double[] spent = new double[time.length];
            double[] lost = new double[time.length];
            for (int i = 0; i < time.length; i++) {
                double shortfall = shortfall(terms, time[i]);
                lost[i] = time[i] < until ? flat : shortfall;
                spent[i] = shortfall - lost[i];
                lostUtility[i] = (normalUtility - utility(c - lost[i])) * discount[i];
            }
            double fees = c / economy.gdpPerHead() * (Cell.cost(cells) + (1 - sigma) * disaster.assetLoss());
            double later = fees + integral(spent) - cell.payment();
            losses.add(new CellLoss(
                    cell,
                    rate,
                    new Shortfall(List.of(), List.of(), List.of()),
                    until,
                    integral(lost),
                    integral(lostUtility),
                    later,
                    Math.pow(c, -eta) * later));
        }
        return losses;
    }

    private static double fundsLast(List<Term> terms, double funds) {
        if (funds <= 0) {
            return 0;
        }
        if (cumulative(terms, Double.POSITIVE_INFINITY) <= funds) {
            return Double.POSITIVE_INFINITY;
        }
        return root(0, 1e4, t -> cumulative(terms, t) - t * shortfall(terms, t) - funds);
    }

    private static double shortfall(List<Term> terms, double t) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.size() * Math.exp(-term.rate() * t);
        }
        return sum;
    }

    private static double cumulative(List<Term> terms, double t) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.size() / term.rate() * (1 - Math.exp(-term.rate() * t));
        }
        return sum;
    }

    private double rate(Economy economy, Cell cell) {
        Economy.Household h = economy.household(cell.quintile());
        double pi = round(economy.productivity());
        Problem problem = new Problem(
                pi * round(h.capital()) * (1 - round(economy.tax())) / (1 - round(h.diversified())),
                pi,
                round(economy.householdShare()),
                round(cell.damage()),
                round(h.liquidity()) + round(cell.payment()));
        return solved.computeIfAbsent(problem, this::solve);
    }

    private double solve(Problem p) {
        double low = scenario.search().slowest();
        double high = scenario.search().fastest();
        DoubleUnaryOperator g = rate -> p.alpha(rate) * p.xi(rate) - (p.normal() - 1e-5);
        if (p.funds() <= 0) {
            high = Math.min(high, (p.normal() / p.damage() - p.productivity()) / p.sigma());
        } else if (g.applyAsDouble(low) * g.applyAsDouble(high) < 0) {
            double edge = root(low, high, g);
            if (g.applyAsDouble(edge - 1e-5) < g.applyAsDouble(edge + 1e-5)) {
                high = edge;
            } else {
                low = edge;
            }
        }
        double full = p.productivity() / (p.funds() / p.damage() - p.sigma());
        if (p.funds() > p.sigma() * p.damage() && full < high) {
            low = Math.max(low, full);
        }
        Map<Double, Double> costs = new HashMap<>();
        return nelderMead(rate -> costs.computeIfAbsent(rate, x -> cost(p, x)), low, high);
    }

    private double cost(Problem p, double rate) {
        double alpha = p.alpha(rate);
        double xi = p.xi(rate);
        double[] values = new double[time.length];
        for (int i = 0; i < time.length; i++) {
            values[i] = utility(p.normal() - alpha * Math.min(xi, Math.exp(-rate * time[i]))) * discount[i];
        }
        return -integral(values) - Math.max(0, p.funds() - alpha / rate);
    }

    private double nelderMead(DoubleUnaryOperator cost, double low, double high) {
        DoubleUnaryOperator clip = x -> Math.max(low, Math.min(x, high));
        double best = low + 0.2 * (high - low);
        for (int i = 1; i < 10; i++) {
            double x = low + (0.2 + 0.6 * i / 9) * (high - low);
            best = cost.applyAsDouble(x) < cost.applyAsDouble(best) ? x : best;
        }
        double worst = clip.applyAsDouble(1.05 * best);
        double tolerance = scenario.search().tolerance();
        for (int round = 0; round < 200; round++) {
            if (cost.applyAsDouble(worst) < cost.applyAsDouble(best)) {
                double former = best;
                best = worst;
                worst = former;
            }
            double atBest = cost.applyAsDouble(best);
            double atWorst = cost.applyAsDouble(worst);
            if (Math.abs(worst - best) <= tolerance && Math.abs(atWorst - atBest) <= tolerance) {
                break;
            }
            double reflected = clip.applyAsDouble(2 * best - worst);
            double atReflected = cost.applyAsDouble(reflected);
            double expanded = clip.applyAsDouble(3 * best - 2 * worst);
            double contracted = clip.applyAsDouble(1.5 * best - 0.5 * worst);
            if (atReflected < atBest) {
                worst = cost.applyAsDouble(expanded) < atReflected ? expanded : reflected;
            } else if (atReflected < atWorst && cost.applyAsDouble(contracted) <= atReflected) {
                worst = contracted;
            } else {
                worst = (best + worst) / 2;
            }
        }
        return best;
    }

    private double utility(double c) {
        return eta == 1 ? Math.log(c) : (Math.pow(c, 1 - eta) - 1) / (1 - eta);
    }

    private double integral(double[] values) {
        double sum = 0;
        for (int i = 1; i < time.length; i++) {
            sum += (time[i] - time[i - 1]) * (values[i] + values[i - 1]) / 2;
        }
        return sum;
    }

    private static double root(double from, double to, DoubleUnaryOperator f) {
        boolean rising = f.applyAsDouble(from) < 0;
        double low = from;
        double high = to;
        for (int i = 0; i < 70; i++) {
            double middle = (low + high) / 2;
            if ((f.applyAsDouble(middle) < 0) == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double round(double value) {
        return Math.rint(value * 1e10) / 1e10;
    }
}
