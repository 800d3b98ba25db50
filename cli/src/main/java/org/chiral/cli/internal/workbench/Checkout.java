package org.chiral.cli.internal.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Failure;

/** Chiral's sources, from which Maven assembles the workbench. */
public record Checkout(Path root) {
    private static final String MODULE = "ide/eclipse/workbench";

    /** The modules that end up in the workbench. */
    private static final List<String> MODULES = List.of(
            "",
            "checker",
            "dsl",
            "surface",
            "translation",
            "semantics",
            "report",
            "ide",
            "ide/eclipse/platform",
            "ide/eclipse/services",
            "ide/eclipse/plugin",
            MODULE);

    /** The checkout whose launcher started this process. */
    public static Checkout find() {
        Path root = Path.of(System.getProperty("chiral.home", "")).toAbsolutePath();
        if (!Files.isRegularFile(root.resolve(MODULE).resolve("pom.xml"))) {
            throw new Failure("the workbench is assembled from Chiral's sources: run `./chiral ide` in a checkout");
        }
        return new Checkout(root);
    }

    public Path examples() {
        return root.resolve("examples");
    }

    /** The workbench, assembled first if there is none or a source is newer. */
    public Workbench workbench(Console console) throws IOException, InterruptedException {
        Workbench workbench = new Workbench(build().resolve("workbench"));
        if (!isOlderThan(workbench.arguments())) {
            console.complain("assembling the workbench (the first time downloads Eclipse, about 65 MB)");
            assemble();
        }
        return workbench;
    }

    /** Whether a file exists, and no source has changed since it was written. */
    boolean isOlderThan(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        FileTime written = Files.getLastModifiedTime(file);
        for (String module : MODULES) {
            for (Path part : List.of(
                    root.resolve(module).resolve("pom.xml"),
                    root.resolve(module).resolve("src/main"))) {
                if (Files.exists(part) && changedSince(written, part)) {
                    return false;
                }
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
                        MODULE,
                        "-am",
                        "package")
                .directory(root.toFile());
        if (ChildProcess.run(builder, log) != 0) {
            throw new Failure("the workbench could not be assembled; Maven's output is in " + log);
        }
    }

    private Path build() {
        return root.resolve(MODULE).resolve("target");
    }
}
