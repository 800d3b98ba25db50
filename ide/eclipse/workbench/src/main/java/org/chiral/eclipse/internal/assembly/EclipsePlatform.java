package org.chiral.eclipse.internal.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Eclipse itself, as a p2 repository that holds its bundles and one product made of them. */
record EclipsePlatform(P2Tools tools, TargetMachine environment, Path repository) {
    static final String PRODUCT = "org.chiral.workbench";

    /** Publishes the platform under a folder, unless the folder already has it from the same inputs. */
    static EclipsePlatform prepare(Path jars, Path product, Path folder) throws IOException, InterruptedException {
        Path stamp = folder.resolve("inputs.txt");
        String inputs = describe(jars, product, folder);
        boolean current = Files.exists(stamp) && Files.readString(stamp).equals(inputs);
        Path plugins = folder.resolve("plugins");
        if (!current) {
            Folders.fresh(folder);
            copyAsBundles(jars, Files.createDirectory(plugins));
        }
        List<Bundle> bundles = Bundle.in(plugins);
        EclipsePlatform platform = new EclipsePlatform(
                new P2Tools(bundles, folder.resolve("tools")), TargetMachine.of(bundles), folder.resolve("repository"));
        if (!current) {
            platform.publish(folder, product);
            Files.writeString(stamp, inputs);
        }
        return platform;
    }

    private static String describe(Path jars, Path product, Path folder) throws IOException {
        StringBuilder inputs = new StringBuilder(folder + "\n" + Files.readString(product));
        for (Path jar : Folders.jars(jars)) {
            inputs.append(jar.getFileName()).append(' ').append(Files.size(jar)).append('\n');
        }
        return inputs.toString();
    }

    private static void copyAsBundles(Path jars, Path plugins) throws IOException {
        List<Path> plain = new ArrayList<>();
        for (Path jar : Folders.jars(jars)) {
            Optional<Bundle> bundle = Bundle.of(jar);
            if (bundle.isPresent()) {
                Files.copy(jar, plugins.resolve(bundle.get().name() + ".jar"));
            } else {
                plain.add(jar);
            }
        }
        BatikBundle.merge(plain, plugins.resolve("org.apache.batik.css.jar"));
    }

    private void publish(Path folder, Path template) throws IOException, InterruptedException {
        tools.publish(folder, repository, "Eclipse");
        String plugins = tools.bundles().stream()
                .map(bundle -> "<plugin id=\"" + bundle.name() + "\"/>")
                .collect(Collectors.joining("\n"));
        Path product = folder.resolve("workbench.product");
        Files.writeString(product, Files.readString(template).replace("@plugins@", plugins));
        tools.run(
                "publisher.ProductPublisher",
                "-productFile " + product,
                "-metadataRepository " + P2Tools.location(repository),
                "-artifactRepository " + P2Tools.location(repository),
                "-configs " + environment.id(),
                "-flavor tooling",
                "-append");
    }
}
