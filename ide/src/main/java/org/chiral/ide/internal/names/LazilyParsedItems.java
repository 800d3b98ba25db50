package org.chiral.ide.internal.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chiral.core.internal.DeepStack;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.parser.Limits;
import org.chiral.dsl.internal.parser.Parse;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.text.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** A file cut into items, of which only those that a question concerns are parsed. */
public final class LazilyParsedItems {
    private final Dialect dialect;
    private final String text;
    private final List<Cutter.Piece> pieces;

    public LazilyParsedItems(Dialect dialect, String text) {
        this.dialect = dialect;
        this.text = text;
        this.pieces = Cutter.cut(dialect, text);
    }

    public List<Cutter.Piece> pieces() {
        return pieces;
    }

    /** The index of the last item that starts at or before an offset; -1 if none does. */
    public int indexAt(int offset) {
        int found = Collections.binarySearch(
                pieces, new Cutter.Piece(offset, offset), Comparator.comparingInt(Cutter.Piece::start));
        return found >= 0 ? found : -found - 2;
    }

    /** What an item leaves in scope for those after it. It need not parse. */
    public List<Occurrence> declared(Cutter.Piece piece) {
        if (dialect == Dialect.EMB) {
            return List.of();
        }
        Scanner scanner = new Scanner(dialect, text, piece.start());
        Lexeme keyword = scanner.nextVisible();
        boolean type = keyword == Lexeme.TYPE || keyword.startsData();
        if (!type && keyword != Lexeme.DEF && keyword != Lexeme.ASSUME) {
            return List.of();
        }
        Lexeme next = scanner.nextVisible();
        if ((next == Lexeme.REC ? scanner.nextVisible() : next) != Lexeme.NAME) {
            return List.of();
        }
        List<Occurrence> binders = new ArrayList<>(List.of(binder(scanner, type ? Namespace.TYPE : Namespace.VALUE)));
        if (keyword.startsData() && !dialect.isCore()) {
            words(piece).stream()
                    .filter(word -> word.namespace() != Namespace.TYPE)
                    .map(word -> word.boundAt(word.extent()))
                    .forEach(binders::add);
        }
        Lexeme previous = Lexeme.NAME;
        while (keyword.startsData() && dialect.isCore() && scanner.end() < piece.end()) {
            next = scanner.nextVisible();
            if (next == Lexeme.NAME && (previous == Lexeme.OPEN_BRACE || previous == Lexeme.SEMICOLON)) {
                binders.add(binder(scanner, Namespace.TAG));
            }
            previous = next;
        }
        binders.removeIf(binder -> binder.name().equals("_"));
        return binders;
    }

    private Occurrence binder(Scanner scanner, Namespace namespace) {
        Extent extent = new Extent(scanner.start(), scanner.end());
        return new Occurrence(
                extent, Letters.normalise(text.substring(extent.start(), extent.end())), namespace, extent);
    }

    /** What an item can name before it comes: what is declared later in its run of declared types, or of {@code def rec}. */
    public List<Occurrence> ahead(int index) {
        List<Occurrence> names = new ArrayList<>();
        Lexeme run = index < 0 ? Lexeme.END : run(pieces.get(index));
        for (int i = index; run != Lexeme.END && i < pieces.size() && run(pieces.get(i)) == run; i++) {
            if (run == Lexeme.REC || declaresData(pieces.get(i))) {
                declared(pieces.get(i)).stream().limit(1).forEach(names::add);
            }
        }
        return names;
    }

    /** The kind of run that an item belongs to: {@code DATA}, {@code REC}, or {@code END} for none. */
    private Lexeme run(Cutter.Piece piece) {
        Scanner scanner = new Scanner(dialect, text, piece.start());
        Lexeme keyword = scanner.nextVisible();
        if (keyword.startsData() || (keyword == Lexeme.TYPE && dialect == Dialect.SYSL)) {
            return Lexeme.DATA;
        }
        return keyword == Lexeme.DEF && scanner.nextVisible() == Lexeme.REC ? Lexeme.REC : Lexeme.END;
    }

    public boolean declaresData(Cutter.Piece piece) {
        return new Scanner(dialect, text, piece.start()).nextVisible().startsData();
    }

    /** The names among an item's tokens, none of them bound. */
    public List<Occurrence> words(Cutter.Piece piece) {
        List<Occurrence> names = new ArrayList<>();
        Words words = new Words(dialect, text, piece.start());
        while (words.end() < piece.end()) {
            if (words.next() == Lexeme.NAME && !words.inHeader() && !words.isFormKeyword()) {
                Namespace namespace =
                        words.inType() ? Namespace.TYPE : words.isField() ? Namespace.FIELD : Namespace.VALUE;
                names.add(new Occurrence(new Extent(words.start(), words.end()), words.name(), namespace, null));
            }
        }
        return names;
    }

    /** An item's names in the order of the text, each linked if the item binds it. Empty if it does not parse. */
    Optional<List<Occurrence>> linked(Cutter.Piece piece) {
        return parse(dialect, text.substring(piece.start(), piece.end())).map(model -> {
            List<Occurrence> names = new ArrayList<>();
            model.item().eAllContents().forEachRemaining(node -> collect(model, piece.start(), node, names));
            names.sort(Comparator.comparingInt(name -> name.extent().start()));
            return dialect == Dialect.EMB ? new EquationNames(text, piece).with(names) : names;
        });
    }

    /** The model of an item, if it parses and is within the limits. */
    public static Optional<Parse.Model> parse(Dialect dialect, String item) {
        DeepStack.stopIfInterrupted();
        return Optional.ofNullable(Limits.allow(dialect, item) ? new ItemParser(dialect).model(item) : null);
    }

    private static void collect(Parse.Model model, int base, EObject node, List<Occurrence> names) {
        Namespace.of(node.eClass()).ifPresent(namespace -> {
            Extent extent = extent(model, base, node);
            names.add(new Occurrence(extent, model.name(node), namespace, extent));
        });
        for (EReference reference : node.eClass().getEAllReferences()) {
            if (!reference.isContainment()) {
                Extent binder = node.eGet(reference) instanceof EObject target ? extent(model, base, target) : null;
                names.add(new Occurrence(extent(model, base, node), model.name(node), Namespace.of(reference), binder));
            }
        }
    }

    private static Extent extent(Parse.Model model, int base, EObject node) {
        int start = model.extents().start(node);
        return new Extent(base + start, base + Scanner.nameEnd(model.text(), start));
    }
}
