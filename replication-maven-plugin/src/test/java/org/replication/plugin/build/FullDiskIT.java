package org.replication.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** A real full disk: a small file system in memory, where the tests may mount one. */
class FullDiskIT {
    @Test
    void givesAClearErrorAndTheNextBuildCarriesOn(@TempDir Path folder) throws Exception {
        Path disk = Files.createDirectory(folder.resolve("disk"));
        String mounted = Programs.run(folder, "sh", "-c", "mount -t tmpfs -o size=4m tmpfs disk && echo mounted; true");
        Assumptions.assumeTrue(mounted.strip().equals("mounted"), "cannot mount a file system: " + mounted);
        try {
            // The script ignores its own failure to write, as many do.
            Study study = new Study(disk).write("filler", new byte[3 << 20]).manifest("""
                    steps:
                      small: {stage: preprocess, run: [sh, -c, "echo 1 > a"], makes: [a]}
                      large: {stage: analyze, run: [sh, -c, "head -c 2000000 /dev/zero > b; true"], makes: [b]}
                    """);
            assertThat(study.fail().failure())
                    .containsIgnoringCase("the disk is full")
                    .contains("Free some space");
            assertThat(study.delete("filler").build().ran()).containsExactly("large");
            assertThat(study.path("b")).hasSize(2_000_000);
        } finally {
            Programs.run(folder, "umount", "disk");
        }
    }
}
