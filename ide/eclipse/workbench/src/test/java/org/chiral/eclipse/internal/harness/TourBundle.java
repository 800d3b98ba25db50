package org.chiral.eclipse.internal.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.chiral.eclipse.internal.assembly.Folders;

/** Adds the tour, with JUnit, to a copy of an installation's configuration. The installation itself is not touched. */
final class TourBundle {
    private static final String NAME = "org.chiral.tour";
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final String REQUIRED =
            "org.eclipse.core.filesystem,org.eclipse.core.resources,org.eclipse.core.runtime,"
                    + "org.eclipse.e4.ui.css.swt.theme,org.eclipse.jface.text,org.eclipse.ui,org.eclipse.ui.editors,"
                    + "org.eclipse.ui.ide,org.eclipse.ui.views,org.eclipse.ui.workbench.texteditor";

    private TourBundle() {}

    /** Returns the new configuration, which is made under a folder. */
    static Path configure(Path installation, Path classes, Path libraries, Path folder) throws IOException {
        Path bundle = folder.resolve(NAME + ".jar");
        pack(classes, Folders.jars(libraries), bundle);
        Path original = installation.resolve("configuration");
        Path configuration = folder.resolve("configuration");
        Files.createDirectories(configuration.resolve(BUNDLES).getParent());
        Files.copy(original.resolve("config.ini"), configuration.resolve("config.ini"));
        String location = slashed(installation.relativize(bundle));
        Files.writeString(
                configuration.resolve(BUNDLES),
                Files.readString(original.resolve(BUNDLES)) + NAME + ",1.0.0," + location + ",4,false\n");
        return configuration;
    }

    private static void pack(Path classes, List<Path> libraries, Path bundle) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(bundle), manifest(libraries));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(slashed(classes.relativize(file))));
                Files.copy(file, out);
            }
            for (Path library : libraries) {
                out.putNextEntry(new ZipEntry(library.getFileName().toString()));
                Files.copy(library, out);
            }
        }
    }

    private static Manifest manifest(List<Path> libraries) {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", NAME + ";singleton:=true");
        headers.putValue("Bundle-Version", "1.0.0");
        headers.putValue("Require-Bundle", REQUIRED);
        headers.putValue(
                "Bundle-ClassPath",
                libraries.stream().map(jar -> jar.getFileName().toString()).collect(Collectors.joining(",", ".,", "")));
        return manifest;
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
