package org.chiral.dsl.internal.writing;

import com.google.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Map;
import org.chiral.dsl.internal.lexer.Dialect;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;

/** A file as an EMF resource. A save that is refused is an {@link IOException}, and leaves the file as it was. */
public final class ModelResource extends LazyLinkingResource {
    private final Dialect dialect;

    /** Whether the file had bytes that its encoding cannot read, which a save would lose. */
    private boolean undecoded;

    @Inject
    ModelResource(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    protected void doLoad(InputStream input, @Nullable Map<?, ?> options) throws IOException {
        byte[] bytes = input.readAllBytes();
        super.doLoad(new ByteArrayInputStream(bytes), options);
        try {
            Charset.forName(getEncoding()).newDecoder().decode(ByteBuffer.wrap(bytes));
        } catch (CharacterCodingException e) {
            undecoded = true;
        }
    }

    @Override
    protected void doUnload() {
        undecoded = false;
        super.doUnload();
    }

    @Override
    protected void doLinking() {
        super.doLinking();
        IParseResult parse = getParseResult();
        EObject root = parse == null ? null : parse.getRootASTElement();
        if (parse != null && root != null && ParsedState.of(root) == null) {
            ParsedState.note(root, new LoadedText(dialect, parse.getRootNode().getText(), !parse.hasSyntaxErrors()));
        }
    }

    /** EMF empties the file before it asks for the bytes, unless it is told to buffer them. */
    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        Map<?, ?> all = mergeMaps(options, defaultSaveOptions);
        if (all != null && all.get(OPTION_SAVE_ONLY_IF_CHANGED) != null) {
            super.save(options);
        } else {
            saveOnlyIfChangedWithMemoryBuffer(options);
        }
    }

    @Override
    public void doSave(OutputStream output, @Nullable Map<?, ?> options) throws IOException {
        if (undecoded) {
            throw new IOException(
                    getURI() + " was not in the encoding that it was loaded with, so a save would lose text");
        }
        setEncodingFromOptions(options);
        ByteBuffer bytes;
        try {
            bytes = Charset.forName(getEncoding()).newEncoder().encode(CharBuffer.wrap(text(options)));
        } catch (Unwritable e) {
            throw new IOException(getURI() + " cannot be saved: " + e.getMessage(), e);
        } catch (CharacterCodingException e) {
            throw new IOException(
                    getURI() + " cannot be saved: it has a character that " + getEncoding() + " lacks", e);
        }
        output.write(bytes.array(), 0, bytes.limit());
    }

    private String text(@Nullable Map<?, ?> options) throws IOException {
        if (getContents().size() > 1) {
            throw new IOException(getURI() + " cannot be saved: a file holds one program");
        }
        return getContents().isEmpty()
                ? textWithoutModel(this)
                : getSerializer().serialize(getContents().get(0), SaveOptions.getOptions(options));
    }

    /** The text of a resource that is empty: the parser may have made nothing of its file. */
    public static String textWithoutModel(Resource resource) {
        IParseResult parse = resource instanceof XtextResource parsed ? parsed.getParseResult() : null;
        return parse == null || parse.getRootASTElement() != null
                ? ""
                : parse.getRootNode().getText();
    }
}
