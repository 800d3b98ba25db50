package org.chiral.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;

/** A program on disk, which can be rewritten without losing anything: not its form, nor, on a failure, its text. */
public final class SourceFile {
    private final Path path;
    private final byte[] bytes;
    private final Source source;
    private final Encoding encoding;

    private SourceFile(Path path, byte[] bytes, Language language) throws UnreadableSourceException {
        Decoder.Decoded decoded = Decoder.decode(language, bytes);
        this.path = path;
        this.bytes = bytes;
        this.source = new Source(path.toString(), language, decoded.text());
        this.encoding = decoded.encoding();
    }

    public static SourceFile read(Path path, Language language) throws IOException, UnreadableSourceException {
        return new SourceFile(path, load(path), language);
    }

    private static byte[] load(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(Decoder.MAX_BYTES + 1);
        }
    }

    public Source source() {
        return source;
    }

    /** Whether {@link #write} would change the file. */
    public boolean differsFrom(String text) {
        return !withLineEnds(text).equals(source.text());
    }

    /**
     * Replaces the text, all or nothing. The encoding, the byte-order mark, the line ends and the permissions stay,
     * and a symbolic link still leads to the file. A file that is read-only, or has changed since it was read, is refused.
     *
     * @return false if the file already held this text, and was not touched
     */
    public boolean write(String text) throws IOException {
        if (!differsFrom(text)) {
            return false;
        }
        Path target = path.toRealPath();
        if (!Files.isRegularFile(target) || !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString(), null, "it is read-only");
        }
        Path draft = Files.createTempFile(target.getParent(), ".chiral", ".tmp");
        draft.toFile().deleteOnExit();
        try {
            store(draft, encoding.encode(withLineEnds(text)));
            copyPermissions(target, draft);
            if (!Arrays.equals(bytes, load(target))) {
                throw new FileSystemException(path.toString(), null, "it has changed since it was read");
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        return true;
    }

    /** Gives a text the file's line ends, if they are all of one kind. */
    private String withLineEnds(String text) {
        String lone = source.text().replace("\r\n", "");
        List<String> kinds = Stream.of("\r\n", "\r", "\n")
                .filter(end -> (end.length() == 2 ? source.text() : lone).contains(end))
                .toList();
        return kinds.size() == 1 ? text.replaceAll("\r\n|\r|\n", kinds.get(0)) : text;
    }

    private static void store(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
        view.setPermissions(original.permissions());
        try {
            view.setGroup(original.group());
            view.setOwner(original.owner());
        } catch (FileSystemException notPermitted) {
            // Only the superuser may give a file away. For anyone else it becomes theirs, as it does in an editor.
        }
    }
}
