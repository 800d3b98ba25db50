package org.chiral.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Chiral;
import org.chiral.Target;
import org.chiral.cli.internal.console.Console;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Settings;
import picocli.CommandLine.Option;

/** {@code --target}, {@code --infer} and {@code --plugin}: the flags that set up a {@link Configuration}. */
public final class CheckerOptions {
    @Option(names = "--infer", description = "Fill in missing annotations by inference before checking.")
    private boolean infer;

    @Option(
            names = "--target",
            paramLabel = "CORE",
            description = "The core that a .lam program is embedded into: l (the default) or lnl.")
    private Target target = Target.L;

    @Option(names = "--plugin", paramLabel = "JAR", description = "Load your own embeddings. May be repeated.")
    private List<String> plugins = new ArrayList<>();

    /** Loads the plug-ins each time it is called. */
    public Configuration configuration(Console console) {
        Chiral chiral = new Chiral();
        for (String plugin : plugins) {
            chiral = Plugins.add(chiral, plugin, console.path(plugin));
        }
        return new Configuration(
                plugins.isEmpty() ? Disciplines.BUILT_IN : Disciplines.of(chiral.disciplines()),
                new Settings(target, infer));
    }
}
