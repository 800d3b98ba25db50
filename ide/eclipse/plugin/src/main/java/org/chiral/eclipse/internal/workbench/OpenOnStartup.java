package org.chiral.eclipse.internal.workbench;

import java.io.File;
import java.net.URI;
import java.util.Comparator;
import java.util.Optional;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.problems.ChiralNature;
import org.chiral.eclipse.internal.problems.SavedFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/**
 * Opens the file or folder that {@code chiral ide} was given. It is linked into one project of the workspace, so no
 * file of Eclipse's is written beside the user's.
 */
public final class OpenOnStartup implements IStartup {
    private static final String PROJECT = "Chiral";

    @Override
    public void earlyStartup() {
        String given = System.getProperty("chiral.open");
        if (given == null) {
            return;
        }
        Display display = PlatformUI.getWorkbench().getDisplay();
        try {
            IResource link = link(project(), new File(URI.create(given)));
            Optional<IFile> first = SavedFiles.under(link).stream()
                    .min(Comparator.comparing((IFile file) -> !file.getName().equals("tour.lam"))
                            .thenComparing(file -> file.getFullPath().segmentCount())
                            .thenComparing(IFile::getName));
            display.asyncExec(() -> show(link, first));
        } catch (CoreException refused) {
            display.asyncExec(() -> ErrorDialog.openError(null, "Cannot Open", null, refused.getStatus()));
        }
    }

    private static IProject project() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        if (!project.exists()) {
            project.create(null);
            // The workspace is new, and Eclipse's first window is too small for two translations side by side.
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> window().getShell().setMaximized(true));
        }
        project.open(null);
        ChiralNature.set(project, true);
        // The markers of an earlier run may be an older checker's, or speak of text that was never saved.
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        return project;
    }

    /** The link to a target, under its own name if no other target has taken that. */
    private static IResource link(IProject project, File target) throws CoreException {
        IPath location = IPath.fromFile(target);
        for (IResource member : project.members()) {
            if (location.equals(member.getLocation())) {
                member.refreshLocal(IResource.DEPTH_INFINITE, null);
                return member;
            }
        }
        String name = target.getName();
        for (int copy = 2; project.findMember(name) != null; copy++) {
            name = copy + "-" + target.getName();
        }
        if (target.isDirectory()) {
            project.getFolder(name).createLink(location, IResource.NONE, null);
        } else {
            project.getFile(name).createLink(location, IResource.NONE, null);
        }
        return project.findMember(name);
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    private static void show(IResource link, Optional<IFile> first) {
        IWorkbenchWindow window = window();
        BasicNewResourceWizard.selectAndReveal(first.isPresent() ? first.get() : link, window);
        try {
            if (first.isPresent()) IDE.openEditor(window.getActivePage(), first.get());
        } catch (PartInitException fault) {
            Plugin.log(fault);
        }
    }
}
