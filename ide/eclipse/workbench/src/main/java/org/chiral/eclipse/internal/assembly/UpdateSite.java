package org.chiral.eclipse.internal.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The p2 repository from which any Eclipse installs Chiral. */
final class UpdateSite {
    static final String FEATURE = "org.chiral.feature";

    private UpdateSite() {}

    /** Publishes the two bundles in {@code source/plugins}, with their feature and its category. */
    static void publish(P2Tools tools, Path descriptions, Path source, Path site)
            throws IOException, InterruptedException {
        Path feature = Folders.fresh(source.resolve("features").resolve(FEATURE));
        Files.copy(descriptions.resolve("feature.xml"), feature.resolve("feature.xml"));
        tools.publish(source, Folders.fresh(site), "Chiral");
        tools.run(
                "publisher.CategoryPublisher",
                "-metadataRepository " + P2Tools.location(site),
                "-categoryDefinition " + P2Tools.location(descriptions.resolve("category.xml")),
                "-categoryQualifier org.chiral");
    }
}
