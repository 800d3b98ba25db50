package org.chiral.eclipse.internal.assembly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;

/** A jar with an OSGi name. */
record Bundle(String name, Path jar) {
    static final String LAUNCHER = "org.eclipse.equinox.launcher";

    /** Empty for a plain jar. */
    static Optional<Bundle> of(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            return Optional.ofNullable(file.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
                    .map(header -> new Bundle(header.split(";")[0].strip(), jar));
        }
    }

    static List<Bundle> in(Path folder) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Folders.jars(folder)) {
            of(jar).ifPresent(bundles::add);
        }
        return bundles;
    }

    static Bundle named(String name, List<Bundle> bundles) {
        return bundles.stream()
                .filter(bundle -> bundle.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the bundle " + name + " is missing"));
    }
}
