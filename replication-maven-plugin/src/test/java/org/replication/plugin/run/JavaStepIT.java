package org.replication.plugin.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** Java steps, compiled by the JDK as a study's would be. */
class JavaStepIT {
    private static final String MODEL = "public class Model { static String solve() { return \"one\"; } }";
    private static final String SOLVE = """
            public class Solve implements Step {
                public void run(StepContext c) throws Exception {
                    System.out.println("solving");
                    Files.writeString(c.output("{out}/solved"), Model.solve() + Files.readString(c.input("raw").path()));
                }
            }""";
    private static final String DRAW = """
            public class Draw implements Step {
                public void run(StepContext c) throws Exception {
                    Files.copy(Draw.class.getResourceAsStream("/style.txt"), c.output("{out}/figure"));
                }
            }""";

    private Study study;

    @BeforeEach
    void write(@TempDir Path folder) {
        study = new Study(folder)
                .write("raw", "1")
                .write("target/classes/style.txt", "blue")
                .manifest("""
                steps:
                  solve: {stage: analyze, class: Solve, needs: [raw], makes: ["{out}/solved"]}
                  draw: {stage: exhibit, class: Draw, makes: ["{out}/figure"]}
                """)
                .compile(MODEL, SOLVE, DRAW);
    }

    private Study solving(String body) {
        return study.compile("public class Solve implements Step { public void run(StepContext c) throws Exception { "
                + body + " } }");
    }

    @Test
    void rerunsOnlyForCodeAndResourcesThatItCanReach() throws IOException {
        study.build();
        assertThat(study.out("logs/solve.log")).isEqualTo("solving\n");
        assertThat(study.compile(
                                "// A comment\n\n" + MODEL,
                                SOLVE.replace(" c)", "\n context)").replace("c.", "context."))
                        .build()
                        .ran())
                .isEmpty();
        assertThat(study.compile(DRAW.replace("Files.copy", "c.log(\"x\"); Files.copy"))
                        .build()
                        .ran())
                .containsExactly("draw");
        assertThat(study.write("target/classes/style.txt", "red").build().ran()).containsExactly("draw");
        Run run = study.compile(MODEL.replace("one", "two")).build();
        assertThat(run.ran()).containsExactly("solve");
        assertThat(run.reason("solve")).isEqualTo("its code changed");
        assertThat(study.out("solved")).isEqualTo("two1");
        assertThat(study.write("target/classes/unnamed.dat", "x").build().ran()).containsExactly("solve", "draw");
    }

    @Test
    void memoryGivesItAJvmOfItsOwn() throws IOException {
        study.edit("replication.yaml", "class: Solve", "class: Solve, memory: 64m");
        solving(
                        "Files.writeString(c.output(\"{out}/solved\"), ProcessHandle.current().pid() + \" \" + (Runtime.getRuntime().maxMemory() >> 20) + \" \" + c.input(\"raw\").path().getFileName());")
                .build();
        assertThat(study.out("solved"))
                .doesNotStartWith(ProcessHandle.current().pid() + " ")
                .matches("\\d+ 6\\d raw");
        assertThat(solving("c.log(\"\" + new long[1 << 26].length);").fail().failure())
                .contains("it ran out of memory", "memory: 4g");
        assertThat(solving("Files.writeString(c.output(\"{out}/solved\"), \"\"); System.exit(0);")
                        .fail()
                        .failure())
                .contains("must not call System.exit");
    }

    @Test
    void usersMistakeShowsNoStackTraceAndABugDoes() {
        assertThat(solving("throw new StepException(\"raw, line 3: no such country\");")
                        .fail()
                        .failure())
                .contains("raw, line 3: no such country")
                .doesNotContain("Solve.run");
        assertThat(solving("c.input(\"rwa\");").fail().failure())
                .contains("it reads rwa, which is not under its \"needs\"", "Did you mean \"raw\"?");
        assertThat(solving("c.param(\"trim\");").fail().failure()).contains("trim, which is not under its \"params\"");
        assertThat(solving("throw new IllegalStateException(\"bug\");").fail().failure())
                .contains("IllegalStateException: bug", "Solve.run");
    }

    @Test
    void wrongClassIsNamed() throws IOException {
        assertThat(study.edit("replication.yaml", "class: Solve", "class: Slove")
                        .fail()
                        .failure())
                .contains("replication.yaml:2", "Did you mean \"Solve\"?");
        assertThat(study.edit("replication.yaml", "class: Slove", "class: Model")
                        .fail()
                        .failure())
                .contains("Model must be a public class that implements");
    }

    @Test
    void stepThatSkipsItselfSkipsWhatNeedsItAndIsNotRunAgain() throws IOException {
        study.edit("replication.yaml", "class: Draw", "class: Draw, needs: ['{out}/solved']");
        solving(
                "Files.writeString(Path.of(c.memo() + \"/runs\"), \"x\", StandardOpenOption.CREATE_NEW); c.skip(\"one survey is too few\");");
        for (int build = 0; build < 2; build++) {
            Run run = study.build();
            assertThat(run.with("skipped")).containsExactly("solve", "draw");
            assertThat(run.reason("draw")).isEqualTo("one survey is too few");
        }
    }

    @Test
    void memoOutlastsNewDataButNotNewCodeOrForce() throws IOException {
        String body =
                "Path m = c.memo().resolve(\"m\"); Files.writeString(m, \"x\", StandardOpenOption.CREATE, StandardOpenOption.APPEND); Files.copy(m, c.output(\"{out}/solved\"));";
        solving(body).build();
        study.write("raw", "2").build();
        assertThat(study.out("solved")).isEqualTo("xx");
        study.build(settings -> settings.force("solve"));
        assertThat(study.out("solved")).isEqualTo("x");
        solving(body.replace("\"x\"", "\"y\"")).build();
        assertThat(study.out("solved")).isEqualTo("y");
    }

    @Test
    void longStepShowsItsProgressInWholeLines() {
        Run run = solving("c.progress(2, 5); Thread.sleep(6500); Files.writeString(c.output(\"{out}/solved\"), \"\");")
                .build();
        assertThat(run.log())
                .containsPattern("solve +running for \\S+ s +40% \\(2 of 5\\)\n")
                .doesNotContain("\r");
    }
}
