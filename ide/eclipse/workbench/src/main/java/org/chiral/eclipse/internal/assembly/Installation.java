package org.chiral.eclipse.internal.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The workbench: the platform's product, and Chiral from the update site, installed by p2's director. */
public final class Installation {
    /**
     * Stands in for the native launcher, which Maven Central lacks: {@code java @workbench.args} in the installation
     * starts it. It is written last, so it also marks the installation as complete.
     */
    public static final String ARGUMENTS = "workbench.args";

    private Installation() {}

    static void install(EclipsePlatform platform, Path site, Path folder) throws IOException, InterruptedException {
        TargetMachine environment = platform.environment();
        platform.tools()
                .run(
                        "director",
                        "-repository " + listed(platform.repository()) + "," + listed(site),
                        "-installIU " + EclipsePlatform.PRODUCT + "," + UpdateSite.FEATURE + ".feature.group",
                        "-destination " + Folders.fresh(folder),
                        "-profile Chiral",
                        "-p2.ws " + environment.windowSystem(),
                        "-p2.os " + environment.system(),
                        "-p2.arch " + environment.processor(),
                        "-roaming");
        Path launcher = Bundle.named(Bundle.LAUNCHER, Bundle.in(folder.resolve("plugins")))
                .jar();
        List<String> arguments = new ArrayList<>(environment.javaOptions());
        arguments.addAll(List.of(
                "-XX:MaxRAMPercentage=75",
                "-Dfile.encoding=UTF-8",
                "-jar",
                "plugins/" + launcher.getFileName(),
                "-nosplash"));
        Files.write(folder.resolve(ARGUMENTS), arguments);
    }

    /** The director splits its list of repositories at commas. */
    private static String listed(Path repository) {
        return repository.toUri().toString().replace(",", "%2C");
    }
}
