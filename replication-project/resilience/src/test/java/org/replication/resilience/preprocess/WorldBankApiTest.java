package org.replication.resilience.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replication.resilience.preprocess.FakeWorldBank.page;
import static org.replication.resilience.preprocess.FakeWorldBank.row;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.api.FolderContext;
import org.replication.api.StepException;
import org.replication.resilience.preprocess.FakeWorldBank.Reply;
import org.replication.resilience.preprocess.WorldBankApi.Observation;

class WorldBankApiTest {
    private static final String HAITI = row("Haiti", "HT", "HTI", "2023", "1.5E2");

    @Test
    void readsEveryPageAndKeepsEmptyValuesEmpty() throws Exception {
        Reply first =
                page(1, 2, 4, row("High income", "XD", "", "2010-20W", "7"), row("Haiti", "HT", "HTI", "2024", "null"));
        Reply second = page(2, 2, 4, HAITI, row("Côte d'Ivoire", "CIV", "", "2018", "\"10.9\""));
        try (FakeWorldBank bank = new FakeWorldBank((series, page) -> page == 1 ? first : second)) {
            assertThat(fetch(bank, "per_allsp.adq_q1_tot"))
                    .containsExactly(
                            new Observation("High income", "", "2010-20W", 7),
                            new Observation("Haiti", "HTI", "2024", Double.NaN),
                            new Observation("Haiti", "HTI", "2023", 150),
                            new Observation("Côte d'Ivoire", "CIV", "2018", 10.9));
            assertThat(bank.requests).hasSize(2).allMatch(request -> request.contains("format=json&source=29"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | [{"message":[{"id":"120","key":"Invalid value","value":"Not valid"}]}] | error 120, Invalid value: Not valid
            400 | [{"message":[{"id":"175","key":"Invalid format","value":"Archived"}]}] | error 175
            200 | [{"page":0,"pages":0,"per_page":0,"total":0},null]                     | the series has no values
            200 | [{"page":1,"pages":1,"total":3},[]]                                    | announced 3 rows and sent 0
            200 | [{"page":1,"pages":2,"total":3},[]]                                    | changed between its pages
            200 | [{"page":1,"pages":1,"total":3},[{"value":1                            | not the JSON
            200 | <html>Maintenance</html>                                               | not the JSON
            404 | Not found                                                              | HTTP 404
            503 | Busy                                                                   | no answer in 3 attempts (HTTP 503)
            """)
    void saysWhatWentWrong(int status, String body, String reason) throws Exception {
        try (FakeWorldBank bank = new FakeWorldBank((series, page) -> new Reply(status, body))) {
            assertThatThrownBy(() -> fetch(bank, "SP.POP.TOTL"))
                    .isInstanceOf(StepException.class)
                    .hasMessageContaining("Could not refresh SP.POP.TOTL")
                    .hasMessageContaining(reason);
        }
    }

    @Test
    void asksABusyServerAgain() throws Exception {
        AtomicInteger calls = new AtomicInteger();
        try (FakeWorldBank bank = new FakeWorldBank(
                (series, page) -> calls.incrementAndGet() == 1 ? new Reply(429, "Slow down") : page(1, 1, 1, HAITI))) {
            assertThat(fetch(bank, "SP.POP.TOTL")).hasSize(1);
        }
    }

    @Test
    void opensNoConnectionUnlessDownloadsAreAllowed(@TempDir Path folder) throws Exception {
        try (FakeWorldBank bank = new FakeWorldBank((series, page) -> page(1, 1, 1, HAITI))) {
            FolderContext context =
                    new FolderContext(folder).withParam("recompute", "true").withParam("worldBankApi", bank.address());

            assertThatThrownBy(() -> new RefreshWorldBank().run(context))
                    .hasMessageContaining("-Dreplication.download");
            assertThat(bank.requests).isEmpty();
        }
    }

    private static List<Observation> fetch(FakeWorldBank bank, String series) throws InterruptedException {
        return new WorldBankApi(bank.address(), Duration.ZERO).series(series);
    }
}
