package org.replication.plugin.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.replication.formats.DtaWriter;
import org.replication.formats.Variable;
import org.replication.plugin.Replication;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;

/** A study with one large table whose last row is at fault, and its {@code validate} in a JVM of its own. */
record LargeCheck(Path study, String file, long rows) {
    private static final String NOTE = "an answer in a person's own words, number ";

    /** Runs in the other JVM. */
    public static void main(String[] arguments) {
        try (Replication replication = new Replication(new Settings(Path.of(arguments[0])), new Transcript())) {
            replication.checkInputs();
        } catch (ReplicationFailure failure) {
            System.out.println(failure.getMessage());
        }
        System.out.println("cpu "
                + ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toMillis());
    }

    /** Writes a .csv or .dta file of at least so many bytes. */
    static LargeCheck write(Path study, String file, long bytes) throws IOException {
        Files.createDirectories(study);
        long rows = bytes / 60 + 1;
        SplittableRandom random = new SplittableRandom(1);
        if (file.endsWith(".dta")) {
            List<Variable> variables = List.of(
                    Variable.stata("id", "long"),
                    Variable.stata("wage", "double"),
                    Variable.stata("sex", "str1"),
                    Variable.stata("note", "str52"));
            try (DtaWriter out = DtaWriter.create(study.resolve(file), variables, "")) {
                for (long row = 1; row <= rows; row++) {
                    out.add((double) row)
                            .add(row == rows ? -1 : random.nextInt(9000))
                            .add("f")
                            .add(NOTE + row)
                            .endRow();
                }
            }
        } else {
            try (Writer out = Files.newBufferedWriter(study.resolve(file))) {
                out.write("id,wage,sex,note\n");
                for (long row = 1; row <= rows; row++) {
                    out.write(row + "," + (row == rows ? "-1" : random.nextInt(9000) + ".25") + ",f,\"" + NOTE + row
                            + "\"\n");
                }
            }
        }
        return new LargeCheck(study, file, rows);
    }

    /** What a check that has read to the end says. */
    String lastFinding() {
        return (file.endsWith(".dta") ? "row " + rows : "line " + (rows + 1))
                + ", column wage: -1 is below the minimum";
    }

    /** Returns what it printed. {@code more} are further keys of the input. */
    String validate(String more, String... jvmOptions) throws IOException, InterruptedException {
        Files.writeString(
                study.resolve("replication.yaml"),
                "inputs: {large: {file: " + file
                        + ", columns: {id: integer, wage: {min: 0}, sex: {values: [f, m]}, note: {missing: false}}, "
                        + more + "}}");
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("java.home") + File.separator + "bin" + File.separator + "java",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(jvmOptions));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), LargeCheck.class.getName(), study.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return printed;
    }
}
