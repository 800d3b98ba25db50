package org.chiral.eclipse.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Problem;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Draws what markers cannot: each problem's related ranges, and the problems of a file outside the workspace. */
final class ProblemAnnotations {
    private static final String RELATED = Plugin.ID + ".related";
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    private final ISourceViewer viewer;
    private Annotation[] shown = {};

    ProblemAnnotations(ISourceViewer viewer) {
        this.viewer = viewer;
    }

    void show(LiveDocument live, List<Problem> problems) {
        Map<Annotation, Position> annotations = new HashMap<>();
        for (Problem problem : problems) {
            if (live.file().isEmpty()) {
                String type = problem.severity() == Problem.Severity.ERROR ? ERROR : WARNING;
                Extent extent =
                        Regions.visible(problem.extent(), live.snapshot().text());
                annotations.put(new Annotation(type, false, problem.message()), position(extent));
            }
            for (Problem.Related related : problem.related()) {
                String text = related.message() + " (" + problem.message() + ")";
                annotations.put(new Annotation(RELATED, false, text), position(related.extent()));
            }
        }
        replace(annotations);
    }

    void clear() {
        replace(Map.of());
    }

    private void replace(Map<Annotation, Position> annotations) {
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown, annotations);
        }
        shown = annotations.keySet().toArray(Annotation[]::new);
    }

    private static Position position(Extent extent) {
        return new Position(extent.start(), extent.length());
    }
}
