package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.net.BindException;
import java.util.concurrent.CountDownLatch;
import org.chiral.cli.internal.checkout.Buildable;
import org.chiral.cli.internal.checkout.Checkout;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.playground.SiteServer;
import org.chiral.cli.internal.playground.StaticSite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chiral playground}. */
@Command(
        name = "playground",
        header = "Serve the playground, which runs Chiral in a browser, or write it for a web host.",
        description = "The first call builds it, with Maven and Node.js. It is served to this machine only.",
        footer = {"  chiral playground", "  chiral playground --output ~/public_html/chiral"})
public final class PlaygroundCommand extends Subcommand {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--output", paramLabel = "FOLDER", description = "Write the site there, and serve nothing.")
    private @Nullable String output;

    /** Always the same, so that a link still works after a restart. */
    @Option(names = "--port", paramLabel = "N", description = "8417 by default; 0 is any free port.")
    private int port = 8417;

    @Override
    public Exit run(Console console) throws IOException {
        // Everything that can be refused is refused before anything is built.
        if (port < 0 || port > LAST_PORT) {
            throw new Failure("--port takes a number from 0 to " + LAST_PORT);
        }
        if (output != null) {
            StaticSite.requireRoom(output, console.path(output));
        }
        Checkout checkout = Checkout.find(Buildable.PLAYGROUND);
        if (!checkout.isCurrent()) {
            StaticSite.requireNode(console);
        }
        try {
            StaticSite site = StaticSite.read(checkout.assembled(console));
            if (output == null) {
                serve(site, console);
            } else {
                write(site, output, console);
            }
            return Exit.OK;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Exit.FAILED;
        }
    }

    private void serve(StaticSite site, Console console) throws IOException, InterruptedException {
        try (SiteServer server = new SiteServer(site, port)) {
            console.out().println("The playground is at " + server.address() + " until you press Ctrl-C.");
            console.out().flush();
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new Failure("port " + port + ": " + Failure.reason(e) + "; choose another with --port");
        }
    }

    private static void write(StaticSite site, String folder, Console console) {
        try {
            site.write(console.path(folder));
        } catch (IOException e) {
            throw Failure.of(folder, e);
        }
        console.out().println("The playground is in " + folder + ". Put its files on any web host.");
    }
}
