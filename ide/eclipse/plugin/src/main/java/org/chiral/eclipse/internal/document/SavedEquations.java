package org.chiral.eclipse.internal.document;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.chiral.ide.internal.api.DiskFolder;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.PlatformUI;

/** Notices that an {@code .emb} file has been saved, made or deleted. The files beside it may name it. */
public final class SavedEquations {
    private static boolean watching;

    private SavedEquations() {}

    /** From now on, open files are checked again when the equations beside them change. For the UI thread. */
    static void watch() {
        if (!watching) {
            watching = true;
            ResourcesPlugin.getWorkspace()
                    .addResourceChangeListener(
                            event -> foldersIn(event.getDelta()).forEach(SavedEquations::changedIn),
                            IResourceChangeEvent.POST_CHANGE);
            FileBuffers.getTextFileBufferManager().addFileBufferListener(new SavedOutside());
        }
    }

    /** The folders in which some equations differ. */
    public static Set<EmbeddingFolder> foldersIn(IResourceDelta delta) {
        Set<EmbeddingFolder> folders = new HashSet<>();
        if (isWritten(delta) && delta.getResource() instanceof IFile file && DiskFolder.isEquations(file.getName())) {
            folders.add(beside(file));
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            folders.addAll(foldersIn(child));
        }
        return folders;
    }

    /** Whether more has changed than markers and the like. */
    public static boolean isWritten(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
    }

    /** Where a file is on disk, be it linked or not. */
    public static EmbeddingFolder beside(IFile file) {
        return file.getLocation() == null
                ? EmbeddingFolder.NONE
                : DiskFolder.of(file.getLocation().toPath());
    }

    static EmbeddingFolder beside(IFileBuffer buffer) {
        IFileStore store = buffer.getFileStore();
        return store != null && store.getFileSystem() == EFS.getLocalFileSystem()
                ? DiskFolder.of(Path.of(store.toURI()))
                : EmbeddingFolder.NONE;
    }

    private static void changedIn(EmbeddingFolder folder) {
        if (!PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> LiveDocument.recheck(folder));
        }
    }

    /** The workspace does not hear of a file outside it. */
    private static final class SavedOutside implements IFileBufferListener {
        @Override
        public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
            if (!dirty && DiskFolder.isEquations(LiveDocument.nameOf(buffer))) changedIn(beside(buffer));
        }

        @Override
        public void bufferCreated(IFileBuffer buffer) {}

        @Override
        public void bufferDisposed(IFileBuffer buffer) {}

        @Override
        public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

        @Override
        public void bufferContentReplaced(IFileBuffer buffer) {}

        @Override
        public void stateChanging(IFileBuffer buffer) {}

        @Override
        public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

        @Override
        public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

        @Override
        public void underlyingFileDeleted(IFileBuffer buffer) {}

        @Override
        public void stateChangeFailed(IFileBuffer buffer) {}
    }
}
