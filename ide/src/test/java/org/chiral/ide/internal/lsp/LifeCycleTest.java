package org.chiral.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.lsp.Client.await;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LifeCycleTest {
    @Test
    void exitsCleanlyAfterShutdown() throws Exception {
        try (Client client = new Client(ProcessHandle.current().pid())) {
            assertThat(await(client.server.shutdown())).isNull();
            client.server.exit();
            assertThat(client.process.waitFor()).isZero();
        }
    }

    @Test
    void exitsWhenItsClientDies() throws Exception {
        Process editor = Client.start();
        try (Client client = new Client(editor.pid())) {
            editor.destroy();
            assertThat(client.process.waitFor()).isOne();
        } finally {
            editor.destroy();
        }
    }

    @Test
    void writesOnlyMessagesAnswersACancelledRequestAndExitsAtTheEndOfInput() throws Exception {
        Process server = Client.start();
        try {
            String file = "'uri':'untitled:1'";
            send(server, "'id':1,'method':'initialize','params':{'capabilities':{}}");
            send(
                    server,
                    "'method':'textDocument/didOpen','params':{'textDocument':{" + file
                            + ",'languageId':'lam','version':1,'text':'" + "eval 1 ".repeat(30_000) + "'}}");
            send(server, "'id':2,'method':'textDocument/documentSymbol','params':{'textDocument':{" + file + "}}");
            send(server, "'method':'$/cancelRequest','params':{'id':2}");
            InputStream out = server.getInputStream();
            assertThat(receive(out)).contains("\"capabilities\"");
            assertThat(receive(out)).contains("\"id\":2", "-32800");
            assertThat(receive(out)).contains("publishDiagnostics", "\"diagnostics\":[]");
            server.getOutputStream().close();
            assertThat(out.readAllBytes()).isEmpty();
            assertThat(server.waitFor()).isOne();
        } finally {
            server.destroy();
        }
    }

    private static void send(Process server, String fields) throws IOException {
        String json = ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"');
        server.getOutputStream()
                .write(("Content-Length: " + json.length() + "\r\n\r\n" + json).getBytes(StandardCharsets.US_ASCII));
        server.getOutputStream().flush();
    }

    private static String receive(InputStream out) throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0 && header.length() < 100) {
            header.append((char) out.read());
        }
        assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
        return new String(
                out.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), StandardCharsets.UTF_8);
    }
}
