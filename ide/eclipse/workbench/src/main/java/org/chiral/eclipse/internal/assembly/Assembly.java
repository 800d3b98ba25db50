package org.chiral.eclipse.internal.assembly;

import java.io.IOException;
import java.nio.file.Path;

/** The last step of the build: leaves {@code update-site} and {@code workbench} in the build folder. */
public final class Assembly {
    private Assembly() {}

    /** Takes the folder of Eclipse's jars, the folder of p2 descriptions, and the build folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path jars = Path.of(arguments[0]).normalize();
        Path descriptions = Path.of(arguments[1]);
        Path build = Path.of(arguments[2]);

        EclipsePlatform platform =
                EclipsePlatform.prepare(jars, descriptions.resolve("workbench.product"), build.resolve("platform"));
        Path site = build.resolve("update-site");
        UpdateSite.publish(platform.tools(), descriptions, build.resolve("feature"), site);
        Installation.install(platform, site, build.resolve("workbench"));
    }
}
