package org.chiral.eclipse.internal.problems;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;

/** Writes a file's problems where the Problems view and the editor find them. */
public final class Markers {
    public static final String TYPE = Plugin.ID + ".problem";

    private static final String CODE = "code";
    private static final String LENGTH = "length";

    /** Eclipse slows down on many thousands of markers. Errors are kept before warnings. */
    private static final int LIMIT = 500;

    private Markers() {}

    /** The problems that get a marker. */
    public static List<Problem> shown(List<Problem> problems) {
        return problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .limit(LIMIT)
                .toList();
    }

    /** Replaces a file's markers, unless a newer check has taken over by the time that it is this one's turn. */
    public static void replace(IFile file, String text, List<Problem> problems, Cancellation superseded) {
        ICoreRunnable update = monitor -> {
            synchronized (Markers.class) {
                if (!superseded.requested()) write(file, text, problems);
            }
        };
        try {
            file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException fault) {
            // A file that was deleted during its check needs no markers.
            if (file.isAccessible()) Plugin.log(fault);
        }
    }

    /** The problem's own extent, which the marker's may exceed. */
    static Extent extent(IMarker marker) {
        int end = marker.getAttribute(IMarker.CHAR_END, 0);
        return new Extent(Math.max(end - marker.getAttribute(LENGTH, 0), 0), end);
    }

    static String code(IMarker marker) {
        return marker.getAttribute(CODE, "");
    }

    private static void write(IFile file, String text, List<Problem> problems) throws CoreException {
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        if (problems.isEmpty()) {
            return;
        }
        IDocument lines = new Document(text);
        for (Problem problem : shown(problems)) {
            Extent extent = Regions.visible(problem.extent(), text);
            boolean error = problem.severity() == Problem.Severity.ERROR;
            file.createMarker(
                    TYPE,
                    Map.of(
                            IMarker.MESSAGE,
                            problem.message(),
                            IMarker.SEVERITY,
                            error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.LINE_NUMBER,
                            Regions.line(lines, extent.start()) + 1,
                            IMarker.CHAR_START,
                            extent.start(),
                            IMarker.CHAR_END,
                            extent.end(),
                            LENGTH,
                            problem.extent().length(),
                            CODE,
                            problem.code()));
        }
        if (problems.size() > LIMIT) {
            String message = "only " + LIMIT + " of this file's " + problems.size() + " problems are shown";
            file.createMarker(TYPE, Map.of(IMarker.MESSAGE, message, IMarker.SEVERITY, IMarker.SEVERITY_INFO));
        }
    }
}
