package org.chiral.cli.internal.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.UnreadableSourceException;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The programs that a command works on: files, folders, standard input and {@code -e} terms. */
public final class InputOptions {
    /** What a command does with one program. */
    public interface Job {
        Exit on(Input input) throws IOException, UnreadableSourceException;
    }

    @Parameters(
            paramLabel = "FILE",
            description = "A .lam, .llam, .sysl or .emb file, a folder, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "-e", paramLabel = "TERM", description = "One term, in place of a file.")
    private List<String> terms = new ArrayList<>();

    @Option(
            names = "--language",
            paramLabel = "LANG",
            description = "lam (the default), llam, sysl or emb: for -, -e and files of other extensions.")
    private @Nullable Language language;

    private boolean equations;

    /** Lets in {@code .emb} files. Otherwise one that is named is refused, and one in a folder is passed over. */
    public void admitEquations() {
        equations = true;
    }

    /** Takes the arguments as files, unless one may be a flag. */
    public boolean takeFiles(List<String> arguments) {
        for (String argument : arguments) {
            if (argument.startsWith("-")) {
                return false;
            }
        }
        files.addAll(arguments);
        return true;
    }

    public boolean isEmpty() {
        return files.isEmpty() && terms.isEmpty();
    }

    /** Takes away the argument that follows the one program, as in {@code explain FILE ITEM}, if there is one. */
    public Optional<String> takeTrailingArgument() {
        return !files.isEmpty() && files.size() + terms.size() > 1
                ? Optional.of(files.remove(files.size() - 1))
                : Optional.empty();
    }

    /** Takes away the arguments that follow the one program, if all are spelt like items and none is a file. */
    public NamedItems takeItems(Console console) {
        List<String> rest = files.subList(Math.min(terms.isEmpty() ? 1 : 0, files.size()), files.size());
        boolean items = terms.size() <= 1
                && rest.stream()
                        .allMatch(name -> name.matches("[^./\\\\-][^./\\\\]*") && Files.notExists(console.path(name)));
        NamedItems taken = new NamedItems(items ? List.copyOf(rest) : List.of());
        if (items) {
            rest.clear();
        }
        return taken;
    }

    /** Takes away the arguments that name files of equations. */
    public List<String> takeEquations() {
        List<String> taken = files.stream().filter(DisciplineOption::isFile).toList();
        files.removeAll(taken);
        return taken;
    }

    /** Answers a call that names no program, before any output has begun. */
    public void requireAny() {
        if (isEmpty()) {
            throw new Failure("name a file or a folder, or - for standard input, or give a term with -e");
        }
    }

    /** Folders are searched anew at each call. */
    public List<Input> all(Console console) {
        requireAny();
        Language fallback = language == null ? Language.LAM : language;
        if (!admits(fallback)) {
            throw new Failure("this command reads programs, not equations; choose lam, llam or sysl");
        }
        List<Input> inputs = new ArrayList<>();
        for (String file : files) {
            inputs.addAll(file.equals("-") ? List.of(new Input.Piped(console.in(), fallback)) : named(console, file));
        }
        for (String term : terms) {
            inputs.add(new Input.Inline(term, fallback));
        }
        return inputs;
    }

    private List<Input> named(Console console, String name) {
        Path path = console.path(name);
        if (name.isEmpty() || Files.notExists(path)) {
            return List.of(new Input.Absent(name, "no such file"));
        }
        if (Files.isDirectory(path)) {
            return Folder.programs(name, path, this::admits);
        }
        Language own = Language.ofFile(name).orElse(language);
        if (own != null && !admits(own)) {
            return List.of(new Input.Absent(name, "this command reads programs, not the equations of an embedding"));
        }
        return List.of(
                own == null
                        ? new Input.Absent(
                                name, "this is not a .lam, .llam, .sysl or .emb file; say which with --language")
                        : new Input.OnDisk(name, path, own));
    }

    private boolean admits(Language kind) {
        return equations || kind != Language.EMB;
    }

    /** Does the job on the only program. */
    public Exit one(Console console, Job job) {
        List<Input> inputs = all(console);
        if (inputs.size() > 1) {
            throw new Failure("this command takes one program, and was given " + inputs.size());
        }
        return attempt(console, inputs.get(0), job, (name, diagnostic) -> {});
    }

    /** Does the job on each program. One that cannot be read gets a line on standard error, and the rest go on. */
    public Exit each(Console console, Job job) {
        return each(console, job, (name, diagnostic) -> {});
    }

    /** As above, and also hands over each file that is not text or is too large, for a JSON report. */
    public Exit each(Console console, Job job, BiConsumer<String, Diagnostic> refused) {
        Exit exit = Exit.OK;
        for (Input input : all(console)) {
            exit = exit.and(attempt(console, input, job, refused));
        }
        return exit;
    }

    private static Exit attempt(Console console, Input input, Job job, BiConsumer<String, Diagnostic> refused) {
        try {
            return job.on(input);
        } catch (IOException e) {
            console.complain(Failure.of(input.name(), e).getMessage());
        } catch (UnreadableSourceException e) {
            Diagnostic diagnostic = e.diagnostic();
            boolean wholeFile =
                    diagnostic.range().column() == diagnostic.range().endColumn();
            String place = wholeFile
                    ? ""
                    : ":" + diagnostic.range().line() + ":" + diagnostic.range().column();
            refused.accept(input.name(), diagnostic);
            console.complain(input.name() + place + ": " + diagnostic.message());
        }
        return Exit.FAILED;
    }
}
