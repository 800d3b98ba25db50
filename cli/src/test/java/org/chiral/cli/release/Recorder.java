package org.chiral.cli.release;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Records the release whose jar is on the class path. It overwrites nothing, and the tests find new records by their names.
 * If the file formats have grown, put files with the new forms in {@code format-2}, and the calls to record in its
 * {@code calls.txt}; otherwise leave out the last argument. At the release's commit:
 *
 * <pre>
 * mvn -pl cli -am package -DskipTests
 * java -cp cli/target/test-classes:cli/target/chiral.jar org.chiral.cli.release.Recorder \
 *   cli/target/chiral.jar cli/src/test/released/0.2.0.api cli/src/test/released/format-2
 * </pre>
 */
final class Recorder {
    private Recorder() {}

    /** Takes the jar, the listing to write, and any folders whose calls are to be answered. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path jar = Path.of(arguments[0]).toAbsolutePath();
        Files.write(Path.of(arguments[1]), Listing.of(classes(jar)).lines(), StandardOpenOption.CREATE_NEW);
        for (String name : List.of(arguments).subList(2, arguments.length)) {
            Path folder = Path.of(name);
            Files.write(folder.resolve("answers.txt"), answers(jar, folder), StandardOpenOption.CREATE_NEW);
        }
    }

    private static List<Class<?>> classes(Path jar) throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (String entry : zip.stream().map(ZipEntry::getName).toList()) {
                if (entry.matches("org/chiral/.*\\.class")) {
                    classes.add(Listing.load(entry.replace(".class", "").replace('/', '.')));
                }
            }
        }
        return classes.stream().filter(Api::includes).toList();
    }

    private static List<String> answers(Path jar, Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String call : Files.readAllLines(folder.resolve("calls.txt"))) {
            List<String> command = new ArrayList<>(List.of("java", "-XX:TieredStopAtLevel=1", "-jar", jar.toString()));
            command.addAll(Answers.arguments(Answers.PROMPT + call));
            Process chiral = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            lines.add(Answers.PROMPT + call);
            lines.addAll(Answers.of(new String(chiral.getInputStream().readAllBytes(), StandardCharsets.UTF_8)));
        }
        return lines;
    }
}
