package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** The builder and the wizard. */
class ProjectTour extends TourPart {
    @Test
    void filesThatAreNotOpenGetMarkersOnceTheirProjectIsChecked() {
        IProject project = Scratch.project("course");
        IFile file = Scratch.save(project.getFile("closed.lam"), "eval nowhere\n".getBytes(StandardCharsets.UTF_16));
        IFile binary =
                Scratch.save(project.getFile("picture.lam"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 1, 0, 0});
        toggleChecking(project);
        Ui.eventually(() -> {
            assertThat(Scratch.markers(file)).isNotEmpty().allMatch(marker -> marker.startsWith("error 5-12"));
            assertThat(Scratch.markers(binary)).hasSize(1);
        });
        Ui.show(IPageLayout.ID_PROBLEM_VIEW);
        Ui.eventually(() -> {
            Tree problems = Ui.inView("Problems", Tree.class).get(0);
            assertThat(problems.getItem(0).getText()).startsWith("Errors");
        });

        Scratch.save(file, "eval 1\n".getBytes(StandardCharsets.UTF_8));
        Ui.eventually(() -> assertThat(Scratch.markers(file)).isEmpty());

        Editor editor = Editor.on(file);
        editor.retype("1", "unsaved");
        Ui.eventually(() -> assertThat(Scratch.markers(file)).isNotEmpty());
        Ui.run(() -> Ui.page().closeEditor(editor.part(), false));
        Ui.eventually(() -> assertThat(Scratch.markers(file)).isEmpty());

        toggleChecking(project);
        Ui.eventually(() -> assertThat(Scratch.markers(project)).isEmpty());
    }

    @Test
    void aMarkerOfAClosedFileCanBeFixed() {
        IProject project = Scratch.project("exercises");
        IFile file = Scratch.save(
                project.getFile("inc.lam"), "embedding cbn\ndef inc = \\n. n + 1\n".getBytes(StandardCharsets.UTF_8));
        toggleChecking(project);
        Ui.eventually(() -> assertThat(Scratch.markers(file)).hasSize(1));
        Ui.run(() -> {
            IMarker marker = file.findMarkers(IMarker.PROBLEM, true, 0)[0];
            IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        });
        Ui.eventually(() -> assertThat(Scratch.markers(file)).isEmpty());
    }

    @Test
    void theWizardMakesAProgramThatChecksInEachLanguage() throws CoreException {
        IProject project = Scratch.project("fresh");
        for (String name : List.of("first.lam", "first.llam", "first.sysl", "first.emb")) {
            Ui.later(() -> {
                IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                        .getNewWizardRegistry()
                        .findWizard("org.chiral.eclipse.newFile")
                        .createWizard();
                wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
                new WizardDialog(Ui.window(), wizard).open();
            });
            Ui.eventually(() -> Ui.inPopups(Text.class).stream()
                    .filter(text -> text.getText().equals("program.lam"))
                    .findFirst()
                    .orElseThrow()
                    .setText(name));
            Ui.press("Finish");
            Ui.eventually(() -> {
                Editor editor = new Editor((ITextEditor) Ui.page().getActiveEditor());
                assertThat(editor.file().getName()).isEqualTo(name);
                assertThat(Ui.rows(Ui.inView("Outline", Table.class).get(0))).isNotEmpty();
            });
        }
        tidy();
        assertThat(project.hasNature("org.chiral.eclipse.nature")).isFalse();
        Scratch.save(project.getFile("uses.lam"), "embedding first\neval 1\n".getBytes(StandardCharsets.UTF_8));
        toggleChecking(project);
        Ui.eventually(
                () -> assertThat(project.hasNature("org.chiral.eclipse.nature")).isTrue());
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);
        assertThat(Scratch.markers(project)).isEmpty();

        project.getFile("first.emb").delete(true, null);
        Ui.eventually(
                () -> assertThat(Scratch.markers(project.getFile("uses.lam"))).isNotEmpty());
    }

    private static void toggleChecking(IProject project) {
        Ui.run(() -> ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(project)));
        Ui.command("org.chiral.eclipse.toggleNature");
    }
}
