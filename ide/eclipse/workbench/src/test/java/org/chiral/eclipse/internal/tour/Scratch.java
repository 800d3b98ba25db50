package org.chiral.eclipse.internal.tour;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Files for the tour to change, in a project apart from the examples. */
final class Scratch {
    private Scratch() {}

    static IProject project(String name) {
        return Ui.get(() -> {
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
            if (!project.exists()) {
                project.create(null);
                project.open(null);
            }
            return project;
        });
    }

    static IFile file(String name, String text) {
        return save(project("scratch").getFile(name), text.getBytes(StandardCharsets.UTF_8));
    }

    static IFile save(IFile file, byte[] content) {
        Ui.run(() -> file.write(content, true, false, false, null));
        return file;
    }

    /** Each marker as {@code severity start-end message}. */
    static List<String> markers(IResource resource) throws CoreException {
        return Stream.of(resource.findMarkers("org.chiral.eclipse.problem", false, IResource.DEPTH_INFINITE))
                .map(marker -> "%s %d-%d %s"
                        .formatted(
                                List.of("info", "warning", "error").get(marker.getAttribute(IMarker.SEVERITY, 0)),
                                marker.getAttribute(IMarker.CHAR_START, -1),
                                marker.getAttribute(IMarker.CHAR_END, -1),
                                marker.getAttribute(IMarker.MESSAGE, "")))
                .toList();
    }

    static IFile example(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Chiral").getFile("examples/" + name);
    }
}
