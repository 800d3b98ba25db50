package org.chiral.dsl.internal.parser;

import java.util.AbstractList;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.chiral.dsl.internal.lexer.TokenTable;
import org.chiral.dsl.internal.lexer.TokenTypes;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** The visible tokens of an item, as the parser's input. They are kept as numbers, and made when it asks for one. */
final class Tokens extends XtextTokenStream {
    private final String text;
    private final TokenTable table;
    private final int count;
    private int furthest;

    Tokens(TokenTypes types, String text) {
        this.text = text;
        this.table = new TokenTable(types, text);
        this.count = table.size();
        p = 0;
        tokens = new AbstractList<Token>() {
            @Override
            public Token get(int index) {
                return new Lazy(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /** How many tokens come before the one at fault. A decision fails at the last token that it looks at. */
    int taken(RecognitionException error) {
        return error instanceof NoViableAltException ? furthest : error.index;
    }

    @Override
    public int LA(int ahead) {
        int index = p + ahead - 1;
        furthest = Math.max(furthest, index);
        return index < count ? table.type(index) : Token.EOF;
    }

    @Override
    public Token LT(int ahead) {
        return ahead <= 0 ? super.LT(ahead) : p + ahead <= count ? new Lazy(p + ahead - 1) : Token.EOF_TOKEN;
    }

    @Override
    public void consume() {
        p = Math.min(p + 1, count);
    }

    /** The parser asks for the whole text only to store it in the node model. */
    @Override
    public String toString() {
        return "";
    }

    @SuppressWarnings("serial")
    private final class Lazy extends CommonToken {
        Lazy(int position) {
            super(table.type(position));
            index = position;
            start = table.start(position);
            stop = table.end(position) - 1;
        }

        @Override
        public String getText() {
            return Tokens.this.text.substring(start, stop + 1);
        }
    }
}
