package org.chiral.eclipse.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.chiral.ide.internal.api.DiskFolder;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.chiral.ide.internal.api.NamedEmbedding;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.jspecify.annotations.Nullable;

/** A program that is open in at least one editor. It lives as long as some viewer watches it. */
public final class LiveDocument {
    private static final Map<IDocument, LiveDocument> OPEN = new ConcurrentHashMap<>();

    private final IDocument document;
    private final OpenDocument services;
    private final Optional<IFile> file;
    private final EmbeddingFolder beside;
    private final List<ProgramWatcher> watchers = new ArrayList<>();
    private volatile @Nullable Version version;

    private record Version(long stamp, Snapshot snapshot) {}

    private LiveDocument(ITextFileBuffer buffer) {
        document = buffer.getDocument();
        beside = SavedEquations.beside(buffer);
        services = Plugin.services().open(nameOf(buffer), beside);
        file = Optional.ofNullable(buffer.getLocation())
                .filter(path ->
                        FileBuffers.getTextFileBufferManager().getTextFileBuffer(path, LocationKind.IFILE) == buffer)
                .map(ResourcesPlugin.getWorkspace().getRoot()::getFile);
    }

    /** Empty if the viewer shows no program, or one that is in no file (an old revision, say). */
    public static Optional<LiveDocument> of(ITextViewer viewer) {
        return Optional.ofNullable(viewer.getDocument()).map(OPEN::get);
    }

    /** Empty if the file is not open. */
    public static Optional<LiveDocument> of(IFile file) {
        return OPEN.values().stream()
                .filter(live -> live.file.filter(file::equals).isPresent())
                .findAny();
    }

    /** Serves a document, if it is a program, until a matching {@link #release}. For the UI thread. */
    static Optional<LiveDocument> acquire(IDocument document, ProgramWatcher watcher) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (buffer == null || !Plugin.isProgram(nameOf(buffer))) {
            return Optional.empty();
        }
        LiveDocument live = OPEN.computeIfAbsent(document, key -> new LiveDocument(buffer));
        live.watchers.add(watcher);
        SavedEquations.watch();
        return Optional.of(live);
    }

    /** Has the open files of a folder read the equations there again. For the UI thread. */
    static void recheck(EmbeddingFolder folder) {
        for (LiveDocument live : OPEN.values()) {
            if (live.beside.equals(folder)) {
                live.version = null;
                List.copyOf(live.watchers).forEach(ProgramWatcher::again);
                live.watchers.stream()
                        .map(ProgramWatcher::viewer)
                        .distinct()
                        .forEach(viewer -> ((ISourceViewerExtension5) viewer).updateCodeMinings());
            }
        }
    }

    void release(ProgramWatcher watcher) {
        watchers.remove(watcher);
        if (watchers.isEmpty()) {
            OPEN.remove(document);
        }
    }

    static String nameOf(IFileBuffer buffer) {
        return buffer.getLocation() == null
                ? buffer.getFileStore().getName()
                : buffer.getLocation().lastSegment();
    }

    /** The file of an embedding that this one names. */
    public Optional<Path> fileOf(NamedEmbedding embedding) {
        return beside instanceof DiskFolder folder ? folder.fileOf(embedding) : Optional.empty();
    }

    public IDocument document() {
        return document;
    }

    /** Empty for a file outside the workspace. */
    public Optional<IFile> file() {
        return file;
    }

    /** The current version. Those who ask between two edits share one snapshot, and so one check. */
    public Snapshot snapshot() {
        long stamp = ((IDocumentExtension4) document).getModificationStamp();
        Version known = version;
        if (known == null || known.stamp != stamp) {
            known = new Version(stamp, services.at(document.get()));
            version = known;
        }
        return known.snapshot;
    }
}
