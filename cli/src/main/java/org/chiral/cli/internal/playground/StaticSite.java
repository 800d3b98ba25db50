package org.chiral.cli.internal.playground;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Failure;

/** The playground's files by name, in memory. They are all in one folder. */
public record StaticSite(Map<String, byte[]> files) {
    /** By these, a folder is known to hold an earlier playground. */
    private static final String[] OWN_FILES = {"worker.js", "licences.txt"};

    public static StaticSite read(Path folder) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.toList()) {
                files.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        return new StaticSite(files);
    }

    public static void requireNode(Console console) {
        if (Stream.of(console.variable("PATH").split(File.pathSeparator))
                .noneMatch(folder -> new File(folder, "npm").isFile())) {
            throw new Failure("building the playground needs Node.js, 20 or later, and npm is not on the PATH");
        }
    }

    /** Writing the site must not replace a page of the user's own. */
    public static void requireRoom(String name, Path folder) {
        if (!Files.exists(folder) || Stream.of(OWN_FILES).allMatch(file -> Files.exists(folder.resolve(file)))) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new Failure(name + ": this is not a folder");
        }
        try (Stream<Path> listed = Files.list(folder)) {
            if (listed.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
                throw new Failure(name + ": this folder holds other files; name a new or an empty one");
            }
        } catch (IOException e) {
            throw Failure.of(name, e);
        }
    }

    public void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
    }
}
