package org.chiral.cli.internal.options;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.chiral.Language;

/** The programs in a folder and below it, by name. Hidden entries, and links to folders, are passed over. */
final class Folder extends SimpleFileVisitor<Path> {
    private final String name;
    private final Path root;
    private final Predicate<Language> wanted;
    private final List<Input> found = new ArrayList<>();

    private Folder(String name, Path root, Predicate<Language> wanted) {
        this.name = name;
        this.root = root;
        this.wanted = wanted;
    }

    static List<Input> programs(String name, Path path, Predicate<Language> wanted) {
        try {
            Folder folder = new Folder(name, path.toRealPath(), wanted);
            Files.walkFileTree(folder.root, folder);
            folder.found.sort(Comparator.comparing(Input::name));
            return folder.found.isEmpty()
                    ? List.of(new Input.Absent(name, "this folder has no .lam, .llam or .sysl file"))
                    : folder.found;
        } catch (IOException e) {
            return List.of(new Input.Absent(name, "this folder cannot be read"));
        }
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (!isHidden(file) && Files.isRegularFile(file)) {
            Language.ofFile(file.toString())
                    .filter(wanted)
                    .ifPresent(language -> found.add(new Input.OnDisk(nameOf(file), file, language)));
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
        if (!isHidden(file)) {
            found.add(new Input.Absent(nameOf(file), "it cannot be read"));
        }
        return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
        return !path.equals(root) && path.getFileName().toString().startsWith(".");
    }

    private String nameOf(Path path) {
        return Path.of(name).resolve(root.relativize(path)).toString();
    }
}
