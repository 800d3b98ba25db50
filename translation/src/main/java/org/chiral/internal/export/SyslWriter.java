package org.chiral.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.chiral.Verdict;
import org.chiral.core.Declaration;
import org.chiral.core.Judgement;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.core.internal.print.TypeWriter;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.Decoder;

/** Writes core judgements as a {@code .sysl} file. */
public final class SyslWriter {
    private static final int WIDTH = 110;
    private static final int LONGEST = Decoder.MAX_BYTES;
    private static final Set<String> NOT_NAMES =
            Set.of("scoping", "fragment", "check", "synth", "command", "_", "μ", "µ", "𝜇");

    private final Notation notation;
    private final Shapes shapes;
    private final TypeWriter types;
    private final StringBuilder out = new StringBuilder();

    private SyslWriter(Notation notation, Shapes shapes) {
        this.shapes = shapes;
        this.notation = notation;
        this.types = new TypeWriter(notation, true);
    }

    /**
     * One judgement for each {@code def} and {@code eval} under each embedding. A rejected one is in a comment.
     * The file is handed over as it is written, in pieces of whole items.
     *
     * @throws IllegalArgumentException if a judgement is longer than a file may be
     */
    public static void translation(Analysis analysis, Notation notation, Shapes shapes, Consumer<String> pieces) {
        boolean started = false;
        SyslWriter writer = new SyslWriter(notation, shapes);
        List<String> names = analysis.names();
        for (Pass pass : analysis.passes()) {
            String suffix = analysis.passes().size() == 1
                    ? ""
                    : "_" + pass.discipline().name().replaceAll("\\W", "_");
            for (int i = 0; i < names.size(); i++) {
                Entry entry = pass.entries().get(i);
                Outcome outcome = entry.outcome();
                if (outcome != null) {
                    Translation translation = pass.translate(entry);
                    if (!started) {
                        started = true;
                        writer.scoping(translation.scoping());
                    }
                    String heading = names.get(i) + ", " + pass.discipline().title();
                    boolean accepted = outcome.verdict() == Verdict.OK;
                    String text = writer.judgement(names.get(i).replace(" ", "") + suffix, translation.judgement());
                    writer.out
                            .append("\n-- ")
                            .append(heading)
                            .append(accepted ? "\n" : ": " + outcome.verdict().id() + "\n");
                    writer.out
                            .append(accepted ? text : "-- " + text.replace("\n", "\n-- "))
                            .append('\n');
                    pieces.accept(writer.out.toString());
                    writer.out.setLength(0);
                }
            }
        }
    }

    /** A file of one judgement. */
    public static String file(String name, Judgement judgement, Scoping scoping, Notation notation, Shapes shapes) {
        SyslWriter writer = new SyslWriter(notation, shapes);
        writer.scoping(scoping);
        String text = writer.judgement(name, judgement);
        return writer.out + text + "\n";
    }

    private void scoping(Scoping scoping) {
        out.append("scoping ")
                .append(scoping.structure().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .append(scoping.splitBranches() ? ", split-branches" : "")
                .append(scoping.strictPromotion() ? ", strict-promotion" : "")
                .append('\n');
    }

    /** Gives the judgement's text, after writing the {@code type} items that it needs. */
    private String judgement(String name, Judgement judgement) {
        CorePrinter printer = new CorePrinter(notation, shapes, types);
        List<String> context = new ArrayList<>();
        for (Declaration declaration : judgement.context()) {
            boolean positive = declaration.polarity() == Polarity.POSITIVE;
            context.add(
                    declaration instanceof Declaration.Checked checked
                            ? (positive ? "out " : "in ") + printer.name(checked.name()) + " : "
                                    + printer.type(checked.type(), LONGEST)
                            : (positive ? "in " : "out ") + printer.name(declaration.name()));
        }
        String head = (judgement instanceof Judgement.Check
                        ? "check "
                        : judgement instanceof Judgement.Synth ? "synth " : "command ")
                + (NOT_NAMES.contains(name) ? name + "'" : name)
                + (context.isEmpty() ? "" : " (" + String.join(", ", context) + ")")
                + (judgement instanceof Judgement.Check check ? " : " + printer.type(check.type(), LONGEST) : "");
        String body = printer.node(judgement.subject(), WIDTH, LONGEST).text();
        if (head.length() + body.length() > LONGEST) {
            throw new IllegalArgumentException(
                    "the translation of `" + name + "` alone is past the limit of 16 MB on a file");
        }
        List<String> declarations = types.takeDeclarations();
        out.append(declarations.isEmpty() ? "" : "\n" + String.join("\n", declarations) + "\n");
        return head + (head.length() + body.length() < WIDTH ? " = " + body : " =\n  " + body.replace("\n", "\n  "));
    }
}
