package org.replication.stats;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** CPU time of fits on one thread; see docs/benchmarks/stats.md. Arguments: the parts to run. */
public final class StatsBenchmark {
    private static final Model<LinearFit> OLS =
            Model.ols("y ~ x1 + x2 | a + b").cluster("a").convention(Convention.FIXEST);
    private static final Model<LikelihoodFit> LOGIT =
            Model.logit("y ~ x1 + x2 | a + b").cluster("a").convention(Convention.FIXEST);
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int MILLION = 1_000_000;

    private record Timing(double seconds, double bytes, double slope) {}

    private StatsBenchmark() {}

    public static void main(String[] parts) throws IOException, InterruptedException {
        for (String part : parts.length > 0 ? parts : new String[] {"fits", "wide", "hard", "repeats", "scale"}) {
            switch (part) {
                case "fits" -> fits();
                case "wide" -> wide();
                case "hard" -> hard();
                case "repeats" -> repeats();
                case "scale" -> scale();
                default -> throw new IllegalArgumentException("The parts are fits, wide, hard, repeats and scale.");
            }
        }
    }

    private static void fits() throws IOException, InterruptedException {
        Panel small = Panel.crossed(MILLION, 50_000, 200, 1);
        var process = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long before = process.getProcessCpuTime();
        OLS.fit(small.data());
        print("first fit in this JVM, compilation included: %.2f s", (process.getProcessCpuTime() - before) / 1e9);
        compare("least squares, 1 million", OLS, small, 15, () -> new TextbookFit(small, 100).leastSquares());
        Panel large = Panel.crossed(5 * MILLION, 50_000, 200, 2);
        compare("least squares, 5 million", OLS, large, 5, () -> new TextbookFit(large, 100).leastSquares());
        Panel binary = Panel.crossed(MILLION, 120, 30, 3).binary();
        compare("logit, 1 million", LOGIT, binary, 5, () -> new TextbookFit(binary, 100).logit());
    }

    private static void compare(String title, Model<?> model, Panel panel, int runs, DoubleSupplier textbook)
            throws IOException, InterruptedException {
        Timing ours = time(runs, () -> model.fit(panel.data()).coefficient("x1"));
        Timing baseline = time(3, textbook);
        requireEqual(ours, baseline);
        print(
                "%-28s %.3f s   textbook %.3f s   ratio %.1f",
                title, ours.seconds, baseline.seconds, baseline.seconds / ours.seconds);
        besideFixest(model, panel, ours, runs);
    }

    private static void besideFixest(Model<?> model, Panel panel, Timing ours, int runs)
            throws IOException, InterruptedException {
        Optional<FixestPeer> peer = FixestPeer.find();
        if (peer.isEmpty()) {
            print("  fixest skipped: set RSCRIPT to an Rscript that has it");
            return;
        }
        FixestPeer.Result theirs = peer.get().time(model == LOGIT ? "logit" : "ols", panel, runs);
        double error = model.fit(panel.data()).standardError("x1");
        print(
                "  fixest %.3f s (%.3f at best)   ratio %.1f (%.1f); slopes differ by %.0e, errors by %.0e of ours",
                theirs.median(),
                theirs.best(),
                theirs.median() / ours.seconds,
                theirs.best() / ours.seconds,
                Math.abs(theirs.slope() - ours.slope),
                Math.abs(theirs.error() / error - 1));
    }

    private static void wide() {
        Panel panel = Panel.crossed(MILLION, 50_000, 200, 1);
        int[] kinds = new SplittableRandom(5).ints(MILLION, 0, 30).toArray();
        Timing plain = time(
                3, () -> OLS.on("i(kind)").fit(panel.data().with("kind", kinds)).coefficient("x1"));
        Timing collinear = time(
                3,
                () -> OLS.on("i(kind)", "kind")
                        .fit(panel.data().with("kind", kinds))
                        .coefficient("x1"));
        print(
                "%-28s %.3f s   with a collinear one %.3f s",
                "31 regressors, 1 million", plain.seconds, collinear.seconds);
    }

    private static void hard() throws IOException, InterruptedException {
        Panel ring = Panel.ring(MILLION, 4);
        Timing ours = time(7, () -> OLS.fit(ring.data()).coefficient("x1"));
        TextbookFit textbook = new TextbookFit(ring, 1000);
        Timing baseline = once(textbook::leastSquares);
        print(
                "%-28s %.3f s   textbook %.1f s, %s; slopes differ by %.1e",
                "ring, 1 million",
                ours.seconds,
                baseline.seconds,
                textbook.converged ? "converged" : "not converged in 1000 sweeps",
                Math.abs(ours.slope - baseline.slope));
        besideFixest(OLS, ring, ours, 1);
        int[] years = IntStream.range(0, MILLION).map(i -> i % 10).toArray();
        Timing three = time(
                5, () -> OLS.absorb("year").fit(ring.data().with("year", years)).coefficient("x1"));
        print("%-28s %.3f s", "ring with year effects", three.seconds);
    }

    private static void repeats() {
        Panel panel = Panel.crossed(MILLION, 50_000, 200, 1);
        double[] outcome = Draws.seeded(1).shuffled(panel.y);
        repeat("new outcome", OLS, panel, "y", outcome);
        double[] weights = new SplittableRandom(1).doubles(MILLION, 0.5, 1.5).toArray();
        repeat("new weights", OLS.weights("w"), panel, "w", weights);
        Panel binary = Panel.crossed(MILLION, 120, 30, 3).binary();
        repeat("logit, new weights", LOGIT.weights("w").withoutErrors(), binary, "w", weights);
    }

    private static <F extends Fit> void repeat(
            String title, Model<F> model, Panel panel, String column, double[] values) {
        double[] ones = Vectors.filled(MILLION, 1);
        Design<F> design = model.prepare(panel.data().with("w", ones));
        F first = design.fit();
        Timing fresh = time(
                7,
                () -> model.fit(panel.data().with("w", ones).with(column, values))
                        .coefficient("x1"));
        Timing again = time(
                7, () -> design.with(column, values).startingFrom(first).fit().coefficient("x1"));
        requireEqual(fresh, again);
        print(
                "%-28s %.3f s   afresh %.3f s   ratio %.1f",
                title, again.seconds, fresh.seconds, fresh.seconds / again.seconds);
    }

    private static void scale() {
        for (int millions : new int[] {1, 5, 20, 50}) {
            Panel panel = Panel.crossed(millions * MILLION, 50_000, 200, millions);
            Timing ours =
                    time(millions == 1 ? 15 : 3, () -> OLS.fit(panel.data()).coefficient("x1"));
            print(
                    "%2d million rows: %.3f s, %.0f ns and %.0f bytes allocated a row",
                    millions, ours.seconds, 1e3 * ours.seconds / millions, ours.bytes / millions / MILLION);
        }
    }

    /** The median run, after half as many to warm up. */
    private static Timing time(int runs, DoubleSupplier fit) {
        IntStream.range(0, (runs + 1) / 2).forEach(unused -> fit.getAsDouble());
        return Stream.generate(() -> once(fit))
                .limit(runs)
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(runs / 2);
    }

    private static Timing once(DoubleSupplier fit) {
        // Each fit starts on a clean heap, and so is not charged for moving the input or for earlier fits.
        System.gc();
        double start = seconds();
        long bytes = THREAD.getCurrentThreadAllocatedBytes();
        double slope = fit.getAsDouble();
        return new Timing(seconds() - start, THREAD.getCurrentThreadAllocatedBytes() - bytes, slope);
    }

    /** This thread's CPU time and the collector's pauses. */
    private static double seconds() {
        return THREAD.getCurrentThreadCpuTime() / 1e9
                + ManagementFactory.getGarbageCollectorMXBeans().stream()
                                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                                .sum()
                        / 1e3;
    }

    private static void requireEqual(Timing a, Timing b) {
        if (!(Math.abs(a.slope - b.slope) < 1e-7)) {
            throw new AssertionError("The slopes differ: " + a.slope + " and " + b.slope);
        }
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
