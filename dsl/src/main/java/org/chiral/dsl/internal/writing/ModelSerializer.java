package org.chiral.dsl.internal.writing;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.Writer;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.dsl.internal.lexer.Dialect;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/**
 * The {@link ProgramWriter}, as Xtext's serializer. Xtext's own puts in no brackets that a model lacks, and takes no
 * notice when the parser would read its text as another model.
 */
public final class ModelSerializer implements ISerializer {
    private final Dialect dialect;

    @Inject
    ModelSerializer(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public String serialize(EObject object) {
        return serialize(object, SaveOptions.defaultOptions());
    }

    @Override
    public String serialize(EObject object, SaveOptions options) {
        String text = new ProgramWriter(dialect).text(object);
        return options.isFormatting() ? new Formatter(dialect, text).text() : text;
    }

    @Override
    public void serialize(EObject object, Writer writer, SaveOptions options) throws IOException {
        writer.write(serialize(object, options));
        writer.flush();
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject object, SaveOptions options) {
        INode node = NodeModelUtils.findActualNodeFor(object);
        if (node == null) {
            throw new IllegalArgumentException("this " + object.eClass().getName() + " has no text to replace");
        }
        return new ReplaceRegion(
                object.eContainer() == null ? node.getTotalTextRegion() : node.getTextRegion(),
                serialize(object, options));
    }
}
