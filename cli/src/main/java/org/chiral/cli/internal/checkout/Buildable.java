package org.chiral.cli.internal.checkout;

import java.util.List;
import java.util.stream.Stream;

/** What a command has Maven build. */
public enum Buildable {
    WORKBENCH(
            "workbench",
            "ide",
            "ide/eclipse/workbench",
            "workbench/workbench.args",
            "the first time downloads Eclipse, about 65 MB",
            modules("ide/eclipse/platform", "ide/eclipse/services", "ide/eclipse/plugin")),
    PLAYGROUND(
            "playground",
            "playground",
            "playground",
            "site/index.html",
            "this takes a minute or two",
            Stream.of("examples", "playground/build.mjs", "playground/package-lock.json"));

    final String title;
    final String command;
    final String module;

    /** The file that is written last, under the module's {@code target}. */
    final String last;

    final String cost;

    /** The files and folders that it is made from. */
    final List<String> sources;

    Buildable(String title, String command, String module, String last, String cost, Stream<String> further) {
        this.title = title;
        this.command = command;
        this.module = module;
        this.last = last;
        this.cost = cost;
        this.sources = Stream.concat(
                        modules(".", "checker", "dsl", "surface", "translation", "semantics", "report", "ide", module),
                        further)
                .toList();
    }

    private static Stream<String> modules(String... modules) {
        return Stream.of(modules).flatMap(module -> Stream.of(module + "/pom.xml", module + "/src/main"));
    }
}
