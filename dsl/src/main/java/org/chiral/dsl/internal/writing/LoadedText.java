package org.chiral.dsl.internal.writing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The text from which a resource was parsed. */
final class LoadedText {
    /** A token, or with no lexeme a part of an object, and the spaces and comments before it. */
    record Piece(String gap, String text, @Nullable Lexeme lexeme, ParsedState.@Nullable Slot slot) {
        boolean held(EObject part) {
            return slot != null && slot.part() == part;
        }
    }

    private record Token(Lexeme lexeme, int start, int end) {}

    final Dialect dialect;
    final String text;

    /** Whether it parsed. If not, the model holds only what the parser could recover. */
    final boolean sound;

    private final List<Token> tokens = new ArrayList<>();

    LoadedText(Dialect dialect, String text, boolean sound) {
        this.dialect = dialect;
        this.text = text;
        this.sound = sound;
    }

    /** An object's own tokens and its parts, in order. The gap before the first is not the object's. */
    synchronized List<Piece> pieces(ParsedState origin) {
        if (tokens.isEmpty()) {
            Scanner scanner = new Scanner(dialect, text);
            for (Lexeme next = scanner.nextVisible(); next != Lexeme.END; next = scanner.nextVisible()) {
                tokens.add(new Token(next, scanner.start(), scanner.end()));
            }
        }
        List<Piece> pieces = new ArrayList<>();
        int slots = 0;
        for (int at = origin.start; at < origin.end; ) {
            int found = Collections.binarySearch(
                    tokens, new Token(Lexeme.END, at, at), Comparator.comparingInt(Token::start));
            Token token = tokens.get(found >= 0 ? found : -found - 1);
            String gap = text.substring(at, token.start());
            if (slots < origin.slots.size() && origin.slots.get(slots).start() == token.start()) {
                ParsedState.Slot slot = origin.slots.get(slots++);
                pieces.add(new Piece(gap, "", null, slot));
                at = slot.end();
            } else {
                pieces.add(new Piece(gap, text.substring(token.start(), token.end()), token.lexeme(), null));
                at = token.end();
            }
        }
        return pieces;
    }
}
