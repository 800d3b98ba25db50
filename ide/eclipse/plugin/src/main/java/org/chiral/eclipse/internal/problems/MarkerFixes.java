package org.chiral.eclipse.internal.problems;

import java.util.Optional;
import java.util.Set;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.eclipse.internal.document.SavedEquations;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** The quick fixes of a marker, in its hover and in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private static final Set<String> OFTEN_FIXABLE = Set.of("missing-annotation", "syntax");

    /** Eclipse asks this on the UI thread for every row that it draws, so the answer goes by the code alone. */
    @Override
    public boolean hasResolutions(IMarker marker) {
        return OFTEN_FIXABLE.contains(Markers.code(marker));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        if (!(marker.getResource() instanceof IFile file) || !Plugin.isProgram(file.getName())) {
            return new IMarkerResolution[0];
        }
        Extent extent = Markers.extent(marker);
        Optional<Snapshot> open = LiveDocument.of(file).map(LiveDocument::snapshot);
        return AwaitedAnswer.compute(cancellation -> {
                    Snapshot version = open.orElseGet(() -> saved(file, cancellation));
                    return version.fixes(Regions.within(extent, version.text().length()), cancellation).stream()
                            .map(fix -> new Resolution(file, version, fix))
                            .toArray(IMarkerResolution[]::new);
                })
                .orElse(new IMarkerResolution[0]);
    }

    private static Snapshot saved(IFile file, Cancellation cancellation) {
        OpenDocument document = Plugin.services().open(file.getName(), SavedEquations.beside(file));
        try {
            return document.at(SavedFiles.check(file, cancellation).text());
        } catch (CoreException unreadable) {
            return document.at("");
        }
    }

    private record Resolution(IFile file, Snapshot version, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            try {
                IWorkbenchPage page =
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
                ProgramEditor.of(IDE.openEditor(page, file)).ifPresent(editor -> editor.apply(version, fix.edits()));
            } catch (PartInitException fault) {
                Plugin.log(fault);
            }
        }
    }
}
