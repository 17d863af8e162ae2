package org.replication.plugin.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.support.Maven;
import org.replication.plugin.support.Study;

/** Fetching through real Maven, from servers on loopback and a repository in a folder. */
class FetchIT {
    private static final String TABLE = FetcherTest.TABLE;
    private static final String PASSWORD = "for-this-test";

    @TempDir
    private Path folder;

    private Study study(String source) {
        return new Study(folder.resolve("study"))
                .manifest("inputs: {x: {file: '{data}/x.csv', " + source + ", " + FetcherTest.SHA256 + "}}");
    }

    @Test
    void downloadsOnlyWhenAskedAndOnline() throws Exception {
        try (Server server = new Server()) {
            server.answerInTurn(Server.ok(TABLE));
            Study study = study("url: '" + server.url("/x.csv") + "'");
            Maven maven = Maven.of(study);
            assertThat(maven.fail("verify").log()).contains("mvn verify -Dreplication.download fetches");
            assertThat(maven.fail("-o", "replication:fetch").log()).contains("Maven is offline");
            assertThat(server.connections()).isZero();
            assertThat(maven.pass("verify", "-Dreplication.download").log())
                    .contains("checksum verified", "1 real input");
            assertThat(study.read("data/x.csv")).isEqualTo(TABLE);
        }
    }

    @Test
    void httpsGoesThroughMavensProxyWithItsPasswordUnlessTheHostIsExempt() throws Exception {
        Path keys = folder.resolve("keys.p12");
        String login = ": Basic " + Base64.getEncoder().encodeToString(("ada:" + PASSWORD).getBytes(UTF_8));
        try (Server origin = new Server(tls(keys).getServerSocketFactory());
                Server proxy = new Server()) {
            origin.answerInTurn(Server.ok(TABLE));
            proxy.answer(request -> request.contains(login)
                    ? Server.TUNNEL + origin.port()
                    : Server.status(407, "Proxy-Authenticate: Basic realm=\"campus\""));
            Study study = study("url: '" + origin.url("/x.csv").replace("http:", "https:") + "'");
            Maven maven = Maven.of(study)
                    .variable(
                            "MAVEN_OPTS",
                            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djavax.net.ssl.trustStore=../keys.p12 -Djavax.net.ssl.trustStorePassword="
                                    + PASSWORD);
            study.write("settings.xml", """
                    <settings><proxies><proxy>
                      <id>campus</id><protocol>http</protocol><host>127.0.0.1</host><port>%d</port>
                      <username>ada</username><password>%s</password><nonProxyHosts>*.example</nonProxyHosts>
                    </proxy></proxies></settings>
                    """.formatted(proxy.port(), PASSWORD));
            maven.pass("-s", "settings.xml", "replication:fetch");
            assertThat(study.read("data/x.csv")).isEqualTo(TABLE);
            assertThat(proxy.requests())
                    .hasSize(2)
                    .allMatch(request -> request.startsWith("CONNECT 127.0.0.1:" + origin.port()));
            assertThat(origin.requests()).singleElement().asString().doesNotContain(login);

            study.delete("data").edit("settings.xml", "*.example", "*.example|127.*");
            maven.pass("-s", "settings.xml", "replication:fetch");
            assertThat(study.read("data/x.csv")).isEqualTo(TABLE);
            assertThat(proxy.requests()).hasSize(2);
        }
    }

    @Test
    void anArtifactComesFromTheProjectsRepositories() throws Exception {
        // A version of its own, since the local repository outlasts the test.
        String version = Long.toString(System.currentTimeMillis());
        Path shelf = Files.createDirectories(folder.resolve("repository/org/example/census/" + version));
        FetcherTest.zip(shelf.resolve("census-" + version + "-raw.zip"));
        Study study = study("artifact: 'org.example:census:" + version + ":zip:raw!/tables/x.csv'");
        Maven maven = Maven.of(study);
        study.edit(
                "pom.xml",
                "<build>",
                "<repositories><repository><id>data</id><url>"
                        + folder.resolve("repository").toUri() + "</url></repository></repositories><build>");
        maven.pass("replication:fetch");
        assertThat(study.read("data/x.csv")).isEqualTo(TABLE);
        study.delete("data")
                .edit("replication.yaml", "}}", "}, y: {file: y.zip, artifact: 'org.example:census:0:zip'}}");
        assertThat(maven.fail("-o", "validate", "-Dreplication.download").log())
                .contains("Could not fetch y.zip from org.example:census:0:zip", "offline")
                .doesNotContain("\tat org.");
        assertThat(study.read("data/x.csv")).isEqualTo(TABLE);
    }

    /** Makes a certificate for 127.0.0.1, in a file that serves Maven as its trust store. */
    private static SSLContext tls(Path file) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process making = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=loopback",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        PASSWORD)
                .redirectErrorStream(true)
                .start();
        String said = new String(making.getInputStream().readAllBytes(), UTF_8);
        if (making.waitFor() != 0) {
            throw new IOException(said);
        }
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        return context;
    }
}
