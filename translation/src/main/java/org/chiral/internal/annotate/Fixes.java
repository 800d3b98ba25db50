package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chiral.Language;
import org.chiral.core.internal.print.Ellipsis;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.MissingSites;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;

/** The text to insert in one item: at one missing site, or at all. Each fix comes with the declarations that it needs. */
public final class Fixes {
    /** A type with more nodes than this is left to {@code annotate}, which shares its parts between the sites. */
    private static final int NODES = 200;

    private static final int IN_LABEL = 160;

    private final Scope scope;
    private final AnnotationScope types;
    private final String lineEnd;
    private final List<Finding.Edit> renamings;

    /** The item has been filled in. */
    public Fixes(Item.WithBody filled, Scope scope, Language language) {
        this.scope = scope;
        this.types = new AnnotationScope(filled, scope, language);
        this.lineEnd = AnnotationEdits.lineEnd(filled.span().passage().text());
        this.renamings = types.renamings();
    }

    /** The site's finding, with the type in its label and in its fix. */
    public Finding offer(Finding finding, Item.WithBody item, MarkedSite site, SurfaceType type) {
        if (remaining(type, NODES) < 0) {
            return finding.noting("its type is too large to show here; `chiral annotate` writes it");
        }
        Declarations declarations = declarations();
        String text = new AnnotationWriter(types, declarations, List.of(type)).text(type);
        List<String> needed = declarations.pending();
        List<Declarations.Hidden> hidden = declarations.hidden();
        List<Finding.Edit> edits = new ArrayList<>(declarations.flush(item.span()));
        if (site.subject() instanceof MarkedSite.OfBinder of) {
            edits.addAll(AnnotationEdits.binder(of.binder(), text));
        } else if (site.subject() instanceof MarkedSite.OfTerm of) {
            edits.addAll(ascription(item, of.term(), text));
        } else {
            edits.add(assume(((MarkedSite.OfOpenVariable) site.subject()).use().name(), type, text, declarations));
        }
        edits.addAll(renamings);
        String shown = Ellipsis.cutCodePoints(text, IN_LABEL);
        Finding fixed = finding.labelled("write `" + MissingSites.annotated(site, item, shown) + "`")
                .fixedBy(inOrder(edits, item));
        for (Declarations.Hidden one : hidden) {
            fixed = fixed.relatedTo(
                    one.type().span(), "this name is hidden later, so write `" + one.alias() + "` on the next line");
        }
        for (Map.Entry<Span, String> binder : types.renamed().entrySet()) {
            fixed = fixed.relatedTo(
                    binder.getKey(),
                    "this hides a type variable, so rename it to `" + binder.getValue() + "`, with its uses");
        }
        return needed.isEmpty()
                ? fixed
                : fixed.noting("declare "
                        + needed.stream().map(line -> "`" + line + "`").collect(Collectors.joining(" and "))
                        + " above");
    }

    /** The edits for every inferred annotation of the item, and for the types of its open variables. */
    public List<Finding.Edit> all(Map<String, SurfaceType> open) {
        Item.WithBody item = types.elaboration.item();
        Declarations declarations = declarations();
        AnnotationWriter writer = new AnnotationWriter(types, declarations, types.inferred);
        List<Finding.Edit> own = new ArrayList<>();
        open.forEach((name, type) -> own.add(assume(name, type, writer.text(type), declarations)));
        own.addAll(Insertions.of(item, writer, open.keySet()));
        List<Finding.Edit> edits = new ArrayList<>(declarations.flush(item.span()));
        edits.addAll(own);
        edits.addAll(renamings);
        return inOrder(edits, item);
    }

    private Declarations declarations() {
        return new Declarations(name -> types.bound.contains(name) || scope.type(name) != null, lineEnd);
    }

    /** A type with a name in it may make no sense where the variable is assumed, so it gets an {@code assume} here. */
    private Finding.Edit assume(String name, SurfaceType type, String text, Declarations declarations) {
        return type.size() <= AnnotationWriter.LARGE && isAnonymous(type)
                ? AnnotationEdits.signature(
                        Objects.requireNonNull(scope.value(name)).symbol(), text)
                : declarations.line(types.elaboration.item().span(), "assume " + name + " : " + text);
    }

    private static List<Finding.Edit> ascription(Item.WithBody item, Term term, String type) {
        if (term == item.body() && item instanceof Item.Definition definition) {
            return List.of(AnnotationEdits.signature(definition.name(), type));
        }
        return AnnotationEdits.isGrouped(term)
                ? List.of(AnnotationEdits.close(term, type, true))
                : List.of(AnnotationEdits.open(term), AnnotationEdits.close(term, type, false));
    }

    /** Those in earlier items come first. Edits at one place are joined, since editors may not keep their order. */
    private static List<Finding.Edit> inOrder(List<Finding.Edit> edits, Item item) {
        edits.sort(Comparator.comparingInt(edit ->
                edit.span().passage() == item.span().passage() ? edit.span().start() : Integer.MIN_VALUE));
        return Annotator.joined(edits);
    }

    /** What is left of a budget of nodes once the type is written; negative if it runs out. */
    private static int remaining(SurfaceType type, int budget) {
        int left = budget - 1;
        for (SurfaceType part : type.alias().map(SurfaceType.Alias::arguments).orElse(type.parts())) {
            left = left < 0 ? left : remaining(part, left);
        }
        return left;
    }

    private static boolean isAnonymous(SurfaceType type) {
        return type.alias().isEmpty()
                && type.former() != Former.ATOM
                && type.parts().stream().allMatch(Fixes::isAnonymous);
    }
}
