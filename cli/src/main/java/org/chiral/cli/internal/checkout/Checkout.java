package org.chiral.cli.internal.checkout;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Failure;

/** Chiral's sources, from which Maven assembles a product. */
public record Checkout(Path root, Buildable product) {
    /** The checkout whose launcher started this process. */
    public static Checkout find(Buildable product) {
        Path root = Path.of(System.getProperty("chiral.home", "")).toAbsolutePath();
        if (!Files.isRegularFile(root.resolve(product.module).resolve("pom.xml"))) {
            throw new Failure("the " + product.title + " is assembled from Chiral's sources: run `./chiral "
                    + product.command + "` in a checkout");
        }
        return new Checkout(root, product);
    }

    public Path examples() {
        return root.resolve("examples");
    }

    /** The product's folder. It is assembled first if there is none or a source is newer. */
    public Path assembled(Console console) throws IOException, InterruptedException {
        if (!isCurrent()) {
            console.complain("assembling the " + product.title + " (" + product.cost + ")");
            assemble();
        }
        return build().resolve(Path.of(product.last).getName(0));
    }

    /** Whether the product exists, and no source has changed since it was written. */
    public boolean isCurrent() throws IOException {
        Path last = build().resolve(product.last);
        if (!Files.exists(last)) {
            return false;
        }
        FileTime written = Files.getLastModifiedTime(last);
        for (String source : product.sources) {
            if (Files.exists(root.resolve(source)) && changedSince(written, root.resolve(source))) {
                return false;
            }
        }
        return true;
    }

    private static boolean changedSince(FileTime time, Path part) throws IOException {
        try (Stream<Path> newer = Files.find(
                part,
                Integer.MAX_VALUE,
                (file, facts) -> facts.lastModifiedTime().compareTo(time) > 0)) {
            return newer.findAny().isPresent();
        }
    }

    private void assemble() throws IOException, InterruptedException {
        Path log = Files.createDirectories(build()).resolve("assembly.log");
        String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        ProcessBuilder builder = new ProcessBuilder(
                        maven,
                        "-B",
                        "-q",
                        "-Dquick",
                        "-Dmaven.test.skip",
                        "-Dstyle.color=never",
                        "-pl",
                        product.module,
                        "-am",
                        "package")
                .directory(root.toFile());
        if (ChildProcess.run(builder, log) != 0 || !Files.exists(build().resolve(product.last))) {
            throw new Failure("the " + product.title + " could not be assembled; Maven's output is in " + log);
        }
    }

    private Path build() {
        return root.resolve(product.module).resolve("target");
    }
}
