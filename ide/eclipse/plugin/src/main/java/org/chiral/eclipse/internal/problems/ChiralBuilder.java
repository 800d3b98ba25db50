package org.chiral.eclipse.internal.problems;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.SavedEquations;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.jspecify.annotations.Nullable;

/** Checks every program of a project. Those that changed are checked again, and those beside changed equations. */
public final class ChiralBuilder extends IncrementalProjectBuilder {
    static final String ID = Plugin.ID + ".builder";

    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        List<IFile> files = delta == null ? SavedFiles.under(getProject()) : changed(delta);
        SubMonitor progress = SubMonitor.convert(monitor, "Checking Chiral programs", files.size());
        try {
            for (IFile file : files) {
                progress.subTask(file.getName());
                SavedFiles.mark(file, progress::isCanceled);
                progress.split(1);
            }
        } catch (CancellationException | OperationCanceledException cancelled) {
            forgetLastBuiltState();
            throw new OperationCanceledException();
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        SavedFiles.under(getProject()).forEach(SavedFiles::unmark);
    }

    /** Files are checked in memory, so the user may go on saving while a build runs. */
    @Override
    public @Nullable ISchedulingRule getRule(int kind, @Nullable Map<String, String> arguments) {
        return null;
    }

    private List<IFile> changed(IResourceDelta root) throws CoreException {
        Set<EmbeddingFolder> folders = SavedEquations.foldersIn(root);
        Set<IFile> files = new LinkedHashSet<>();
        if (!folders.isEmpty()) {
            SavedFiles.under(getProject()).stream()
                    .filter(file -> folders.contains(SavedEquations.beside(file)))
                    .forEach(files::add);
        }
        root.accept(delta -> {
            if (SavedEquations.isWritten(delta)
                    && delta.getResource() instanceof IFile file
                    && Plugin.isProgram(file.getName())) {
                files.add(file);
            }
            return true;
        });
        return List.copyOf(files);
    }
}
