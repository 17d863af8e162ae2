package org.example;

import java.io.IOException;
import java.nio.file.Files;
import org.replication.api.Step;
import org.replication.api.StepContext;

public final class MeanWage implements Step {
    @Override
    public void run(StepContext context) throws IOException {
        double mean = Files.readAllLines(context.input("{data}/wages.csv").path()).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .average()
                .orElseThrow();
        Files.writeString(context.output("{out}/{name}.csv"), "mean\n" + mean * context.number("rate") + "\n");
    }
}
