package org.chiral.eclipse.internal.workbench;

import java.io.File;
import java.net.URI;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.chiral.eclipse.internal.document.LatestAnswer;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.problems.ChiralNature;
import org.chiral.eclipse.internal.problems.SavedFiles;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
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
    private static final QualifiedName SET_UP = new QualifiedName(Plugin.ID, "setUp");
    /** What the examples' tests expect, which is no part of an example. */
    private static final String EXPECTED_OUTPUT = ".*\\.(lam|llam|sysl|emb)\\.out";
    /** Room for a page of text above two translations. */
    private static final Point SIZE = new Point(1500, 1000);
    /** The items among which a difference is sought. */
    private static final int FIRST_ITEMS = 20;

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
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> enlarge(window().getShell()));
        }
        project.open(null);
        if (project.getPersistentProperty(SET_UP) == null) {
            // Only open files are checked, until the user asks for more.
            ChiralNature.set(project, false);
            project.createFilter(
                    IResourceFilterDescription.EXCLUDE_ALL
                            | IResourceFilterDescription.FILES
                            | IResourceFilterDescription.INHERITABLE,
                    new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher", EXPECTED_OUTPUT),
                    IResource.NONE,
                    null);
            project.setPersistentProperty(SET_UP, "true");
        }
        // The markers of an earlier run may be an older checker's, or speak of text that was never saved.
        SavedFiles.under(project).forEach(SavedFiles::unmark);
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        return project;
    }

    private static void enlarge(Shell shell) {
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(SIZE.x, screen.width);
        int height = Math.min(SIZE.y, screen.height);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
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
            if (first.isPresent()) {
                ProgramEditor.of(IDE.openEditor(window.getActivePage(), first.get()))
                        .ifPresent(OpenOnStartup::showDifference);
            }
        } catch (PartInitException fault) {
            Plugin.log(fault);
        }
    }

    /** Gives the Compare view something to show, unless the user has moved the cursor meanwhile. */
    private static void showDifference(ProgramEditor editor) {
        editor.document()
                .ifPresent(live -> new LatestAnswer("Opening").ask(live, 0, OpenOnStartup::firstDifference, found -> {
                    if (editor.document().isPresent() && editor.selection().end() == 0) {
                        found.ifPresent(offset -> editor.select(new Extent(offset, offset)));
                    }
                }));
    }

    /** The first item that one embedding accepts and the other does not, or else the first that has translations. */
    private static Optional<Integer> firstDifference(Snapshot snapshot, Cancellation cancellation) {
        return snapshot.outline(cancellation).stream()
                .limit(FIRST_ITEMS)
                .map(item -> item.nameExtent().end())
                .flatMap(offset ->
                        snapshot
                                .compare(offset, cancellation)
                                .map(found -> Map.entry(offset, found.columns()))
                                .stream())
                .min(Comparator.comparing(item -> item.getValue().stream()
                                .map(Comparison.Column::verdict)
                                .distinct()
                                .count()
                        == 1))
                .map(Map.Entry::getKey);
    }
}
