package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.ide.internal.program.Excerpts;
import org.chiral.ide.internal.program.KnownEmbeddings;
import org.chiral.ide.internal.program.Placement;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.read.Document;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.jspecify.annotations.Nullable;

/** One version of a file. An embedding that the file does not name is checked only if a question compares it. */
final class CheckedFile {
    private final Driver driver;
    private final KnownEmbeddings known;
    private final Document<Item> document;
    private final Placement<Item> placement;
    private @Nullable List<? extends Discipline> inForce;
    private @Nullable Analysis own;
    private @Nullable Analysis both;

    CheckedFile(Driver driver, KnownEmbeddings known, Document<Item> document) {
        this.known = known;
        this.driver = driver;
        this.document = document;
        this.placement = new Placement<>(document, Item::span);
    }

    Document<Item> document() {
        return document;
    }

    Placement<Item> placement() {
        return placement;
    }

    Language language() {
        return document.source().language();
    }

    KnownEmbeddings known() {
        return known;
    }

    /** The file's own embedding, or both built-in ones if it names none. */
    List<? extends Discipline> inForce() {
        if (inForce == null) {
            inForce = known.disciplines().defaultFor(document);
        }
        return inForce;
    }

    /** Under the embeddings in force. It has no passes if the file's equations have an error. */
    Analysis own() {
        if (own == null) {
            own = inForce().size() == 1 || !known.alwaysShown().isEmpty() ? under(inForce()) : both();
        }
        return own;
    }

    /** By value and by name; or under the file's own equations, and the built-in embedding that evaluates most like them. */
    Analysis both() {
        if (both == null && !known.alwaysShown().isEmpty()) {
            both = under(known.alwaysShown());
        } else if (both == null) {
            both = under(
                    inForce().get(0) instanceof EquationEmbedding equations
                            ? List.of(
                                    equations,
                                    EvaluationOrder.of(equations) == EvaluationOrder.BY_NAME
                                            ? Disciplines.BY_NAME
                                            : Disciplines.BY_VALUE)
                            : Disciplines.BUILT_IN.embeddings());
        }
        return both;
    }

    Analysis under(List<? extends Discipline> disciplines) {
        return driver.analyse(document, disciplines, Settings.DEFAULT);
    }

    /** What each of an analysis's embeddings makes of an item; nothing unless it is a {@code def} or an {@code eval}. */
    static List<JudgedItem> judged(Analysis analysis, int item) {
        List<JudgedItem> judged = new ArrayList<>(2);
        for (Pass pass : analysis.passes()) {
            Entry entry = pass.entries().get(item);
            if (entry.outcome() != null) {
                judged.add(new JudgedItem(pass, entry, entry.outcome()));
            }
        }
        return judged;
    }

    /** With the user's aliases, as it reads at a place, and cut at a number of characters. */
    String print(SurfaceType type, Span at, int limit) {
        Analysis names = own().passes().isEmpty() ? both() : own();
        return TypePrinter.print(type, language(), names.shownNames(at), true, limit);
    }

    /** The type of the value that an item defines or assumes, the meaning of an alias, or a declared type's members; empty if none is known. */
    String typeOf(int item) {
        if (document.items().get(item) instanceof Item.Alias alias) {
            return Excerpts.line(alias.body().span().text());
        }
        if (document.items().get(item) instanceof Item.Data data) {
            List<String> members =
                    data.members().stream().map(member -> member.name().name()).toList();
            return Excerpts.line(
                    data.codata() ? "{ " + String.join("; ", members) + " }" : String.join(" | ", members));
        }
        for (Pass pass : own().passes()) {
            Entry entry = pass.entries().get(item);
            SurfaceType type = entry.outcome() != null
                    ? entry.outcome().type()
                    : entry.value() == null ? null : entry.value().type();
            if (type != null && type.former() != Former.UNCONSTRAINED) {
                return print(type, entry.item().span(), Excerpts.SHORT);
            }
        }
        return "";
    }
}
