package org.chiral.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.lsp.Client.await;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LifeCycleTest {
    /** Its check outlasts the messages that follow it. */
    private static final String SLOW = "eval 1 ".repeat(30_000);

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
        try (Wire wire = Wire.initialized("{}")) {
            wire.open("untitled:1", SLOW);
            wire.send(symbols(2, "untitled:1"), "'method':'$/cancelRequest','params':{'id':2}");

            assertThat(wire.receive()).contains("'id':2", "-32800");
            assertThat(wire.receive()).contains("publishDiagnostics", "'diagnostics':[]");
            wire.server.getOutputStream().close();
            assertThat(wire.server.getInputStream().readAllBytes()).isEmpty();
            assertThat(wire.server.waitFor()).isOne();
        }
    }

    @Test
    void anEditMakesStaleOnlyTheRequestsAboutItsOwnFile() throws Exception {
        try (Wire wire = Wire.initialized("{}")) {
            wire.open("untitled:edited", SLOW);
            wire.send(symbols(2, "untitled:edited"), Wire.change("untitled:edited", "eval 2"));
            assertThat(wire.await("'id':2")).contains("'code':-32801");

            wire.open("untitled:kept", SLOW);
            wire.send(symbols(3, "untitled:kept"));
            wire.open("untitled:other", "eval 1");
            wire.send(
                    Wire.change("untitled:other", "eval 2"),
                    "'method':'textDocument/didClose','params':{'textDocument':{'uri':'untitled:other'}}");
            assertThat(wire.await("'id':3")).contains("'result':[{", "'eval 30000'");
            assertThat(wire.log()).isEmpty();
        }
    }

    @Test
    void aRequestOutOfPlaceOrUnknownGetsItsCodeAndNoStackTrace() throws Exception {
        try (Wire wire = new Wire()) {
            wire.open("untitled:early", "eval oops");
            assertThat(wire.ask(symbols(1, "untitled:early"))).contains("'code':-32002");
            assertThat(wire.ask("'id':2,'method':'shutdown'")).contains("'code':-32002");

            String initialize = "'id':3,'method':'initialize','params':{'capabilities':{}}";
            assertThat(wire.ask(initialize)).contains("'capabilities'");
            assertThat(wire.ask(initialize)).contains("'code':-32600");
            assertThat(wire.ask(symbols(4, "untitled:early"))).contains("'result':null");
            for (String method : List.of("nonsense", "$/nonsense", "textDocument/codeLens", "workspace/symbol")) {
                wire.send("'method':'" + method + "','params':{}");
                assertThat(wire.ask("'id':5,'method':'" + method + "','params':{}"))
                        .endsWith("'error':{'code':-32601,'message':'the server has no method `" + method + "`'}}");
            }

            assertThat(wire.ask("'id':6,'method':'shutdown'")).contains("'result':null");
            wire.open("untitled:late", "eval oops");
            assertThat(wire.ask(symbols(7, "untitled:late"))).contains("'code':-32600");
            wire.send("'method':'exit'");
            assertThat(wire.server.waitFor()).isZero();
            assertThat(wire.log()).isEmpty();
        }
    }

    private static String symbols(int id, String uri) {
        return "'id':" + id + ",'method':'textDocument/documentSymbol','params':{'textDocument':{'uri':'" + uri + "'}}";
    }
}
