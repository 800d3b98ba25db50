package org.chiral.semantics.internal.verify;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.embedding.internal.EquationTranslator;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.driver.Linker;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.WrittenEquation;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.semantics.Counterexample;
import org.chiral.semantics.Property;
import org.chiral.semantics.internal.run.Runner;
import org.chiral.surface.Item;
import org.chiral.surface.internal.Form;

/**
 * An equation that a counterexample goes through.
 *
 * @param left the form, as its file writes it
 * @param reads it only takes the result apart
 */
public record UsedEquation(String file, int line, String left, boolean reads) {
    private static final int FUEL = 100_000;

    /** The embedding's own equations come before those that it inherits. A plug-in has none. It needs a deep stack. */
    public static List<UsedEquation> in(Counterexample found) {
        EmbeddingFile file = EmbeddingFile.of(found.embedding()).orElse(null);
        if (file == null || found.property() == Property.TOTAL) {
            return List.of();
        }
        Pass pass = PropertyCheck.pass(
                new SurfaceReader().read(found.program()), file.embedding().orElseThrow(), found.target());
        Linker linker = new Linker(pass);
        Runner runner = new Runner(linker, FUEL);
        Set<Form> translated = EnumSet.noneOf(Form.class);
        for (Entry entry : pass.entries()) {
            if (entry.item() instanceof Item.Eval && linker.link(entry) instanceof Linker.Closed closed) {
                translated.addAll(applied(closed.main()));
                runner.run(entry, Runner.Tracer.NONE);
            } else if (entry.outcome() != null) {
                translated.addAll(applied(pass.translate(entry)));
            }
        }
        Map<Form, WrittenEquation.OfTerm> inForce = file.section(
                        Section.of(found.program().language(), found.target()))
                .terms();
        List<UsedEquation> used = new ArrayList<>();
        for (EmbeddingFile at = file; at != null; at = at.parent().orElse(null)) {
            for (EmbeddingFile.Line line : at.lines()) {
                if (line.equation() instanceof WrittenEquation.OfTerm term
                        && inForce.get(term.form()) == term
                        && (translated.contains(term.form())
                                || runner.readThrough().contains(term.form()))) {
                    used.add(new UsedEquation(
                            at.document().source().name(),
                            at.document().range(line.span()).line(),
                            line.label(),
                            !translated.contains(term.form())));
                }
            }
        }
        return used;
    }

    private static Set<Form> applied(Translation translation) {
        return ((EquationTranslator) translation.translator()).applied();
    }
}
