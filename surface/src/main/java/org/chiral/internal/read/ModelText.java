package org.chiral.internal.read;

import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.core.internal.DeepStack;
import org.chiral.dsl.internal.writing.ProgramWriter;
import org.chiral.dsl.internal.writing.Unwritable;
import org.chiral.dsl.internal.writing.WrittenProgram;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** A model is read through its text, which is proof that it is a program, and gives its faults their places. */
public final class ModelText {
    private ModelText() {}

    public static Source source(Language language, EObject program) throws UnreadableSourceException {
        try {
            return new Source(
                    name(language, program), language, write(language, program).text());
        } catch (Unwritable e) {
            throw refusal(e);
        }
    }

    /**
     * The text that a save would write.
     *
     * @throws Unwritable if there is none
     */
    public static WrittenProgram write(Language language, EObject program) {
        return DeepStack.call(() -> new ProgramWriter(ItemReader.dialect(language)).write(program));
    }

    public static String name(Language language, EObject program) {
        Resource resource = program.eResource();
        return resource == null || resource.getURI() == null
                ? "model." + language.extension()
                : resource.getURI().toString();
    }

    public static UnreadableSourceException refusal(Unwritable reason) {
        return Decoder.refusal(Code.SYNTAX, Decoder.START, String.valueOf(reason.getMessage()));
    }
}
