package org.chiral.ide.internal.names;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Rewrite;
import org.chiral.ide.internal.text.TextEdits;
import org.chiral.internal.read.Lines;

/** Renames a binder and its uses, and then links the new text to see that every name still means what it did. */
public final class Renaming {
    public static final String NO_NAME = "There is no name here to rename.";

    private final Dialect dialect;
    private final String text;
    private final Navigation navigation;

    public Renaming(Dialect dialect, String text) {
        this.dialect = dialect;
        this.text = text;
        this.navigation = new Navigation(dialect, text);
    }

    public Rewrite rename(int offset, String newName) {
        Occurrence name = navigation.at(offset).orElse(null);
        if (name == null) {
            return new Rewrite.Refused(NO_NAME);
        }
        if (newName.isEmpty() || !isName(newName)) {
            return new Rewrite.Refused(
                    dialect.reserves(newName) ? "`" + newName + "` is a keyword." : "`" + newName + "` is not a name.");
        }
        Set<String> both = new HashSet<>(List.of(name.name(), Letters.normalise(newName)));
        Navigation.Resolution before = navigation.resolve(both);
        Extent binder = name.binder();
        List<Extent> renamed = Navigation.sharing(name, before.occurrences());
        Set<Extent> places = new HashSet<>(renamed);
        boolean global = binder != null && navigation.isDeclaration(binder);
        for (Occurrence other : before.doubtful()) {
            if (places.contains(other.extent())
                    || (global && other.extent().start() > renamed.get(0).start())) {
                return new Rewrite.Refused("The item with `" + other.name() + "` on line " + line(other)
                        + " does not parse, so its names cannot be followed.");
            }
        }
        if (binder == null) {
            return new Rewrite.Refused("`" + name.name() + "` is not bound.");
        }
        Optional<Occurrence> twin = navigation.declaredBeside(binder).stream()
                .filter(other -> !other.extent().equals(binder) && other.namespace() == name.namespace())
                .filter(other -> other.name().equals(Letters.normalise(newName)))
                .findFirst();
        if (global && twin.isPresent()) {
            return new Rewrite.Refused(
                    "The `" + newName + "` on line " + line(twin.get()) + " is in the same declaration.");
        }
        List<Edit> edits =
                renamed.stream().map(extent -> new Edit(extent, newName)).toList();
        Navigation.Resolution after = new Navigation(dialect, TextEdits.apply(text, edits)).resolve(both);
        return wrongCase(name, newName, before, after)
                .or(() -> captured(before, after, places, newName))
                .<Rewrite>map(Rewrite.Refused::new)
                .orElse(new Rewrite.Edits(edits));
    }

    private boolean isName(String word) {
        Scanner scanner = new Scanner(dialect, word);
        Lexeme lexeme = scanner.next();
        return (lexeme == Lexeme.NAME || lexeme == Lexeme.INFER) && scanner.end() == word.length();
    }

    /** In a λ-program the first letter tells a constructor from the variable of a pattern. */
    private Optional<String> wrongCase(
            Occurrence name, String newName, Navigation.Resolution before, Navigation.Resolution after) {
        boolean capital = Letters.isCapitalised(newName, 0);
        boolean sameForms =
                after.doubtful().size() == before.doubtful().size() && countBinders(after) == countBinders(before);
        if (sameForms
                || dialect.isCore()
                || name.namespace() != Namespace.VALUE
                || capital == Letters.isCapitalised(name.name(), 0)) {
            return Optional.empty();
        }
        return Optional.of(
                capital
                        ? "With its capital letter, `" + newName + "` would be read as a constructor here."
                        : "A constructor starts with a capital letter.");
    }

    private static long countBinders(Navigation.Resolution resolution) {
        return resolution.occurrences().stream()
                .filter(name -> name.extent().equals(name.binder()))
                .count();
    }

    private Optional<String> captured(
            Navigation.Resolution before, Navigation.Resolution after, Set<Extent> renamed, String newName) {
        List<Occurrence> old = before.occurrences();
        if (after.occurrences().size() != old.size()
                || after.doubtful().size() != before.doubtful().size()) {
            return Optional.of("`" + newName + "` would be read as a keyword here.");
        }
        int[] meant = binders(old);
        int[] found = binders(after.occurrences());
        int changed = Arrays.mismatch(meant, found);
        if (changed < 0) {
            return Optional.empty();
        }
        Occurrence use = old.get(changed);
        String subject = "The `" + use.name() + "` on line " + line(use);
        if (newName.equals("_")) {
            return Optional.of(subject + " would be unbound, since `_` binds nothing.");
        }
        return Optional.of(
                renamed.contains(use.extent()) && found[changed] >= 0
                        ? subject + " would be captured by the `" + newName + "` that is bound on line "
                                + line(old.get(found[changed])) + "."
                        : subject + " would be captured by the renamed binder.");
    }

    /** For each occurrence, the index of its binder; -1 if it has none. */
    private static int[] binders(List<Occurrence> occurrences) {
        Map<Extent, Integer> indices = new HashMap<>();
        occurrences.forEach(name -> indices.put(name.extent(), indices.size()));
        return occurrences.stream()
                .mapToInt(name -> indices.getOrDefault(name.binder(), -1))
                .toArray();
    }

    private int line(Occurrence name) {
        return new Lines(text)
                .range(name.extent().start(), name.extent().start())
                .line();
    }
}
