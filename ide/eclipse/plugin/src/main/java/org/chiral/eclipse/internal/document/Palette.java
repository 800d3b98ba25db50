package org.chiral.eclipse.internal.document;

import java.util.Locale;
import org.chiral.ide.internal.api.Token;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;

/** The plug-in's colours. {@code plugin.xml} defines them, and {@code css/dark.css} does for the dark theme. */
public enum Palette {
    KEYWORD,
    OPERATOR,
    TYPE,
    NUMBER,
    MEMBER,
    COMMENT,
    INPUT,
    OUTPUT,
    ACCEPTED,
    REJECTED,
    LINKED;

    /** How a stretch of a token is drawn. */
    public static StyleRange style(Token.Kind kind, int start, int end) {
        return new StyleRange(
                start, end - start, of(kind).color(), null, kind == Token.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL);
    }

    private static Palette of(Token.Kind kind) {
        return switch (kind) {
            case KEYWORD -> KEYWORD;
            case OPERATOR -> OPERATOR;
            case TYPE -> TYPE;
            case NUMBER -> NUMBER;
            case CONSTRUCTOR, FIELD -> MEMBER;
            case COMMENT, STRING -> COMMENT;
        };
    }

    public Color color() {
        return registry().get(Plugin.ID + "." + name().toLowerCase(Locale.ROOT));
    }

    public StyledString.Styler styler() {
        return new StyledString.Styler() {
            @Override
            public void applyStyles(TextStyle style) {
                style.foreground = color();
            }
        };
    }

    /** Repaints whenever the user changes a colour or the theme, for as long as a control lives. */
    public static void follow(Control control, Runnable repaint) {
        IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
        IPropertyChangeListener listener = event -> {
            if (event.getProperty().startsWith(Plugin.ID)) repaint.run();
        };
        themes.addPropertyChangeListener(listener);
        control.addDisposeListener(event -> themes.removePropertyChangeListener(listener));
    }

    private static ColorRegistry registry() {
        return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    }
}
