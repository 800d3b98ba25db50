package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chiral.Verdict;
import org.chiral.core.internal.DeepStack;
import org.chiral.internal.Finding;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.Document;
import org.chiral.internal.scope.Environment;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.SameSpelling;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** The edits that make a file pass without inference. An item that is rejected even with it is left alone. */
public final class Annotator {
    /** An {@code assume} with no type, and the type that the edits so far have given to its name. */
    private static final class Open {
        final int index;
        boolean used;

        @Nullable
        SurfaceType type;

        Open(int index) {
            this.index = index;
        }
    }

    private final Document<Item> document;
    private final Environment scope = new Environment();
    private final Set<String> taken = new HashSet<>();
    private final Declarations declarations;
    private final Map<Global, Open> open = new HashMap<>();
    private final List<Finding.Edit> edits = new ArrayList<>();
    /** The last item that is a {@code type}, or has been given one in front of it. */
    private int lastType = -1;

    private Annotator(Document<Item> document) {
        this.document = document;
        this.declarations = new Declarations(
                taken::contains, AnnotationEdits.lineEnd(document.source().text()));
    }

    /** The edits for the entries of a pass with inference. */
    public static List<Finding.Edit> edits(Document<Item> document, List<Entry> entries) {
        return DeepStack.call(() -> new Annotator(document).write(entries));
    }

    /** The text of a document after edits that are in order. */
    public static String apply(Document<Item> document, List<Finding.Edit> edits) {
        String text = document.source().text();
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Finding.Edit edit : edits) {
            int start = document.offset(edit.span());
            out.append(text, done, start).append(edit.text());
            done = start + edit.span().end() - edit.span().start();
        }
        return out.append(text, done, text.length()).toString();
    }

    private List<Finding.Edit> write(List<Entry> entries) {
        for (Entry entry : entries) {
            if (entry.type() != null) {
                taken.add(entry.type().symbol().name());
            } else if (entry.outcome() != null) {
                reserve(entry.outcome().checked().body());
            }
        }
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Outcome outcome = entry.outcome();

            List<Global> used = entry.dependencies().values().stream()
                    .filter(open::containsKey)
                    .sorted(Comparator.comparingInt(global -> state(global).index))
                    .toList();
            if (outcome != null
                    && outcome.verdict() == Verdict.OK
                    && (outcome.checked() != entry.item() || !used.isEmpty())) {
                item(i, outcome, used, entry.dependencies().over(scope));
            } else {
                used.forEach(global -> reopen(global, entry.item()));
            }
            used.forEach(global -> state(global).used = true);
            if (entry.type() != null) {
                scope.define(entry.type());
                lastType = i;
            } else if (entry.value() != null) {
                scope.define(entry.value());
                if (entry.value().kind() == Global.Kind.OPEN) {
                    open.put(entry.value(), new Open(i));
                }
            }
        }
        edits.sort(Comparator.comparingInt((Finding.Edit edit) -> document.offset(edit.span()))
                .thenComparingInt(edit -> edit.span().end() - edit.span().start()));
        return joined(edits);
    }

    /** A new type outlives its item, so no {@code /\} anywhere may hide its name. */
    private void reserve(Term term) {
        if (term instanceof Term.TypeLambda lambda) {
            taken.add(lambda.variable().name());
        }
        for (Term subterm : term.subterms()) {
            reserve(subterm);
        }
    }

    private void item(int index, Outcome outcome, List<Global> used, Scope seen) {
        Item.WithBody item = outcome.checked();
        Map<String, SurfaceType> assumed = new HashMap<>();
        for (MarkedSite site : outcome.sites()) {
            if (site.subject() instanceof MarkedSite.OfOpenVariable of && site.known() != null) {
                assumed.put(of.use().name(), site.known().type());
            }
        }
        AnnotationScope names =
                new AnnotationScope(item, seen, document.source().language());
        taken.addAll(names.bound);
        AnnotationWriter types = new AnnotationWriter(names, declarations, names.inferred);
        List<Finding.Edit> own = new ArrayList<>();
        int first = index;
        for (Global global : used) {
            first = Math.min(first, assume(global, assumed.get(global.symbol().name()), types, index, own));
        }
        own.addAll(Insertions.of(item, document.source().language(), types, assumed.keySet()));
        if (!declarations.pending().isEmpty()) {
            lastType = Math.max(lastType, first);
        }
        edits.addAll(declarations.flush(document.items().get(first).span()));
        edits.addAll(own);
        edits.addAll(names.renamings());
    }

    /**
     * Gives an open variable the type that an item needs, or none. Its own {@code assume} takes the type if it can;
     * otherwise a new one shadows it. Returns the index of the item that the type is written in, or in front of.
     */
    private int assume(
            Global global, @Nullable SurfaceType type, AnnotationWriter types, int index, List<Finding.Edit> own) {
        Open state = state(global);
        if (SameSpelling.test(state.type, type)) {
            return index;
        }
        state.type = type;
        if (type != null && !state.used && lastType <= state.index) {
            own.add(AnnotationEdits.signature(global.symbol(), types.text(type)));
            return state.index;
        }
        own.add(declarations.line(
                document.items().get(index).span(),
                "assume " + global.symbol().name() + (type == null ? "" : " : " + types.text(type))));
        return index;
    }

    /** An item that is left alone must not see a type that another has given to an open variable. */
    private void reopen(Global global, Item item) {
        Open state = state(global);
        if (state.type != null) {
            state.type = null;
            edits.add(declarations.line(item.span(), "assume " + global.symbol().name()));
        }
    }

    private Open state(Global global) {
        return Objects.requireNonNull(open.get(global));
    }

    /** Joins each insertion with the edits that follow it at the same place. */
    static List<Finding.Edit> joined(List<Finding.Edit> edits) {
        List<Finding.Edit> joined = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < edits.size(); i++) {
            Span span = edits.get(i).span();
            Span next = i + 1 < edits.size() ? edits.get(i + 1).span() : Span.NONE;
            text.append(edits.get(i).text());
            if (next.passage() != span.passage() || next.start() != span.start()) {
                joined.add(new Finding.Edit(span, text.toString()));
                text.setLength(0);
            }
        }
        return joined;
    }
}
