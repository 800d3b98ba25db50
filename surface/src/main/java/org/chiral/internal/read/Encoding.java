package org.chiral.internal.read;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.BitSet;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;

/** How a file's text was stored, so that an edited text can be stored the same way. */
public final class Encoding {
    /** The bytes 0x80 to 0x9F in Windows-1252. The five that it leaves out stand for themselves, as do the rest. */
    private static final String WINDOWS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private final Dialect dialect;
    private final Charset charset;
    private final boolean mark;

    /** Counts the non-ASCII characters in comments, whose order no edit of ours changes: which were legacy bytes. */
    private final BitSet legacy;

    Encoding(Dialect dialect, Charset charset, boolean mark, BitSet legacy) {
        this.dialect = dialect;
        this.charset = charset;
        this.mark = mark;
        this.legacy = legacy;
    }

    public byte[] encode(String edited) {
        String text = mark ? "\uFEFF" + edited : edited;
        if (legacy.isEmpty()) {
            return text.getBytes(charset);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BitSet commented = nonAsciiInComments(dialect, text);
        int written = 0;
        for (int at = commented.nextSetBit(0), i = 0; at >= 0; at = commented.nextSetBit(at + 1), i++) {
            if (legacy.get(i) && legacyByte(text.charAt(at)) <= 0xFF) {
                bytes.writeBytes(text.substring(written, at).getBytes(charset));
                bytes.write(legacyByte(text.charAt(at)));
                written = at + 1;
            }
        }
        bytes.writeBytes(text.substring(written).getBytes(charset));
        return bytes.toByteArray();
    }

    static char legacyCharacter(byte value) {
        int unsigned = value & 0xFF;
        return unsigned >= 0x80 && unsigned < 0xA0 ? WINDOWS.charAt(unsigned - 0x80) : (char) unsigned;
    }

    static int legacyByte(char character) {
        int index = WINDOWS.indexOf(character);
        return index >= 0 ? 0x80 + index : character;
    }

    static BitSet nonAsciiInComments(Dialect dialect, String text) {
        BitSet offsets = new BitSet();
        Scanner scanner = new Scanner(dialect, text);
        for (Lexeme lexeme = scanner.next(); lexeme != Lexeme.END; lexeme = scanner.next()) {
            if (lexeme == Lexeme.LINE_COMMENT || lexeme == Lexeme.BLOCK_COMMENT || lexeme == Lexeme.OPEN_COMMENT) {
                for (int i = scanner.start(); i < scanner.end(); i++) {
                    offsets.set(i, text.charAt(i) >= 0x80);
                }
            }
        }
        return offsets;
    }
}
