package org.replication.resilience.preprocess;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;

/** A server on loopback that answers in the shapes of the World Bank's Indicators API. */
public final class FakeWorldBank implements AutoCloseable {
    public record Reply(int status, String body) {}

    final List<String> requests = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    /** @param replies by series and page number */
    public FakeWorldBank(BiFunction<String, Integer, Reply> replies) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/v2/country/all/indicator/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            String series = exchange.getRequestURI().getPath().replaceFirst(".*/", "");
            int page = Integer.parseInt(exchange.getRequestURI().getQuery().replaceFirst(".*&page=", ""));
            Reply reply = replies.apply(series, page);
            byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(reply.status(), body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/v2";
    }

    public static Reply page(int page, int pages, int total, String... rows) {
        return new Reply(
                200,
                "[{\"page\":" + page + ",\"pages\":" + pages + ",\"per_page\":\"2\",\"total\":" + total + "},["
                        + String.join(",", rows) + "]]");
    }

    public static String row(String name, String id, String iso3, String year, String value) {
        return "{\"indicator\":{\"id\":\"X\",\"value\":\"A series\"},\"country\":{\"id\":\"" + id + "\",\"value\":\""
                + name + "\"},\"countryiso3code\":\"" + iso3 + "\",\"date\":\"" + year + "\",\"value\":" + value
                + ",\"unit\":\"\",\"obs_status\":\"\",\"decimal\":0}";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
