package org.replication.plugin.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.replication.plugin.Replication;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.Coordinates;
import org.replication.plugin.manifest.ManifestReader;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

class FetcherTest {
    static final String TABLE = "a,b\n1,2\n";

    /** From sha256sum. */
    static final String SHA256 = "sha256: 492d5ea496056f1a6a6592241032fab764c321596317930b4fa0e1e8bc3b7470";

    /** From git hash-object. */
    private static final String GIT_BLOB = "gitBlob: cfa20f81071245f292f0b52b37beb7adf9259a26";

    @TempDir
    private Path folder;

    private final Transcript log = new Transcript();
    private Duration silence = Duration.ofSeconds(30);
    private Server server;
    private Study study;
    private Settings settings;

    private record Outside(Optional<Proxy> proxy, Path artifact) implements Remote {
        @Override
        public Optional<Proxy> proxyFor(URI address) {
            return proxy;
        }

        @Override
        public Path resolve(Coordinates wanted) {
            assertThat(wanted).hasToString("org.example:census:1.0:zip:raw");
            return artifact;
        }
    }

    @BeforeEach
    void open() throws IOException {
        server = new Server();
        server.answerInTurn(Server.ok(TABLE));
        study = new Study(folder);
        settings = new Settings(folder);
    }

    @AfterEach
    void close() throws IOException {
        server.close();
    }

    private String input(String id, String more) {
        return "  " + id + ": {file: '{data}/raw/" + id + ".csv', url: '" + server.url("/" + id + ".csv") + "', " + more
                + "}\n";
    }

    /** Returns the errors. */
    private String fetch(String inputs) {
        study.manifest("sources: {closed: {access: registration}}\ninputs:\n" + inputs);
        Problems problems = new Problems();
        Layout layout = new Layout(folder, settings.data(), settings.out(), folder);
        new Fetcher(settings, layout, log, new Patience(3, silence, Duration.ZERO, Duration.ZERO))
                .fetch(ManifestReader.read(folder, problems).orElseThrow(), problems, true);
        return String.join("\n", problems.errors());
    }

    @Test
    void followsRedirectsTriesAgainAndShowsProgress() throws IOException {
        server.answerInTurn(
                Server.status(503, ""),
                Server.ok(TABLE).replace("1,2\n", ""),
                Server.status(302, "Location: /moved/x y.csv"),
                Server.ok(TABLE));
        assertThat(fetch(input("x", GIT_BLOB))).isEmpty();
        assertThat(study.read("data/raw/x.csv")).isEqualTo(TABLE);
        assertThat(server.requests().get(3)).startsWith("GET /moved/x%20y.csv ");
        assertThat(log.toString())
                .contains(
                        "Fetching data/raw/x.csv",
                        "attempt 2 of 3 failed",
                        "8 bytes of 8 bytes (100%)",
                        "checksum verified");
    }

    static Stream<Arguments> refusals() {
        String page = "\n<!-- login -->\n<!DOCTYPE html><html>Sign in</html>";
        return Stream.of(
                Arguments.of(Server.ok("a,b\n1,3\n"), SHA256, 1, ", not the pinned " + SHA256.substring(8)),
                Arguments.of(Server.ok("a,b\n1,3\n"), GIT_BLOB, 1, "its gitBlob is "),
                Arguments.of(Server.ok("a,b\r\n1,2\r\n"), SHA256, 1, "only through its line endings"),
                Arguments.of(Server.ok(page), SHA256, 1, "a web page"),
                Arguments.of(Server.ok(page), "", 1, "a web page"),
                Arguments.of(Server.ok(""), "", 1, "is empty"),
                Arguments.of(Server.ok("version https://git-lfs.github.com/spec/v1\n"), "", 1, "Git LFS pointer"),
                Arguments.of(Server.head(200, "Content-Length: 99\r\n") + TABLE, "", 3, "cut off after 8 bytes"),
                Arguments.of(Server.head(200, "Transfer-Encoding: chunked\r\n") + "4\r\na,b\n\r\n", "", 3, "cut off"),
                Arguments.of(Server.head(200, "") + "a,b\n", SHA256, 1, "not the pinned"),
                Arguments.of(Server.status(404, ""), "", 1, "no such file (HTTP 404)"),
                Arguments.of(Server.status(401, "WWW-Authenticate: Basic realm=\"x\""), "", 1, "refuses it (HTTP 401)"),
                Arguments.of(Server.status(500, ""), "", 3, "HTTP 500"),
                Arguments.of(Server.status(302, "Location: /x.csv"), "", 11, "redirects more than 10 times"),
                Arguments.of(Server.status(302, "Location: about:blank"), "", 1, "not a web address"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("refusals")
    void whatIsNotTheFileLeavesNothing(String answer, String pin, int requests, String reason) {
        server.answerInTurn(answer);
        assertThat(fetch(input("x", pin)))
                .contains("Could not fetch data/raw/x.csv from " + server.url("/x.csv"), reason);
        assertThat(server.requests()).hasSize(requests);
        assertThat(folder.toFile().list()).containsExactly("replication.yaml");
    }

    @Test
    void aSilentServerIsGivenUpOnAndNotAskedForItsOtherFiles() {
        silence = Duration.ofMillis(60);
        server.answerInTurn(Server.SILENCE);
        assertThat(fetch(input("x", "") + input("y", ""))).contains("and 1 more", "no answer in");
        assertThat(server.requests()).noneMatch(request -> request.contains("y.csv"));
        server.answerInTurn(Server.head(200, "") + "a,b\n" + Server.SILENCE);
        assertThat(fetch(input("x", ""))).containsPattern("fell silent|no answer in");
        assertThat(folder.toFile().list()).containsExactly("replication.yaml");
    }

    @Test
    void aBodyCompressedForTheJourneyIsUnpacked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(TABLE.getBytes(ISO_8859_1));
        }
        server.answerInTurn(Server.head(200, "Content-Encoding: gzip\r\n") + packed.toString(ISO_8859_1));
        assertThat(fetch(input("x", ""))).isEmpty();
        assertThat(log.toString()).contains("to pin it, add " + SHA256);
    }

    @Test
    void onlyAbsentPublicFilesOfThePaperAreFetched() throws IOException {
        study.write("data/Raw/mine.csv", "edited")
                .write("data/Raw/PACKED.CSV.gz", "packed")
                .write("l.csv", "id,used\nextra,no\nnew,yes\n");
        String listed = "  l: {list: l.csv, inPaper: '{used}', file: '{data}/raw/{id}.csv', url: '"
                + server.url("/{id}") + "'}";
        assertThat(fetch(input("mine", SHA256) + input("packed", "") + input("closed", "source: closed") + listed))
                .isEmpty();
        assertThat(server.requests()).singleElement().asString().startsWith("GET /new ");
        assertThat(study.read("data/Raw/mine.csv") + study.read("data/Raw/new.csv"))
                .isEqualTo("edited" + TABLE);
    }

    @Test
    void aFileThatAppearsMeanwhileIsKept() throws IOException {
        server.answer(request -> {
            study.write("data/raw/x.csv", "mine");
            return Server.ok(TABLE);
        });
        assertThat(fetch(input("x", ""))).contains("is in its place");
        assertThat(study.read("data/raw/x.csv")).isEqualTo("mine");
    }

    @Test
    void aWrongProxyPasswordIsSentOnceAndNeverShown() throws IOException {
        try (Server proxy = new Server()) {
            proxy.answerInTurn(Server.status(407, "Proxy-Authenticate: Basic realm=\"campus\""));
            settings.remote(
                    new Outside(Optional.of(new Remote.Proxy("127.0.0.1", proxy.port(), "ada", "sesame")), folder));
            assertThat(fetch(input("x", "")) + log)
                    .contains("HTTP 407", "settings.xml")
                    .doesNotContain("sesame");
            assertThat(proxy.requests())
                    .filteredOn(request -> request.contains(": Basic "))
                    .hasSize(1);
            assertThat(server.connections()).isZero();
        }
    }

    @Test
    void aFileIsTakenFromInsideAnArtifactEvenOffline() throws IOException {
        Path zip = zip(folder.resolve("census.zip"));
        settings.offline(true).remote(new Outside(Optional.empty(), zip));
        String artifact = "artifact: 'org.example:census:1.0:zip:raw";
        assertThat(fetch("  x: {file: x.csv, " + artifact + "!/tables/x.csv', " + SHA256 + "}\n"
                        + "  y: {file: y.csv, " + artifact + "!/tables/y.csv'}\n"
                        + "  z: {file: z.zip, " + artifact + "'}\n"))
                .contains("it holds no file tables/y.csv, but tables/x.csv");
        assertThat(study.read("x.csv")).isEqualTo(TABLE);
        assertThat(study.path("y.csv")).doesNotExist();
        assertThat(study.path("z.zip")).hasSameBinaryContentAs(zip);
    }

    static Path zip(Path file) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry("tables/x.csv"));
            out.write(TABLE.getBytes(ISO_8859_1));
        }
        return file;
    }

    @Test
    void noConnectionIsOpenedUnlessAskedForAndOnline() {
        study.manifest("inputs:\n" + input("x", "columns: [a], standIn: [sh, -c, 'echo a > \"$0\"', '{file}']"));
        assertThat(study.build().log())
                .contains("1 stand-in input", "-Dreplication.download fetches the public file data/raw/x.csv");
        study.attempt(options -> options.download(true), Replication::status);
        assertThat(study.build(options -> options.download(true).offline(true)).log())
                .contains("Maven is offline");
        assertThat(study.attempt(options -> options.offline(true), Replication::fetch)
                        .failure())
                .contains("Maven is offline");
        assertThat(server.connections()).isZero();
        assertThat(study.build(options -> options.download(true)).log()).contains("1 real input");
        study.build(options -> options.download(true));
        assertThat(server.connections()).isOne();
    }

    @Test
    void aFailedDownloadIsNotCoveredUpByTheStandIn() {
        server.answerInTurn(Server.status(404, ""));
        study.manifest("inputs:\n" + input("x", "standIn: [sh, -c, 'echo a > \"$0\"', '{file}']"));
        assertThat(study.fail(options -> options.download(true)).failure()).contains("HTTP 404");
    }

    @Test
    void theGoalGivesDirectionsToWhatItCannotGet() {
        study.manifest("sources: {closed: {access: registration, instructions: Apply.}}\ninputs:\n" + input("x", "")
                + input("y", "source: closed"));
        Run run = study.attempt(options -> {}, Replication::fetch);
        assertThat(run.failure()).isEmpty();
        assertThat(run.log()).contains("Fetching data/raw/x.csv", "Apply.", "Put it at data/raw/y.csv");
    }
}
