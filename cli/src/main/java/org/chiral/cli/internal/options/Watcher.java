package org.chiral.cli.internal.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Failure;

/**
 * Waits for the inputs, or for the equations that they may use, to change. It polls, which also sees what a watch service misses: a save by renaming, the target
 * of a link, a network disk.
 */
public final class Watcher {
    private static final long PAUSE_MILLIS = 150;

    private record Version(Path file, FileTime modified, long size) {}

    private final Console console;
    private final InputOptions inputs;
    private final List<Path> equations;
    private List<Version> seen;

    public Watcher(Console console, InputOptions inputs, List<Path> equations) {
        this.equations = equations;
        this.console = console;
        this.inputs = inputs;
        if (inputs.all(console).stream()
                .anyMatch(input -> input instanceof Input.Piped || input instanceof Input.Inline)) {
            throw new Failure("`--watch` needs files or folders");
        }
        this.seen = versions();
    }

    /** Returns once a change has settled, so that a file is not read half-saved; false if interrupted. */
    public boolean awaitChange() {
        try {
            List<Version> before;
            List<Version> now = seen;
            do {
                before = now;
                Thread.sleep(PAUSE_MILLIS);
                now = versions();
            } while (now.equals(seen) || !now.equals(before));
            seen = now;
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private List<Version> versions() {
        Set<Path> files = new TreeSet<>(equations);
        for (Input input : inputs.all(console)) {
            if (input instanceof Input.OnDisk file) {
                files.add(file.path());
            }
        }
        for (Path folder : files.stream()
                .map(file -> file.toAbsolutePath().getParent())
                .distinct()
                .toList()) {
            try (Stream<Path> beside = Files.list(folder)) {
                beside.filter(file -> Language.ofFile(file.toString()).orElse(null) == Language.EMB)
                        .forEach(files::add);
            } catch (IOException | UncheckedIOException gone) {
                // Its files are gone too.
            }
        }
        List<Version> versions = new ArrayList<>();
        for (Path file : files) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                versions.add(new Version(file, attributes.lastModifiedTime(), attributes.size()));
            } catch (IOException gone) {
                // Leaving it out of the list is the change.
            }
        }
        return versions;
    }
}
