package org.chiral.eclipse.internal.workbench;

import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.problems.ChiralNature;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a program that checks, in the language of its extension, and has its project checked from then on. */
public final class NewFileWizard extends BasicNewResourceWizard {
    static final String ID = Plugin.ID + ".newFile";

    @Override
    public void addPages() {
        setWindowTitle("New Chiral File");
        addPage(new FilePage(getSelection()));
    }

    @Override
    public boolean performFinish() {
        IFile file = ((FilePage) getStartingPage()).createNewFile();
        if (file == null) {
            return false;
        }
        selectAndReveal(file);
        try {
            ChiralNature.set(file.getProject(), true);
            IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        } catch (CoreException fault) {
            ErrorDialog.openError(getShell(), getWindowTitle(), null, fault.getStatus());
        }
        return true;
    }

    private static final class FilePage extends WizardNewFileCreationPage {
        FilePage(IStructuredSelection selection) {
            super("file", selection);
            setTitle("Chiral File");
            setDescription("End the name in .lam for the λ-calculus, .llam for the linear one, or .sysl for System L.");
            setFileName("program.lam");
        }

        @Override
        protected boolean validatePage() {
            boolean valid = super.validatePage();
            if (valid && !Plugin.isProgram(getFileName())) {
                setErrorMessage("The name must end in .lam, .llam or .sysl.");
                return false;
            }
            return valid;
        }

        @Override
        protected InputStream getInitialContents() {
            String extension =
                    IPath.fromOSString(getFileName()).getFileExtension().toLowerCase(Locale.ROOT);
            return Objects.requireNonNull(NewFileWizard.class.getResourceAsStream("/templates/new." + extension));
        }
    }
}
