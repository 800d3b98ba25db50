package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.ide.internal.program.Excerpts;
import org.chiral.ide.internal.program.Placement;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.read.Document;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.jspecify.annotations.Nullable;

/** One version of a file. An embedding that the file does not name is checked only if a question compares the two. */
final class CheckedFile {
    private final Driver driver;
    private final Document<Item> document;
    private final Placement<Item> placement;
    private @Nullable Analysis own;
    private @Nullable Analysis both;

    CheckedFile(Driver driver, Document<Item> document) {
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

    /** Under the file's own embedding, or under both if it names none. */
    Analysis own() {
        if (own == null) {
            List<? extends Discipline> named = Disciplines.BUILT_IN.defaultFor(document);
            own = named.size() == 1 ? driver.analyse(document, named, Settings.DEFAULT) : both();
        }
        return own;
    }

    Analysis both() {
        if (both == null) {
            both = driver.analyse(document, Disciplines.BUILT_IN.embeddings(), Settings.DEFAULT);
        }
        return both;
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
        return TypePrinter.print(type, language(), own().shownNames(at), true, limit);
    }

    /** The type of the value that an item defines or assumes, or the meaning of an alias; empty if none is known. */
    String typeOf(int item) {
        if (document.items().get(item) instanceof Item.Alias alias) {
            return Excerpts.line(alias.body().span().text());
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
