package org.chiral.eclipse.internal.problems;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** The command that starts, or stops, checking every program of the selected projects. */
public final class ToggleNature extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IProject project = Adapters.adapt(selected, IProject.class);
            try {
                if (project != null) ChiralNature.set(project, !ChiralNature.isOn(project));
            } catch (CoreException fault) {
                throw new ExecutionException("Cannot change the project's description", fault);
            }
        }
        return null;
    }
}
