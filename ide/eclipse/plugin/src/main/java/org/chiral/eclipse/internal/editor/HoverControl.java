package org.chiral.eclipse.internal.editor;

import java.util.List;
import org.chiral.eclipse.internal.document.Palette;
import org.chiral.ide.internal.api.Hover;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A hover in the editor's font. Eclipse's own controls read their text as HTML, which a core term is not. */
final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MARGIN = 6;

    private @Nullable StyledText text;

    /** What a hover says. */
    record Content(List<String> notes, List<Hover.Section> sections) {}

    HoverControl(Shell parent, boolean resizable) {
        super(parent, resizable);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.NONE));
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
    }

    @Override
    public void setInput(Object input) {
        if (text != null && input instanceof Content content) {
            StyledString styled = new StyledString(String.join("\n", content.notes()));
            for (Hover.Section section : content.sections()) {
                styled.append(styled.length() == 0 ? "" : "\n\n");
                styled.append(section.heading(), Palette.KEYWORD.styler());
                styled.append(section.code().isEmpty() ? "" : "\n" + section.code());
            }
            text.setText(styled.getString());
            text.setStyleRanges(styled.getStyleRanges());
        }
    }

    @Override
    public boolean hasContents() {
        return text != null && text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        Point most = getSizeConstraints();
        return most != null && natural.x > most.x ? getShell().computeSize(most.x, SWT.DEFAULT, true) : natural;
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return shell -> new HoverControl(shell, true);
    }
}
