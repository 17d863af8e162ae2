package org.replication.stats;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replication.api.StepException;

/**
 * Seeded rounds of a bootstrap, a permutation test or a Monte Carlo study, run in parallel. Each round has its own
 * random stream and results come in the order of the rounds, so the number of threads changes nothing.
 *
 * <pre>{@code
 * double[] slopes = Resampling.of(1000, seed).values(draws -> design.with("w", draws.weights(n)).fit().coefficient("x"));
 * }</pre>
 */
public final class Resampling {
    private final int rounds;
    private final long seed;
    private final int threads;

    private Resampling(int rounds, long seed, int threads) {
        if (rounds < 0 || threads < 1) {
            throw new StepException("Cannot run " + rounds + " rounds on " + threads + " threads.");
        }
        this.rounds = rounds;
        this.seed = seed;
        this.threads = threads;
    }

    /** On as many threads as there are processors. */
    public static Resampling of(int rounds, long seed) {
        return new Resampling(rounds, seed, Runtime.getRuntime().availableProcessors());
    }

    public Resampling threads(int count) {
        return new Resampling(rounds, seed, count);
    }

    /** One number a round. */
    public double[] values(ToDoubleFunction<Draws> round) {
        return run(round::applyAsDouble).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** One result a round. Rounds must not change what they share. If some fail, the earliest one's error is thrown. */
    public <T> List<T> run(Function<Draws, T> round) {
        List<CompletableFuture<T>> results =
                Stream.generate(CompletableFuture<T>::new).limit(rounds).toList();
        AtomicInteger next = new AtomicInteger();
        Thread caller = Thread.currentThread();
        Runnable work = () -> {
            for (int r = next.getAndIncrement(); r < rounds; r = next.getAndIncrement()) {
                try {
                    if (caller.isInterrupted()) {
                        throw new StepException("Interrupted in round " + (r + 1) + " of " + rounds + ".");
                    }
                    results.get(r).complete(round.apply(new Draws(seed, r)));
                } catch (RuntimeException | Error e) {
                    next.set(rounds);
                    results.get(r).completeExceptionally(e);
                }
            }
        };
        List<CompletableFuture<Void>> workers = IntStream.range(1, Math.min(threads, rounds))
                .mapToObj(t -> CompletableFuture.runAsync(work, task -> new Thread(task, "resampling-" + t).start()))
                .toList();
        work.run();
        workers.forEach(CompletableFuture::join);
        try {
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    /** The two-sided p-value of a permutation test: the share of rounds as far from 0, counting the observed one. */
    public static double pValue(double observed, double[] rounds) {
        double[] valid =
                Arrays.stream(rounds).filter(value -> !Double.isNaN(value)).toArray();
        // A round that ties with the observed value may differ from it by rounding.
        long extreme = Arrays.stream(valid)
                .filter(value -> Math.abs(value) >= Math.abs(observed) * (1 - 1e-12))
                .count();
        return Double.isNaN(observed) ? Double.NaN : (extreme + 1.0) / (valid.length + 1.0);
    }
}
