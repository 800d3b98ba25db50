package org.chiral.eclipse.internal.problems;

import java.util.ArrayList;
import java.util.List;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.SavedEquations;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** Checks files as they are on disk. */
public final class SavedFiles {
    /** Well past the limit on a file's size, so the services still refuse what is cut here. */
    private static final int MOST_BYTES = 32 << 20;

    private SavedFiles() {}

    /** Once a file's last editor has closed, its markers may speak of text that was never saved. */
    public static void recheck(IFile file) {
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        Job.createSystem("Checking " + file.getName(), (ICoreRunnable) monitor -> {
                    if (ChiralNature.isOn(file.getProject())) {
                        mark(file, monitor::isCanceled);
                    } else {
                        unmark(file);
                    }
                })
                .schedule();
    }

    /** An open file is left to its editor, whose text may be newer. */
    static void mark(IFile file, Cancellation cancellation) {
        if (isOpen(file) || !file.isAccessible()) {
            return;
        }
        try {
            EditorServices.SavedFile saved = check(file, cancellation);
            Markers.replace(file, saved.text(), saved.problems(), () -> isOpen(file));
        } catch (CoreException unreadable) {
            String message = "cannot read the file: " + unreadable.getMessage();
            Problem problem =
                    new Problem(new Extent(0, 0), Problem.Severity.ERROR, "encoding", message, List.of(), List.of());
            Markers.replace(file, "", List.of(problem), () -> isOpen(file));
        }
    }

    public static void unmark(IFile file) {
        Markers.replace(file, "", List.of(), () -> isOpen(file));
    }

    static EditorServices.SavedFile check(IFile file, Cancellation cancellation) throws CoreException {
        return Plugin.services()
                .check(file.getName(), file.readNBytes(MOST_BYTES), SavedEquations.beside(file), cancellation);
    }

    /** The programs in a project or a folder, at any depth. */
    public static List<IFile> under(IResource root) throws CoreException {
        List<IFile> files = new ArrayList<>();
        root.accept(
                proxy -> {
                    if (proxy.getType() == IResource.FILE && Plugin.isProgram(proxy.getName())) {
                        files.add((IFile) proxy.requestResource());
                    }
                    return true;
                },
                IResource.NONE);
        return files;
    }

    private static boolean isOpen(IFile file) {
        return LiveDocument.of(file).isPresent();
    }
}
