package org.chiral.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A server in a process of its own, spoken to in raw JSON, with {@code '} for {@code "}. */
final class Wire implements AutoCloseable {
    private final Path log = Files.createTempFile("chiral-lsp", ".log");
    final Process server = Client.start(ProcessBuilder.Redirect.to(log.toFile()));

    Wire() throws IOException {}

    static Wire initialized(String capabilities) throws IOException {
        Wire wire = new Wire();
        wire.initialize(capabilities);
        return wire;
    }

    String initialize(String capabilities) throws IOException {
        return ask("'id':1,'method':'initialize','params':{'capabilities':" + capabilities + "}");
    }

    void open(String uri, String text) throws IOException {
        send("'method':'textDocument/didOpen','params':{'textDocument':{'uri':'" + uri
                + "','languageId':'lam','version':1,'text':'" + text + "'}}");
    }

    static String change(String uri, String text) {
        return "'method':'textDocument/didChange','params':{'textDocument':{'uri':'" + uri
                + "','version':2},'contentChanges':[{'text':'" + text + "'}]}";
    }

    /** Takes the fields of each message. */
    void send(String... messages) throws IOException {
        for (String fields : messages) {
            String json = ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"');
            server.getOutputStream()
                    .write(("Content-Length: " + json.length() + "\r\n\r\n" + json)
                            .getBytes(StandardCharsets.US_ASCII));
        }
        server.getOutputStream().flush();
    }

    String receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0 && header.length() < 100) {
            header.append((char) server.getInputStream().read());
        }
        assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
        int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
        return new String(server.getInputStream().readNBytes(length), StandardCharsets.UTF_8).replace('"', '\'');
    }

    /** Sends a message, and gives the very next one that comes. */
    String ask(String fields) throws IOException {
        send(fields);
        return receive();
    }

    /** Passes over messages until one has this part. */
    String await(String part) throws IOException {
        String message = receive();
        while (!message.contains(part)) {
            message = receive();
        }
        return message;
    }

    /** What the server has written to standard error. */
    String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() throws IOException {
        server.destroy();
        server.onExit().join();
        Files.delete(log);
    }
}
