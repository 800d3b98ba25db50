package org.chiral.ide.internal.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.ide.internal.api.DiskFolder;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Snapshot;
import org.chiral.ide.internal.text.TextEdits;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** One version of a file that the client has open. */
record OpenFile(String uri, int version, OpenDocument document, Snapshot snapshot, LspPositions positions) {
    OpenFile(String uri, int version, OpenDocument document, String text) {
        this(uri, version, document, document.at(text), new LspPositions(text));
    }

    /** Empty unless the URI is that of a file on this machine. */
    static Optional<DiskFolder> folderOf(String uri) {
        try {
            URI parsed = new URI(uri);
            return "file".equalsIgnoreCase(parsed.getScheme())
                    ? Optional.of(DiskFolder.of(Path.of(URI.create(parsed.toASCIIString()))))
                    : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException elsewhere) {
            return Optional.empty();
        }
    }

    /** Each change refers to the text that the one before it left. */
    OpenFile changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        OpenFile file = this;
        for (TextDocumentContentChangeEvent change : changes) {
            String text = change.getRange() == null
                    ? change.getText()
                    : TextEdits.apply(
                            file.snapshot.text(),
                            List.of(new Edit(file.positions.extent(change.getRange()), change.getText())));
            file = new OpenFile(uri, newVersion, document, text);
        }
        return file;
    }

    Location location(Extent extent) {
        return new Location(uri, positions.range(extent));
    }

    /** The file of the embedding that is named at an offset. */
    Optional<Location> equationsAt(int offset) {
        return snapshot.embeddingAt(offset)
                .flatMap(named -> folderOf(uri).flatMap(folder -> folder.fileOf(named)))
                .map(file -> new Location(file.toUri().toString(), new Range(new Position(0, 0), new Position(0, 0))));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(positions.range(edit.extent()), edit.text());
    }

    WorkspaceEdit workspaceEdit(List<Edit> edits) {
        return new WorkspaceEdit(Map.of(uri, edits.stream().map(this::edit).toList()));
    }
}
