package org.chiral.eclipse.internal.editor;

import org.chiral.eclipse.internal.document.Plugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;

/** Gives Chiral's shortcuts precedence, but only while a program's text has the focus. */
final class KeyContext implements Listener {
    private final IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    private @Nullable IContextActivation activation;

    private KeyContext() {}

    static void install(Control text) {
        KeyContext context = new KeyContext();
        text.addListener(SWT.FocusIn, context);
        text.addListener(SWT.FocusOut, context);
        text.addListener(SWT.Dispose, context);
    }

    @Override
    public void handleEvent(Event event) {
        if (activation != null) {
            contexts.deactivateContext(activation);
        }
        activation = event.type == SWT.FocusIn ? contexts.activateContext(Plugin.ID + ".editing") : null;
    }
}
