package org.chiral.dsl.internal.writing;

import java.util.ArrayList;
import java.util.List;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.parser.Limits;
import org.chiral.dsl.internal.parser.Parse;
import org.eclipse.emf.ecore.EObject;

/** Writes a model as a text that reads back as that model, or refuses. A deep item needs a deep stack. */
public final class ProgramWriter {
    private final Dialect dialect;
    private final ItemParser parser;
    private final Unparser unparser;

    public ProgramWriter(Dialect dialect) {
        this.dialect = dialect;
        this.parser = new ItemParser(dialect);
        this.unparser = new Unparser(parser.grammar());
    }

    /**
     * Writes a whole program.
     *
     * @throws Unwritable if no text reads back as it
     */
    public WrittenProgram write(EObject program) {
        if (!unparser.isProgram(program)) {
            throw new Unwritable(program, "this " + program.eClass().getName() + " is not a program of the language");
        }
        RoundTripCheck.checkReferences(program, parser.bindings());
        ParsedState parsed = ParsedState.of(program);
        if (parsed != null && !parsed.loaded.sound) {
            if (!ParsedState.isUntouched(program)) {
                throw new Unwritable(
                        program, "the model was changed, but it holds only part of its text, which has syntax errors");
            }
            return new WrittenProgram(parser, program, parsed.loaded.text, List.of());
        }
        String lineEnd = Formatter.firstLineEnd(parsed == null ? "" : parsed.loaded.text);
        SpaceBetweenItems margins = new SpaceBetweenItems(ParsedState.in(dialect, program), program.eContents());
        StringBuilder text = new StringBuilder(margins.head());
        List<WrittenProgram.Placed> placed = new ArrayList<>();
        int successor = 0;
        for (EObject item : program.eContents()) {
            SpaceBetweenItems.Margin margin = margins.of(item);
            if (margin == null || margin.index() != successor) {
                endLine(text, lineEnd);
            }
            successor = margin == null ? -1 : margin.index() + 1;
            text.append(margin == null ? "" : margin.apart() + margin.above());
            int start = text.length();
            text.append(item(item, lineEnd));
            placed.add(new WrittenProgram.Placed(item, start, text.length()));
            text.append(margin == null ? lineEnd : margin.after());
        }
        if (!margins.foot().isEmpty()) {
            endLine(text, lineEnd);
        }
        String whole = text.append(margins.foot()).toString();
        checkCuts(whole, placed);
        return new WrittenProgram(parser, program, whole, placed);
    }

    /** Whether {@code infer} or {@code data} starts an item depends on what comes before it. */
    private void checkCuts(String text, List<WrittenProgram.Placed> items) {
        List<Cutter.Piece> pieces = Cutter.cut(dialect, text);
        for (int i = 0; i < items.size(); i++) {
            EObject item = items.get(i).item();
            if (i == pieces.size() || pieces.get(i).start() != items.get(i).start()) {
                throw new Unwritable(
                        item, "this " + item.eClass().getName() + " would be read as part of the item before it");
            }
        }
    }

    /** Writes any object. Only in a whole program can a name be held to its target. */
    String text(EObject object) {
        if (unparser.isProgram(object)) {
            return write(object).text();
        }
        Unparser.Place place =
                unparser.placeFor(object).orElseThrow(() -> ItemWriter.noForm(dialect, unparser, object));
        if (place.equals(unparser.itemPlace())) {
            return item(object, "\n");
        }
        ItemWriter writer = new ItemWriter(dialect, unparser);
        String text = writer.write(object, place, "\n");
        if (writer.badValue().isPresent()) {
            throw writer.badValue().get();
        }
        return text;
    }

    private String item(EObject item, String lineEnd) {
        ParsedState origin = ParsedState.in(dialect, item);
        if (origin != null && ParsedState.isUntouched(item)) {
            return origin.loaded.text.substring(origin.start, origin.end);
        }
        ItemWriter writer = new ItemWriter(dialect, unparser);
        String text = writer.write(item, unparser.itemPlace(), lineEnd);
        String subject = "this " + item.eClass().getName();
        if (!Limits.allow(dialect, text)) {
            throw new Unwritable(item, subject + " is over the limit on nesting, or on the size of an integer");
        }
        Parse.Model parse = parser.model(text);
        if (parse == null || !RoundTripCheck.isSame(item, parse)) {
            String start = text.lines().findFirst().orElse("");
            throw writer.badValue()
                    .orElseGet(() -> new Unwritable(item, subject + " cannot be read back from `" + start + "`"));
        }
        return text;
    }

    private static void endLine(StringBuilder text, String lineEnd) {
        boolean empty = text.isEmpty() || "\uFEFF".contentEquals(text);
        if (!empty && !Letters.isLineEnd(text.charAt(text.length() - 1))) {
            text.append(lineEnd);
        }
    }
}
