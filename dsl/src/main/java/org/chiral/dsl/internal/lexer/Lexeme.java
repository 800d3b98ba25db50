package org.chiral.dsl.internal.lexer;

/** A kind of token. A keyword has the spelling that the grammars give it. */
public enum Lexeme {
    END(""),
    SPACE("RULE_WS"),
    LINE_COMMENT("RULE_SL_COMMENT"),
    BLOCK_COMMENT("RULE_ML_COMMENT"),
    NAME("RULE_ID"),
    NUMBER("RULE_NUMBER"),
    STRING("RULE_STRING"),
    /** A block comment that is never closed. */
    OPEN_COMMENT("RULE_ANY_OTHER"),
    /** A character that the language has no use for, a number that runs into a name, or an open string. */
    STRAY("RULE_ANY_OTHER"),

    EMBEDDING("embedding"),
    INFER("infer"),
    TYPE("type"),
    DATA("data"),
    CODATA("codata"),
    ASSUME("assume"),
    DEF("def"),
    EVAL("eval"),
    EXTENDS("extends"),
    EVALUATES("evaluates"),
    FOR("for"),
    TERM("term"),
    SCOPING("scoping"),
    FRAGMENT("fragment"),
    CHECK("check"),
    SYNTH("synth"),
    COMMAND("command"),

    OPEN("("),
    CLOSE(")"),
    OPEN_SQUARE("["),
    CLOSE_SQUARE("]"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    OPEN_ANGLE("⟨"),
    CLOSE_ANGLE("⟩"),
    LESS_THAN("<"),
    GREATER_THAN(">"),
    COMMA(","),
    SEMICOLON(";"),
    DOT("."),
    COLON(":"),
    DOUBLE_COLON("::"),
    BAR("|"),
    EQUALS("="),
    DOUBLE_EQUALS("=="),
    FAT_ARROW("=>"),
    ARROW("->"),
    LOLLIPOP("-o"),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    AMPERSAND("&"),
    BANG("!"),
    LAMBDA("\\"),
    BIG_LAMBDA("/\\"),
    SLASH("/"),
    PERCENT("%"),
    /** In System L, the arrow of a comatch that has its shape first. */
    LESS_EQUALS("<="),
    GREATER_EQUALS(">="),
    NOT_EQUALS("!="),
    DOUBLE_AMPERSAND("&&"),
    DOUBLE_BAR("||"),
    ELLIPSIS("…"),

    INT("Int"),
    BOOL("Bool"),
    UNIT("Unit"),
    VOID("Void"),
    FORALL("forall"),
    LET("let"),
    REC("rec"),
    IN("in"),
    LETCC("letcc"),
    THROW("throw"),
    IF("if"),
    THEN("then"),
    ELSE("else"),
    CASE("case"),
    OF("of"),
    TRUE("true"),
    FALSE("false"),
    LAZY("lazy"),
    FST("fst"),
    SND("snd"),
    INL("inl"),
    INR("inr"),
    ABSURD("absurd"),
    PRINT("print"),

    OUT("out"),
    TENSOR_UNIT("I"),
    ZERO("0"),
    ONE("1"),
    TOP("Top"),
    BOT("Bot"),
    COTOP("CoTop"),
    HOLE("_+"),
    COHOLE("_-"),
    PAR("par"),
    TILDE("~"),
    NOT("not"),
    WHY_NOT("?"),
    EXISTS("exists"),
    DOWN("down"),
    UP("up"),
    DOUBLE_DOWN("Down"),
    DOUBLE_UP("Up"),
    MU_PLUS("mu+"),
    MU_MINUS("mu-"),
    MU_TILDE_PLUS("mu~+"),
    MU_TILDE_MINUS("mu~-"),
    MATCH("match"),
    COMATCH("comatch"),
    FIX("fix"),
    PACK("pack"),
    INST("inst"),
    ADD("add"),
    SUB("sub"),
    MUL("mul"),
    EQ("eq"),
    LESS("less"),
    DIV("div"),
    MOD("mod"),
    LEQ("leq"),
    GREATER("greater"),
    GEQ("geq"),
    NEQ("neq"),
    SPLIT("split"),

    MAPS_TO("~>"),
    COLON_EQUALS(":="),
    NEEDS("needs"),
    THIS("this"),
    BECAUSE("because"),
    WHERE("where"),
    UNSUPPORTED("unsupported");

    private final String spelling;

    Lexeme(String spelling) {
        this.spelling = spelling;
    }

    /** The keyword in the grammars, or the name of the terminal rule. */
    public String spelling() {
        return spelling;
    }

    /** Spaces and comments, which the parser does not see. */
    public boolean isHidden() {
        return this == SPACE || this == LINE_COMMENT || this == BLOCK_COMMENT;
    }

    public boolean startsItem() {
        return ordinal() >= EMBEDDING.ordinal() && ordinal() <= COMMAND.ordinal();
    }

    /** Whether it starts the declaration of a type with tags. Anywhere else the word is a name. */
    public boolean startsData() {
        return this == DATA || this == CODATA;
    }

    /** A keyword that is spelt like a name. */
    public boolean isWord() {
        return ordinal() > STRAY.ordinal()
                && Character.isLetter(spelling.charAt(0))
                && Character.isLetter(spelling.charAt(spelling.length() - 1));
    }

    /** Whether it can be the last token of a term or a type. */
    public boolean endsPhrase() {
        return switch (this) {
            case NAME, NUMBER, STRING, INFER, UNSUPPORTED, TRUE, FALSE, INT, BOOL, UNIT, VOID -> true;
            case CLOSE, CLOSE_SQUARE, CLOSE_BRACE, CLOSE_ANGLE, GREATER_THAN -> true;
            case TENSOR_UNIT, ZERO, ONE, TOP, BOT, COTOP, HOLE, COHOLE -> true;
            default -> false;
        };
    }
}
