package org.chiral.eclipse.internal.workbench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.chiral.eclipse.internal.document.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a file that checks, in the language of its extension. */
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
            setDescription(
                    "End the name in .lam for the λ-calculus, .llam for the linear one, .sysl for System L, or .emb for an embedding.");
            setFileName("program.lam");
        }

        @Override
        protected boolean validatePage() {
            boolean valid = super.validatePage();
            if (valid && !Plugin.isProgram(getFileName())) {
                setErrorMessage("The name must end in .lam, .llam, .sysl or .emb.");
                return false;
            }
            return valid;
        }

        @Override
        protected InputStream getInitialContents() {
            IPath name = IPath.fromOSString(getFileName());
            try (InputStream template = Objects.requireNonNull(NewFileWizard.class.getResourceAsStream(
                    "/templates/new." + name.getFileExtension().toLowerCase(Locale.ROOT)))) {
                String text = new String(template.readAllBytes(), StandardCharsets.UTF_8)
                        .replace("NAME", name.removeFileExtension().lastSegment());
                return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
    }
}
