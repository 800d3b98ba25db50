package org.chiral.ide.internal.lsp;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.chiral.core.internal.DeepStack;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;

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
        Module services = binder -> bind(binder, threads);
        ChiralServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(services))
                .getInstance(ChiralServer.class);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, messages -> messages);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.submit(() -> {
            try {
                return listening.get();
            } finally {
                server.exit();
            }
        });
        return server.exited().join();
    }

    /** With no workspace, no language's injector has to be made before the first diagnostics. */
    private static void bind(Binder binder, ExecutorService threads) {
        binder.bind(ExecutorService.class).toInstance(threads);
        binder.bind(IResourceServiceProvider.Registry.class).toInstance(new ResourceServiceProviderRegistryImpl());
    }
}
