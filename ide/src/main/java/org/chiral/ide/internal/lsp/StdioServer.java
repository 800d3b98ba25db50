package org.chiral.ide.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.chiral.core.internal.DeepStack;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.services.LanguageClient;

/** Runs the language server on a pair of streams. */
public final class StdioServer {
    private StdioServer() {}

    /**
     * Serves until the client says {@code exit}, closes the stream or dies.
     *
     * @return whether the client asked for a shutdown first
     */
    public static boolean serve(InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool(DeepStack::newThread);
        ChiralServer server = new ChiralServer(threads);
        LifeCycle lifeCycle = new LifeCycle(server);
        Launcher<LanguageClient> launcher = new Launcher.Builder<LanguageClient>() {
            @Override
            protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
                RemoteEndpoint remote = new RemoteEndpoint(new StreamMessageConsumer(out, json), lifeCycle);
                remote.setJsonHandler(json);
                return remote;
            }
        }.setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(threads)
                .create();
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.submit(() -> {
            try {
                return listening.get();
            } finally {
                lifeCycle.exit();
            }
        });
        return lifeCycle.awaitExit();
    }
}
