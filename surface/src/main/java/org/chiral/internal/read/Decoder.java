package org.chiral.internal.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.UnreadableSourceException;
import org.chiral.dsl.internal.lexer.Dialect;

/** The one place where bytes become text. */
public final class Decoder {
    public static final int MAX_BYTES = 16 << 20;

    static final String TOO_LARGE = "this file is over the limit of 16 MB";

    static final Range START = new Range(1, 1, 1, 1);

    /** A file's text, and how to write it as it was. */
    public record Decoded(String text, Encoding encoding) {}

    private Decoder() {}

    static boolean isTooLarge(String text) {
        return text.length() > MAX_BYTES;
    }

    public static Decoded decode(Language language, byte[] bytes) throws UnreadableSourceException {
        if (bytes.length > MAX_BYTES) {
            throw refusal(Code.LIMIT, START, TOO_LARGE);
        }
        Charset charset = charset(bytes);
        BitSet legacy = new BitSet();
        String marked = charset.equals(StandardCharsets.UTF_8) ? utf8(bytes, legacy) : wide(bytes, charset);

        boolean mark = marked.startsWith("\uFEFF");
        String text = mark ? marked.substring(1) : marked;
        int zero = text.indexOf(0);
        if (zero >= 0) {
            boolean binary = zero == 0 || !legacy.isEmpty() || hasControls(text);
            throw binary
                    ? notText()
                    : refusal(
                            Code.ENCODING,
                            new Lines(text).range(zero, zero + 1),
                            "this is not a text file: it has a zero byte here");
        }
        Dialect dialect = ItemReader.dialect(language);
        BitSet inComments = legacyInComments(dialect, text, mark ? legacy.get(1, marked.length()) : legacy);
        return new Decoded(text, new Encoding(dialect, charset, mark, inComments));
    }

    /** By the byte-order mark; with none, by where the zero bytes of ASCII characters fall. */
    private static Charset charset(byte[] bytes) {
        int head = bytes.length >= 2 ? (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF : -1;
        int tail = bytes.length >= 4 ? (bytes[2] & 0xFF) << 8 | bytes[3] & 0xFF : -1;
        if (head == 0xFFFE) {
            return tail == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (head == 0xFEFF) {
            return StandardCharsets.UTF_16BE;
        }
        if (head == 0 && tail == 0xFEFF) {
            return Charset.forName("UTF-32BE");
        }
        int units = Math.min(bytes.length / 2, 2048);
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * units; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int surplus = zeros[1] - zeros[0];
        if (Math.abs(surplus) * 4 <= units || Math.min(zeros[0], zeros[1]) * 8 > units || bytes.length % 2 != 0) {
            return StandardCharsets.UTF_8;
        }
        return surplus > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static String wide(byte[] bytes, Charset charset) throws UnreadableSourceException {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            // Java's UTF-32 decoders drop the mark, without which we would not have chosen them.
            return charset.name().startsWith("UTF-32") ? "\uFEFF" + text : text;
        } catch (CharacterCodingException e) {
            throw refusal(
                    Code.ENCODING,
                    START,
                    "this file starts as " + charset + " but is damaged or cut short; save it as UTF-8");
        }
    }

    /** A byte that is not UTF-8 becomes its character in Windows-1252, and its offset is noted. */
    private static String utf8(byte[] bytes, BitSet legacy) {
        String clean = new String(bytes, StandardCharsets.UTF_8);
        if (clean.indexOf('\uFFFD') < 0) {
            return clean;
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            legacy.set(out.position());
            out.put(Encoding.legacyCharacter(in.get()));
        }
        return out.flip().toString();
    }

    /** Which of the comments' non-ASCII characters are legacy bytes. In code, we could only guess the code page. */
    private static BitSet legacyInComments(Dialect dialect, String text, BitSet legacy)
            throws UnreadableSourceException {
        BitSet ordinals = new BitSet();
        if (legacy.isEmpty()) {
            return ordinals;
        }
        BitSet commented = Encoding.nonAsciiInComments(dialect, text);
        for (int at = commented.nextSetBit(0), i = 0; at >= 0; at = commented.nextSetBit(at + 1), i++) {
            ordinals.set(i, legacy.get(at));
        }
        legacy.andNot(commented);
        int first = legacy.nextSetBit(0);
        if (first < 0) {
            return ordinals;
        }
        if (hasControls(text)) {
            throw notText();
        }
        throw refusal(
                Code.ENCODING,
                new Lines(text).range(first, first + 1),
                String.format(
                        "this file is not UTF-8: the byte 0x%02X is from a legacy code page, which only comments may use; save the file as UTF-8",
                        Encoding.legacyByte(text.charAt(first))));
    }

    private static boolean hasControls(String text) {
        return text.chars().anyMatch(c -> c > 0 && c < '\t');
    }

    private static UnreadableSourceException notText() {
        return refusal(Code.ENCODING, START, "this is not a text file");
    }

    static UnreadableSourceException refusal(Code code, Range range, String message) {
        return new UnreadableSourceException(
                new Diagnostic(code, Diagnostic.Severity.ERROR, message, range, "", List.of(), List.of(), List.of()));
    }
}
