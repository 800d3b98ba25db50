package org.chiral.ide.internal.lsp;

/** The server as a process, as {@code chiral lsp} starts it. */
final class ServerMain {
    private ServerMain() {}

    public static void main(String[] arguments) {
        System.exit(StdioServer.serve(System.in, System.out) ? 0 : 1);
    }
}
