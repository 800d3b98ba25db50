package org.chiral.eclipse.internal.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Eclipse's themes need Batik's CSS parser as a bundle. Maven Central has it only as plain jars, merged here. */
final class BatikBundle {
    private BatikBundle() {}

    static void merge(List<Path> jars, Path bundle) throws IOException {
        Set<String> written = new HashSet<>(Set.of("META-INF/MANIFEST.MF"));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(bundle), manifest())) {
            for (Path jar : jars) {
                try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
                    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                        if (written.add(entry.getName())) {
                            out.putNextEntry(new ZipEntry(entry.getName()));
                            in.transferTo(out);
                        }
                    }
                }
            }
        }
    }

    private static Manifest manifest() {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.apache.batik.css");
        headers.putValue("Bundle-Version", "1.19.0");
        headers.putValue("Import-Package", "org.w3c.dom");
        headers.putValue(
                "Export-Package",
                "org.apache.batik.css.parser,org.w3c.css.sac;version=1.3.0,org.w3c.css.sac.helpers;version=1.3.0");
        return manifest;
    }
}
