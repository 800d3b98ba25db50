package org.chiral.eclipse.internal.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.Regions;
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

/** The quick fixes of a marker, in the editor and in the Problems view. */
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
                    return ownFixes(
                                    version,
                                    Regions.within(extent, version.text().length()),
                                    cancellation)
                            .stream()
                            .map(fix -> new Resolution(file, version, fix))
                            .toArray(IMarkerResolution[]::new);
                })
                .orElse(new IMarkerResolution[0]);
    }

    /** Eclipse joins the fixes of all markers at the cursor, so those of a problem within or around this one are left out. */
    private static List<Fix> ownFixes(Snapshot version, Extent extent, Cancellation cancellation) {
        IntFunction<List<Fix>> at =
                offset -> offset < 0 || offset > version.text().length()
                        ? List.of()
                        : version.fixes(new Extent(offset, offset), cancellation);
        List<Fix> fixes = new ArrayList<>(at.apply(extent.start()));
        fixes.retainAll(at.apply(extent.end()));
        fixes.removeAll(at.apply(extent.start() - 1));
        fixes.removeAll(at.apply(extent.end() + 1));
        return fixes;
    }

    private static Snapshot saved(IFile file, Cancellation cancellation) {
        OpenDocument document = Plugin.services().open(file.getName());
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
