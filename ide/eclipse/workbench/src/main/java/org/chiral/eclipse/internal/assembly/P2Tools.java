package org.chiral.eclipse.internal.assembly;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs p2's command-line applications, each in a JVM of its own, straight from the platform's bundles. */
record P2Tools(List<Bundle> bundles, Path folder) {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final String FRAMEWORK_EXTENSION = "org.eclipse.osgi.compatibility.state";
    private static final Set<String> NOT_INSTALLED = Set.of(FRAMEWORK, FRAMEWORK_EXTENSION);
    private static final Map<String, String> STARTED = Map.of(
            "org.apache.felix.scr", "@2:start",
            "org.eclipse.equinox.common", "@2:start",
            "org.eclipse.core.runtime", "@start");

    /** Adds the features and bundles under a folder to a repository. */
    void publish(Path source, Path repository, String name) throws IOException, InterruptedException {
        run(
                "publisher.FeaturesAndBundlesPublisher",
                "-source " + source,
                "-metadataRepository " + location(repository),
                "-metadataRepositoryName " + name,
                "-artifactRepository " + location(repository),
                "-artifactRepositoryName " + name,
                "-publishArtifacts");
    }

    /** A file as the publishers want it. They escape it themselves, unlike the director. */
    static String location(Path file) {
        return "file:" + file.toUri().getPath();
    }

    /** Each option is a flag, or a flag, a space and its value. */
    void run(String application, String... options) throws IOException, InterruptedException {
        Path configuration = configure();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-jar", jar(Bundle.LAUNCHER).toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-configuration", configuration.toString(), "-data", "@none"));
        command.addAll(List.of("-application", "org.eclipse.equinox.p2." + application));
        for (String option : options) {
            command.addAll(List.of(option.split(" ", 2)));
        }
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("p2's " + application + " failed:\n" + output);
        }
    }

    private Path configure() throws IOException {
        Properties settings = new Properties();
        settings.setProperty("osgi.framework", "file:" + jar(FRAMEWORK));
        settings.setProperty(
                "osgi.framework.extensions",
                "reference:file:" + jar(FRAMEWORK_EXTENSION).getFileName());
        settings.setProperty("osgi.bundles.defaultStartLevel", "4");
        settings.setProperty("eclipse.p2.data.area", "@config.dir/p2");
        settings.setProperty(
                "osgi.bundles",
                bundles.stream()
                        .filter(bundle -> !NOT_INSTALLED.contains(bundle.name()))
                        // Names alone are looked up beside the framework, so a comma or @ in the path does no harm.
                        .map(bundle -> "reference:file:" + bundle.jar().getFileName()
                                + STARTED.getOrDefault(bundle.name(), ""))
                        .collect(Collectors.joining(",")));
        Files.createDirectories(folder);
        try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
            settings.store(out, null);
        }
        return folder;
    }

    private Path jar(String name) {
        return Bundle.named(name, bundles).jar();
    }
}
