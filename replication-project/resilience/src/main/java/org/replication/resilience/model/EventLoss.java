package org.replication.resilience.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The losses in one event, summed over the cells of each quintile, for each person in the country. */
public record EventLoss(List<Part> quintiles) {

    /**
     * What one quintile adds.
     *
     * @param affected the share of the population that is in this quintile and affected
     * @param recoveryYears their recovery time, weighted by that share
     * @param rate the recovery rate of the affected; of those who are helped, if only some are
     */
    public record Part(
            double assets,
            double consumption,
            double wellbeing,
            double aid,
            double affected,
            double recoveryYears,
            double rate) {}

    public static EventLoss of(List<CellLoss> losses) {
        List<Part> parts = new ArrayList<>();
        for (Quintile quintile : Quintile.ALL) {
            double assets = 0;
            double consumption = 0;
            double wellbeing = 0;
            double aid = 0;
            double affected = 0;
            double years = 0;
            double rate = Double.NaN;
            for (CellLoss loss : losses) {
                Cell cell = loss.cell();
                if (cell.quintile().index() != quintile.index()) {
                    continue;
                }
                assets += cell.weight() * cell.damage();
                consumption += cell.weight() * loss.consumption();
                wellbeing += cell.weight() * loss.wellbeing();
                aid += cell.weight() * cell.payment();
                if (cell.affected()) {
                    affected += cell.weight();
                    years += cell.weight() * loss.recoveryTime();
                    rate = Double.isNaN(rate) ? loss.rate() : rate;
                }
            }
            parts.add(new Part(assets, consumption, wellbeing, aid, affected, years, rate));
        }
        return new EventLoss(List.copyOf(parts));
    }

    public Part of(Quintile quintile) {
        return quintiles.get(quintile.index());
    }

    public double sum(ToDoubleFunction<Part> measure, List<Quintile> among) {
        double sum = 0;
        for (Quintile quintile : among) {
            sum += measure.applyAsDouble(of(quintile));
        }
        return sum;
    }
}
