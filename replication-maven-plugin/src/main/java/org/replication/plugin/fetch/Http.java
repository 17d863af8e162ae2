package org.replication.plugin.fetch;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Asks for an address, through Maven's proxies and the server's redirects, and puts refusals into words. */
final class Http {
    private static final int MOST_REDIRECTS = 10;
    private static final long LONGEST_WAIT = 30;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
    private static final String PROXY_LOGIN = "Check its username and password under <proxies> in Maven's settings.xml";

    static {
        // Unlike Maven, Java by default withholds a proxy's password when the address is https. It reads this once.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    private final Remote remote;
    private final Duration silence;

    Http(Remote remote, Duration silence) {
        this.remote = remote;
        this.silence = silence;
    }

    /** An address as a browser shows it, with spaces and accents, is taken too. */
    static URI address(String text) throws NotFetched {
        StringBuilder escaped = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = b > ' ' && "\"<>\\^`{|}".indexOf(b) < 0;
            escaped.append(plain ? String.valueOf((char) b) : String.format(Locale.ROOT, "%%%02X", b & 0xff));
        }
        try {
            return new URI(escaped.toString());
        } catch (URISyntaxException e) {
            throw new NotFetched(text + " is not a valid address (" + e.getReason() + ")");
        }
    }

    /** A connection whose body is the file. What is not {@code pinned} is never taken from https to http. */
    HttpURLConnection open(URI start, boolean pinned) throws NotFetched {
        URI address = start;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            HttpURLConnection connection = ask(address);
            String location = connection.getHeaderField("Location");
            int status = status(connection);
            if (status == HttpURLConnection.HTTP_OK) {
                return connection;
            }
            String retryAfter = String.valueOf(connection.getHeaderField("Retry-After"));
            connection.disconnect();
            if (!REDIRECTS.contains(status) || location == null) {
                throw refusal(status, retryAfter);
            }
            URI next = address.resolve(address(location));
            if (!pinned && "https".equalsIgnoreCase(address.getScheme()) && "http".equalsIgnoreCase(next.getScheme())) {
                throw new NotFetched(
                        "it redirects to the unencrypted " + next + ". Pin the file's sha256 to allow that");
            }
            address = next;
        }
        throw new NotFetched("it redirects more than " + MOST_REDIRECTS + " times, as a login page may");
    }

    private HttpURLConnection ask(URI address) throws NotFetched {
        if (!String.valueOf(address.getScheme()).matches("(?i)https?")
                || address.getHost() == null
                || address.getPort() > 0xffff) {
            throw new NotFetched("it leads to " + address + ", which is not a web address");
        }
        Optional<Remote.Proxy> proxy = remote.proxyFor(address);
        try {
            HttpURLConnection connection = (HttpURLConnection)
                    (proxy.isEmpty()
                            ? address.toURL().openConnection()
                            : address.toURL()
                                    .openConnection(new Proxy(
                                            Proxy.Type.HTTP,
                                            InetSocketAddress.createUnresolved(
                                                    proxy.get().host(),
                                                    proxy.get().port()))));
            connection.setAuthenticator(new ProxyLogin(proxy));
            connection.setInstanceFollowRedirects(false);
            connection.setUseCaches(false);
            connection.setConnectTimeout((int) silence.toMillis());
            connection.setReadTimeout((int) silence.toMillis());
            connection.setRequestProperty("User-Agent", "replication-maven-plugin");
            connection.setRequestProperty("Accept", "*/*");
            connection.setRequestProperty("Accept-Encoding", "identity");
            connection.getResponseCode();
            return connection;
        } catch (IOException e) {
            throw unreachable(e, address, proxy);
        }
    }

    private static int status(HttpURLConnection answered) throws NotFetched {
        try {
            return answered.getResponseCode();
        } catch (IOException e) {
            throw new NotFetched("the server's answer broke off", NotFetched.Outlook.PASSING, 0);
        }
    }

    private NotFetched unreachable(IOException cause, URI address, Optional<Remote.Proxy> proxy) {
        String detail = String.valueOf(cause.getMessage());
        if (proxy.isPresent() && detail.contains(" 407")) {
            return refusal(HttpURLConnection.HTTP_PROXY_AUTH, "");
        }
        if (cause instanceof SSLHandshakeException && detail.matches("(?is).*(PKIX|certificate|subject alt).*")) {
            return new NotFetched("Java does not trust the certificate of " + address.getHost() + " (" + detail + ")");
        }
        String why = cause instanceof UnknownHostException
                ? "no such host"
                : cause instanceof SocketTimeoutException ? "no answer in " + silence.toSeconds() + " s" : detail;
        return new NotFetched(
                address.getHost() + " cannot be reached"
                        + proxy.map(through -> " through the proxy " + through).orElse("") + " (" + why
                        + "). Check the network, and <proxies> in Maven's settings.xml",
                NotFetched.Outlook.UNREACHABLE,
                0);
    }

    private static NotFetched refusal(int status, String retryAfter) {
        if (PASSING.contains(status)) {
            long wait = retryAfter.matches("\\d{1,9}") ? Math.min(LONGEST_WAIT, Long.parseLong(retryAfter)) : 0;
            return new NotFetched(
                    "the server is busy or out of order (HTTP " + status + "). Try later",
                    NotFetched.Outlook.PASSING,
                    wait);
        }
        return new NotFetched(
                switch (status) {
                    case 401, 403 -> "the server refuses it (HTTP " + status + "). Try it in a browser";
                    case 404, 410 -> "the server has no such file (HTTP " + status + ")";
                    case 407 -> "the proxy refuses to let Maven through (HTTP 407). " + PROXY_LOGIN;
                    default -> "the server answers with HTTP " + status + " in place of the file";
                });
    }

    /** Gives the password to the proxy alone, and once, so that a wrong one does not lock the account. */
    private static final class ProxyLogin extends Authenticator {
        private final Optional<Remote.Proxy> proxy;
        private boolean given;

        ProxyLogin(Optional<Remote.Proxy> proxy) {
            this.proxy = proxy.filter(some -> !some.user().isEmpty());
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            if (given || proxy.isEmpty() || getRequestorType() != RequestorType.PROXY) {
                return null;
            }
            given = true;
            return new PasswordAuthentication(
                    proxy.get().user(), proxy.get().password().toCharArray());
        }
    }
}
