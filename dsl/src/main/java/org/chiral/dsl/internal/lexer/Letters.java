package org.chiral.dsl.internal.lexer;

import java.text.Normalizer;

/** How single characters are read, including those that word processors and PDF files put in place of ours. */
public final class Letters {
    private Letters() {}

    /** Zero-width characters and the soft hyphen. They are passed over, even inside a token. */
    public static boolean isInvisible(int c) {
        return c >= 0xAD && (c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF);
    }

    public static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }

    static boolean isSpace(int c) {
        if (c < 0x80) {
            // DOS editors end a file with Ctrl-Z.
            return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
        }
        return Character.isSpaceChar(c) || c == 0x85 || isInvisible(c);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean startsName(int c) {
        if (c < 0x80) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
        }
        return Character.isLetter(c) && !isLambda(c);
    }

    /** Whether the name at an offset starts with a capital, as that of a constructor does. */
    public static boolean isCapitalised(String text, int offset) {
        char first = text.charAt(offset);
        return first < 0x80
                ? first >= 'A' && first <= 'Z'
                : Character.isUpperCase(text.codePointAt(offset)) || Character.isTitleCase(first);
    }

    static boolean continuesName(int c) {
        if (c < 0x80) {
            return startsName(c) || isDigit(c) || c == '\'';
        }
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> true;
            case Character.DECIMAL_DIGIT_NUMBER, Character.LETTER_NUMBER, Character.OTHER_NUMBER -> true;
            default -> startsName(c) || plain((char) c) == '\'' && Character.isBmpCodePoint(c);
        };
    }

    /** λ and Λ, upright or in the mathematical italic of a PDF. */
    private static boolean isLambda(int c) {
        return c == 'λ' || c == 'Λ' || c == 0x1D706 || c == 0x1D6EC;
    }

    /** The ASCII character that a typographic one stands for; otherwise the character itself. */
    static char plain(char c) {
        return c < 0x80
                ? c
                : switch (c) {
                    case '−', '–', '‐', '‑', '‒', '⁻' -> '-';
                    case '⁺' -> '+';
                    case '∗' -> '*';
                    case '∣' -> '|';
                    case '∶' -> ':';
                    case '∼' -> '~';
                    case '’', '′' -> '\'';
                    default -> c;
                };
    }

    /** What a name or a number means: without spaces and invisible characters, and with its accents composed. */
    public static String normalise(String written) {
        int ascii = 0;
        while (ascii < written.length() && written.charAt(ascii) < 0x80 && written.charAt(ascii) > ' ') {
            ascii++;
        }
        if (ascii == written.length()) {
            return written;
        }
        StringBuilder clean = new StringBuilder();
        for (char c : written.toCharArray()) {
            if (c == 'ﬁ' || c == 'ﬂ') {
                clean.append(c == 'ﬁ' ? "fi" : "fl");
            } else if (!isSpace(c)) {
                clean.append(plain(c));
            }
        }
        return Normalizer.normalize(clean, Normalizer.Form.NFC);
    }
}
