package org.replication.plugin.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import javax.net.ServerSocketFactory;

/** A server or proxy on loopback that answers with the very bytes that a test gives it, well-formed or not. */
final class Server implements AutoCloseable {
    /** Ends an answer after which the server says nothing more, but does not hang up. */
    static final String SILENCE = "\0silence";

    /** Followed by the port of another of these servers, it is the answer that opens a tunnel to it. */
    static final String TUNNEL = "\0tunnel";

    private final ServerSocket socket;
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final AtomicInteger connections = new AtomicInteger();
    private volatile UnaryOperator<String> answers = request -> status(404, "");

    Server() throws IOException {
        this(ServerSocketFactory.getDefault());
    }

    Server(ServerSocketFactory sockets) throws IOException {
        socket = sockets.createServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
        inBackground(() -> {
            while (!socket.isClosed()) {
                Socket client = socket.accept();
                connections.incrementAndGet();
                inBackground(() -> serve(client));
            }
        });
    }

    static String ok(String body) {
        return head(200, "Content-Length: " + body.length() + "\r\n") + body;
    }

    static String status(int code, String header) {
        return head(code, "Content-Length: 0\r\n" + (header.isEmpty() ? "" : header + "\r\n"));
    }

    static String head(int code, String headers) {
        return "HTTP/1.1 " + code + " X\r\nConnection: close\r\n" + headers + "\r\n";
    }

    void answer(UnaryOperator<String> fromRequest) {
        answers = fromRequest;
    }

    /** Gives these in turn, and then the last again and again. */
    void answerInTurn(String... each) {
        AtomicInteger turn = new AtomicInteger();
        answer(request -> each[Math.min(turn.getAndIncrement(), each.length - 1)]);
    }

    int port() {
        return socket.getLocalPort();
    }

    String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    /** With their headers. */
    List<String> requests() {
        return requests;
    }

    int connections() {
        return connections.get();
    }

    private void serve(Socket client) throws IOException {
        try (client) {
            InputStream in = client.getInputStream();
            StringBuilder request = new StringBuilder();
            while (request.indexOf("\r\n\r\n") < 0) {
                int next = in.read();
                if (next < 0) {
                    return;
                }
                request.append((char) next);
            }
            requests.add(request.toString());
            String answer = answers.apply(request.toString());
            if (answer.startsWith(TUNNEL)) {
                tunnel(client, Integer.parseInt(answer.substring(TUNNEL.length())));
                return;
            }
            client.getOutputStream().write(answer.replace(SILENCE, "").getBytes(ISO_8859_1));
            if (answer.endsWith(SILENCE)) {
                in.readAllBytes();
            }
        }
    }

    private void tunnel(Socket client, int port) throws IOException {
        try (Socket origin = new Socket(socket.getInetAddress(), port)) {
            client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(ISO_8859_1));
            inBackground(() -> client.getInputStream().transferTo(origin.getOutputStream()));
            origin.getInputStream().transferTo(client.getOutputStream());
        }
    }

    private interface Talk {
        void run() throws IOException;
    }

    private static void inBackground(Talk talk) {
        Thread thread = new Thread(() -> {
            try {
                talk.run();
            } catch (IOException hungUp) {
                // Either side may end the talk at any time.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
