package org.chiral.dsl.internal.lexer;

/**
 * A cursor over the tokens of a text. It takes the place of ANTLR's generated lexer, which cannot nest comments, read
 * letters outside the BMP, or tell {@code A -o B} from {@code n -o}. Every character belongs to exactly one token.
 */
public final class Scanner {
    private static final boolean[] ASCII_IN_NAME = new boolean[0x80];

    static {
        for (int c = 0; c < ASCII_IN_NAME.length; c++) {
            ASCII_IN_NAME[c] = Letters.continuesName(c);
        }
    }

    private final Dialect dialect;
    private final String text;
    private final int length;
    private final TypeTracker types = new TypeTracker();
    private Vocabulary vocabulary;
    private Lexeme previous = Lexeme.END;
    private Lexeme item = Lexeme.END;

    /** Whether a name is being defined, and its {@code =} is still to come. */
    private boolean inHead;

    private int start;
    private int end;

    public Scanner(Dialect dialect, String text) {
        this(dialect, text, 0);
    }

    /** Starts at an offset, which must be the start of the text or of an item. */
    public Scanner(Dialect dialect, String text, int offset) {
        this.dialect = dialect;
        this.vocabulary = Vocabulary.of(dialect);
        this.text = text;
        this.length = text.length();
        this.start = offset;
        this.end = offset;
    }

    /** Moves to the next token, be it a space or a comment. */
    public Lexeme next() {
        start = end;
        Lexeme lexeme = end == length ? Lexeme.END : scan(text.charAt(start));
        return lexeme.isHidden() ? lexeme : visible(lexeme);
    }

    /** Moves to the next token that the parser sees. */
    public Lexeme nextVisible() {
        for (start = end; start < length; start = end) {
            char unit = text.charAt(start);
            if (unit == ' ') {
                end++;
                continue;
            }
            Lexeme lexeme = scan(unit);
            if (!lexeme.isHidden()) {
                return visible(lexeme);
            }
        }
        return visible(Lexeme.END);
    }

    private Lexeme visible(Lexeme lexeme) {
        previous = lexeme;
        item = lexeme.startsItem() ? lexeme : item;
        inHead = switch (lexeme) {
            case DEF, LET, TYPE, DATA, CODATA, OPEN_BRACE, SEMICOLON -> true;
            case EQUALS, FAT_ARROW, CLOSE_BRACE -> false;
            default -> inHead && !lexeme.startsItem();
        };
        types.pass(lexeme);
        if (dialect == Dialect.EMB) {
            changeSides(lexeme);
        }
        return lexeme;
    }

    /** System L starts after {@code ~>} or {@code where}, and goes on up to {@code needs} or the next item. */
    private void changeSides(Lexeme lexeme) {
        if (lexeme == Lexeme.MAPS_TO || lexeme == Lexeme.WHERE) {
            vocabulary = Vocabulary.of(dialect);
        } else if (lexeme == Lexeme.NEEDS || lexeme.startsItem()) {
            vocabulary = Vocabulary.ofWords();
        }
    }

    /** Whether the next token is read as System L. */
    public boolean inCore() {
        return vocabulary.core;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Whether the current token of a λ-program is part of a type, or announces one. */
    public boolean inType() {
        return types.inType();
    }

    private Lexeme scan(char unit) {
        Lexeme alone = vocabulary.alone(unit);
        if (alone != null) {
            end++;
            return alone;
        }
        int first = unit < 0x80 ? unit : text.codePointAt(start);
        if (Letters.isSpace(first)) {
            while (end < length && Letters.isSpace(text.charAt(end))) {
                end++;
            }
            return Lexeme.SPACE;
        }
        char plain = Letters.plain(unit);
        if (plain == '-' && take("--")) {
            return lineComment();
        }
        if (plain == '{' && take("{-")) {
            return blockComment();
        }
        for (Vocabulary.Spelling symbol : vocabulary.symbols(plain)) {
            if (take(symbol.text())) {
                if (symbol.lexeme() != Lexeme.LOLLIPOP || plain != '-' || (inType() && nameEnd(text, end) == end)) {
                    return symbol.lexeme();
                }
                end = start;
            }
        }
        if (Letters.isDigit(first)) {
            return number();
        }
        if (Letters.startsName(first)) {
            return word();
        }
        if (dialect == Dialect.EMB && Strings.isQuote(unit)) {
            return string();
        }
        end += Character.charCount(first);
        return Lexeme.STRAY;
    }

    private Lexeme string() {
        end = Strings.last(text, start);
        if (end == length || Letters.isLineEnd(text.charAt(end))) {
            return Lexeme.STRAY;
        }
        end++;
        return Lexeme.STRING;
    }

    /** Passes over a symbol, if it comes next. */
    private boolean take(String symbol) {
        int at = end;
        for (int i = 0; i < symbol.length(); i++) {
            while (i > 0 && at < length && Letters.isInvisible(text.charAt(at))) {
                at++;
            }
            if (at == length || Letters.plain(text.charAt(at++)) != symbol.charAt(i)) {
                return false;
            }
        }
        end = at;
        return true;
    }

    /** As in Xtext's own languages, the comment takes in its line end: the formatter counts on that. */
    private Lexeme lineComment() {
        while (end < length && !Letters.isLineEnd(text.charAt(end))) {
            end++;
        }
        end = Math.min(length, end + (text.startsWith("\r\n", end) ? 2 : 1));
        return Lexeme.LINE_COMMENT;
    }

    private Lexeme blockComment() {
        int depth = 1;
        while (depth > 0 && end < length) {
            if (take("-}")) {
                depth--;
            } else if (take("{-")) {
                depth++;
            } else {
                end++;
            }
        }
        return depth == 0 ? Lexeme.BLOCK_COMMENT : Lexeme.OPEN_COMMENT;
    }

    private Lexeme number() {
        end = nameEnd(text, start);
        for (int i = start; i < end; i++) {
            if (!Letters.isDigit(text.charAt(i)) && !Letters.isInvisible(text.charAt(i))) {
                return Lexeme.STRAY;
            }
        }
        if (inCore() && end == start + 1 && text.charAt(start) <= '1') {
            return text.charAt(start) == '0' ? Lexeme.ZERO : Lexeme.ONE;
        }
        return Lexeme.NUMBER;
    }

    private Lexeme word() {
        int ascii = asciiNameEnd(text, start);
        end = ascii == length || text.charAt(ascii) < 0x80 ? ascii : nameEnd(text, ascii);
        Lexeme word = end == ascii
                ? vocabulary.asciiWord(text, start, end)
                : Vocabulary.mayStartKeyword(text.charAt(start))
                        ? vocabulary.word(Letters.normalise(text.substring(start, end)))
                        : Lexeme.NAME;
        if (word == Lexeme.INFER) {
            boolean afterHeader = item == Lexeme.EMBEDDING && previous == Lexeme.NAME;
            return previous == Lexeme.END || previous == Lexeme.INFER || afterHeader ? word : Lexeme.NAME;
        }
        if (word.startsData()) {
            return declarationFollows() ? word : Lexeme.NAME;
        }
        if (word == Lexeme.NAME || word.startsItem()) {
            return word;
        }
        // Nothing refers to a judgement, so any word may name one.
        if (previous == Lexeme.CHECK || previous == Lexeme.SYNTH || previous == Lexeme.COMMAND) {
            return Lexeme.NAME;
        }
        char follower = Vocabulary.follower(dialect, word);
        return follower == 0 || comesNext(follower) ? word : Lexeme.NAME;
    }

    /** Whether an item can end before this word, and after it come names, in System L with signs, and then {@code =}. */
    private boolean declarationFollows() {
        if (!itemCanEnd() && !isSetApart()) {
            return false;
        }
        int wordEnd = end;
        boolean named = false;
        while (takeName() || (named && inCore() && (take("+") || take("-")))) {
            named = true;
        }
        // At the start of a text the word can be nothing else, though the rest is unfinished.
        boolean found = named && (previous == Lexeme.END || (take("=") && !take("=") && !take(">")));
        end = wordEnd;
        return found;
    }

    private boolean itemCanEnd() {
        boolean afterSign = inCore() && (previous == Lexeme.PLUS || previous == Lexeme.MINUS);
        return previous == Lexeme.END || afterSign || (previous.endsPhrase() && (inCore() || !inHead));
    }

    /**
     * Whether the word starts its line, before a capital. Then it ends an opaque {@code type T}, though it might be a
     * parameter of T, and an item that is unfinished. In a signature it stays the name of a type.
     */
    private boolean isSetApart() {
        if (inCore() || previous == Lexeme.TYPE || (inHead && inType() && item != Lexeme.TYPE)) {
            return false;
        }
        int wordEnd = end;
        passHidden();
        boolean capital = end < length && Letters.isCapitalised(text, end);
        end = wordEnd;
        return capital && Letters.isLineEnd(text.charAt(start - 1));
    }

    /** Passes over spaces and comments, and then over a name if one comes next. */
    private boolean takeName() {
        passHidden();
        if (end == length || !Letters.startsName(text.codePointAt(end))) {
            return false;
        }
        int last = nameEnd(text, end);
        Lexeme word = vocabulary.word(Letters.normalise(text.substring(end, last)));
        boolean name = word == Lexeme.NAME || word == Lexeme.INFER || Vocabulary.follower(dialect, word) != 0;
        end = name ? last : end;
        return name;
    }

    private boolean comesNext(char bracket) {
        int wordEnd = end;
        passHidden();
        boolean found = end < length && text.charAt(end) == bracket;
        end = wordEnd;
        return found;
    }

    private void passHidden() {
        while (end < length) {
            if (take("--")) {
                lineComment();
            } else if (take("{-")) {
                blockComment();
            } else if (Letters.isSpace(text.charAt(end))) {
                end++;
            } else {
                break;
            }
        }
    }

    private static int asciiNameEnd(String text, int offset) {
        int last = offset;
        for (int length = text.length(); last < length; last++) {
            char c = text.charAt(last);
            if (c >= ASCII_IN_NAME.length || !ASCII_IN_NAME[c]) {
                break;
            }
        }
        return last;
    }

    /** Where the name that starts at an offset ends. */
    public static int nameEnd(String text, int offset) {
        int last = asciiNameEnd(text, offset);
        for (int at = last; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (Letters.continuesName(c)) {
                last = at;
            } else if (!Letters.isInvisible(c)) {
                break;
            }
        }
        return last;
    }
}
