package org.replication.resilience.preprocess;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.StepException;

/** Version 2 of the World Bank's Indicators API, which answers with pages of the form {@code [header, rows]}. */
final class WorldBankApi {
    private static final int PAGE_SIZE = 10_000;
    private static final int ATTEMPTS = 3;
    private static final int TIMEOUT_MILLIS = 120_000;
    private static final JsonFactory JSON = new JsonFactory();

    /** @param iso3 empty for some aggregates */
    record Observation(String country, String iso3, String year, double value) {}

    private record Page(int number, int pages, int total, List<Observation> rows) {}

    private final String root;
    private final Duration pause;

    /** @param pause how long to wait before asking a busy server again */
    WorldBankApi(String root, Duration pause) {
        if (!root.matches("https?://[\\w.:\\[\\]/~-]+")) {
            throw new StepException("The parameter worldBankApi is \"" + root + "\", but must be a web address such as"
                    + " https://api.worldbank.org/v2.");
        }
        this.root = root.replaceFirst("/+$", "");
        this.pause = pause;
    }

    /** Every observation of a series; an empty value is NaN. */
    List<Observation> series(String code) throws InterruptedException {
        Page first = page(code, 1);
        List<Observation> rows = new ArrayList<>(first.rows());
        for (int number = 2; number <= first.pages(); number++) {
            Page page = page(code, number);
            if (page.number() != number || page.total() != first.total()) {
                throw failure(code, "the series changed between its pages");
            }
            rows.addAll(page.rows());
        }
        if (rows.size() != first.total()) {
            throw failure(code, "it announced " + first.total() + " rows and sent " + rows.size());
        }
        if (rows.stream().allMatch(row -> Double.isNaN(row.value()))) {
            throw failure(code, "the series has no values");
        }
        return rows;
    }

    private Page page(String code, int number) throws InterruptedException {
        // ASPIRE is a database of its own; the others are in the World Development Indicators.
        int source = code.startsWith("per_") ? 29 : 2;
        String address = root + "/country/all/indicator/" + code + "?format=json&source=" + source + "&per_page="
                + PAGE_SIZE + "&page=" + number;
        for (int attempt = 1; ; attempt++) {
            try {
                return parse(code, fetch(code, address));
            } catch (JsonProcessingException | NumberFormatException e) {
                throw failure(code, "its reply is not the JSON that the API documents");
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    throw failure(code, "no answer in " + ATTEMPTS + " attempts (" + e.getMessage() + ")");
                }
                Thread.sleep(pause.toMillis() * attempt);
            }
        }
    }

    /** Throws IOException where another attempt may help. */
    private byte[] fetch(String code, String address) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address).toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty("Accept", "application/json");
        int status = connection.getResponseCode();
        try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            byte[] body = in == null ? new byte[0] : in.readAllBytes();
            if (status == 429 || status >= 500) {
                throw new IOException("HTTP " + status);
            }
            if (status != 200 && !new String(body, StandardCharsets.UTF_8).contains("\"message\"")) {
                throw failure(code, "HTTP " + status);
            }
            if (body.length < connection.getContentLengthLong()) {
                throw new IOException("the reply was cut short");
            }
            return body;
        }
    }

    private Page parse(String code, byte[] body) throws IOException {
        try (JsonParser json = JSON.createParser(body)) {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                json.nextToken();
            }
            Map<String, String> header = fields(json);
            if (header.containsKey("message.id")) {
                // The API reports its errors with status 200.
                throw failure(
                        code,
                        "error " + header.get("message.id") + ", " + header.get("message.key") + ": "
                                + header.get("message.value"));
            }
            List<Observation> rows = new ArrayList<>();
            if (json.nextToken() == JsonToken.START_ARRAY) {
                while (json.nextToken() == JsonToken.START_OBJECT) {
                    rows.add(observation(fields(json)));
                }
            }
            return new Page(count(header, "page"), count(header, "pages"), count(header, "total"), rows);
        }
    }

    private static Observation observation(Map<String, String> row) {
        String iso3 = row.getOrDefault("countryiso3code", "");
        String id = row.getOrDefault("country.id", "");
        String value = row.getOrDefault("value", "");
        return new Observation(
                row.getOrDefault("country.value", ""),
                iso3.isEmpty() && id.length() == 3 ? id : iso3,
                row.getOrDefault("date", ""),
                value.isEmpty() ? Double.NaN : Double.parseDouble(value));
    }

    /** Counts come as numbers in some replies and as strings in others. */
    private static int count(Map<String, String> header, String name) {
        return Integer.parseInt(header.getOrDefault(name, ""));
    }

    /** The value at the parser, flattened: nested names are joined by dots, and nulls are left out. */
    private static Map<String, String> fields(JsonParser json) throws IOException {
        Map<String, String> fields = new HashMap<>();
        flatten(json, "", fields);
        return fields;
    }

    private static void flatten(JsonParser json, String path, Map<String, String> fields) throws IOException {
        if (json.hasToken(JsonToken.START_OBJECT)) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = path.isEmpty() ? json.currentName() : path + "." + json.currentName();
                json.nextToken();
                flatten(json, name, fields);
            }
        } else if (json.hasToken(JsonToken.START_ARRAY)) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                flatten(json, path, fields);
            }
        } else if (json.hasCurrentToken() && !json.hasToken(JsonToken.VALUE_NULL)) {
            fields.putIfAbsent(path, json.getText());
        }
    }

    private StepException failure(String code, String reason) {
        return new StepException("Could not refresh " + code + " from " + root + ": " + reason + ". Try again later,"
                + " or leave out the parameter refresh to use the series as the authors stored them.");
    }
}
