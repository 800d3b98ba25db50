package org.chiral.ide.internal.lsp;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/** Lets a message reach the server only between {@code initialize} and {@code shutdown}, and only if it is served. */
final class LifeCycle implements Endpoint {
    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Endpoint server;
    private final Set<String> served;
    private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
    private volatile Phase phase = Phase.NEW;

    LifeCycle(ChiralServer server) {
        this.server = ServiceEndpoints.toEndpoint(server);
        this.served = ServiceEndpoints.getSupportedMethods(ChiralServer.class).keySet();
        server.orphaned().thenRun(this::exit);
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
        if (phase == Phase.SHUT_DOWN) {
            return refused(ResponseErrorCode.InvalidRequest, "the server has been shut down");
        }
        if (method.equals("initialize")) {
            if (phase == Phase.RUNNING) {
                return refused(ResponseErrorCode.InvalidRequest, "the server is already initialized");
            }
            CompletableFuture<?> answer = server.request(method, params);
            phase = Phase.RUNNING;
            return answer;
        }
        if (phase == Phase.NEW) {
            return refused(ResponseErrorCode.ServerNotInitialized, "the first request must be `initialize`");
        }
        if (method.equals("shutdown")) {
            phase = Phase.SHUT_DOWN;
            return CompletableFuture.completedFuture(null);
        }
        return served.contains(method)
                ? server.request(method, params)
                : refused(ResponseErrorCode.MethodNotFound, "the server has no method `" + method + "`");
    }

    /** A notification has no answer, so one that is out of place or unknown is dropped. */
    @Override
    public void notify(String method, @Nullable Object params) {
        if (method.equals("exit")) {
            exit();
        } else if (phase == Phase.RUNNING && served.contains(method)) {
            server.notify(method, params);
        }
    }

    void exit() {
        exited.complete(phase == Phase.SHUT_DOWN);
    }

    /** Waits for the end, and tells whether the client asked for a shutdown first. */
    boolean awaitExit() {
        return exited.join();
    }

    private static CompletableFuture<?> refused(ResponseErrorCode code, String reason) {
        return CompletableFuture.failedFuture(LspAnswers.error(code, reason));
    }
}
