package org.chiral.eclipse.internal.views;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** A view with one control that takes the focus, under a line of description. */
abstract class PlainView extends ViewPart {
    private @Nullable Control content;

    abstract Control createContent(Composite parent);

    @Override
    public final void createPartControl(Composite parent) {
        content = createContent(parent);
    }

    @Override
    public final void setFocus() {
        if (content != null) content.setFocus();
    }

    /** The line is drawn by a label, which would take {@code &} for a mnemonic. */
    final void describe(String line) {
        setContentDescription(LegacyActionTools.escapeMnemonics(line));
    }
}
