package org.chiral.report.internal.markup;

import java.io.PrintWriter;
import java.util.function.UnaryOperator;
import org.eclipse.xtend2.lib.StringConcatenationClient;

/** Writes a template line by line. Its own strings are markup, and each {@link PlainText} is escaped, here alone. */
public final class TemplateWriter implements StringConcatenationClient.TargetStringConcatenation {
    private final StringBuilder line = new StringBuilder();
    private final UnaryOperator<String> escape;
    private final PrintWriter out;

    private TemplateWriter(UnaryOperator<String> escape, PrintWriter out) {
        this.escape = escape;
        this.out = out;
    }

    public static void html(PrintWriter out, StringConcatenationClient template) {
        new TemplateWriter(TemplateWriter::escapeHtml, out).write(template);
    }

    public static void latex(PrintWriter out, StringConcatenationClient template) {
        new TemplateWriter(LatexEscaper::escape, out).write(template);
    }

    private static String escapeHtml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void write(StringConcatenationClient template) {
        append(template);
        newLineIfNotEmpty();
    }

    @Override
    public void append(Object part) {
        if (part instanceof PlainText text) {
            line.append(escape.apply(text.value()));
        } else if (part instanceof StringConcatenationClient template) {
            StringConcatenationClient.appendTo(template, this);
        } else if (part instanceof String || part instanceof Integer) {
            line.append(part);
        } else {
            throw new IllegalArgumentException("neither text nor a template: " + part);
        }
    }

    /** Nothing is indented, since that would change preformatted text. */
    @Override
    public void append(Object part, String indentation) {
        append(part);
    }

    @Override
    public void appendImmediate(Object separator, String indentation) {
        append(separator);
    }

    @Override
    public void newLine() {
        out.append(line).append('\n');
        line.setLength(0);
    }

    @Override
    public void newLineIfNotEmpty() {
        if (!line.isEmpty()) {
            newLine();
        }
    }

    @Override
    public int length() {
        return line.length();
    }

    @Override
    public char charAt(int index) {
        return line.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return line.subSequence(start, end);
    }
}
