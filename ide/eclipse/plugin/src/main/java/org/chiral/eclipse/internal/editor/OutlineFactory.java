package org.chiral.eclipse.internal.editor;

import org.chiral.eclipse.internal.document.ProgramEditor;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Gives the Outline view a page for an editor that has a program in it. */
public final class OutlineFactory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof IWorkbenchPart part
                ? ProgramEditor.of(part).map(OutlinePage::new).map(type::cast).orElse(null)
                : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
