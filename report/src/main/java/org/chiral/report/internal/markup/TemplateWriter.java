package org.chiral.report.internal.markup;

import java.io.PrintWriter;
import org.eclipse.xtend2.lib.StringConcatenationClient;

/** Writes a template line by line. Its own strings are markup, and all other text is escaped, here alone. */
public final class TemplateWriter implements StringConcatenationClient.TargetStringConcatenation {
    private final StringBuilder line = new StringBuilder();
    private final boolean latex;
    private final PrintWriter out;

    private TemplateWriter(boolean latex, PrintWriter out) {
        this.latex = latex;
        this.out = out;
    }

    public static void html(PrintWriter out, StringConcatenationClient template) {
        new TemplateWriter(false, out).write(template);
    }

    public static void latex(PrintWriter out, StringConcatenationClient template) {
        new TemplateWriter(true, out).write(template);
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
            line.append(latex ? LatexEscaper.escape(text.value()) : escapeHtml(text.value()));
        } else if (part instanceof MathText text) {
            line.append(latex ? LatexFormulas.formula(text.value()) : escapeHtml(text.value()));
        } else if (part instanceof Prose text) {
            line.append(
                    latex
                            ? LatexFormulas.prose(text.value())
                            : escapeHtml(text.value()).replaceAll("`([^`]+)`", "<code>$1</code>"));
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
