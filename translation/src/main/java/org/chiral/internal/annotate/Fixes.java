package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chiral.Language;
import org.chiral.core.internal.print.Ellipsis;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.MissingSites;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Sugar;

/** The text to insert in one item: at one missing site, or at all. Each fix comes with the declarations that it needs. */
public final class Fixes {
    /** A type with more nodes than this is left to {@code annotate}, which shares its parts between the sites. */
    private static final int NODES = 200;

    private static final int IN_LABEL = 160;

    private final Scope scope;
    private final AnnotationScope types;
    private final String lineEnd;
    private final List<Finding.Edit> renamings;

    private final Item.WithBody written;
    private final ItemTokens tokens;

    /** The function of each {@code let rec}, and of each {@code let} with parameters, by its name. */
    private final Map<Symbol, Term> functions = new HashMap<>();

    /** For an item as it is written, and as it has been filled in. */
    public Fixes(Item.WithBody written, Item.WithBody filled, Scope scope, Language language) {
        this.written = written;
        this.tokens = new ItemTokens(written, language);
        findFunctions(written.body());
        this.scope = scope;
        this.types = new AnnotationScope(filled, scope, language);
        this.lineEnd = AnnotationEdits.lineEnd(filled.span().passage().text());
        this.renamings = types.renamings();
    }

    /** The site's finding, with the type in its label and in its fix. */
    public Finding offer(Finding finding, MarkedSite site, SurfaceType type) {
        if (remaining(type, NODES) < 0) {
            return finding.noting("its type is too large to show here; `chiral annotate` writes it");
        }
        Declarations declarations = declarations();
        AnnotationWriter writer = new AnnotationWriter(types, declarations, List.of(type));
        String text = writer.text(type);
        List<Finding.Edit> own;
        if (site.subject() instanceof MarkedSite.OfOpenVariable of) {
            own = List.of(assume(of.use().name(), type, text, declarations));
        } else {
            own = annotation(site.subject(), writer, type);
        }
        List<String> needed = declarations.pending();
        List<Declarations.Hidden> hidden = declarations.hidden();
        List<Finding.Edit> edits = new ArrayList<>(declarations.flush(written.span()));
        edits.addAll(own);
        edits.addAll(renamings);
        Finding fixed = finding.labelled("write `" + label(site, own, Ellipsis.cutCodePoints(text, IN_LABEL)) + "`")
                .fixedBy(inOrder(edits, written));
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
        own.addAll(Insertions.of(item, types.elaboration.language(), writer, open.keySet()));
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

    private void findFunctions(Term term) {
        if (term instanceof Term.LetRec recursive) {
            functions.put(recursive.name(), recursive.function());
        } else if (term instanceof Term.Let let
                && !tokens.startsWith(tokens.after(let.binder().span()), Lexeme.EQUALS)) {
            functions.put(let.binder().symbol(), let.bound());
        }
        for (Term subterm : term.subterms()) {
            findFunctions(subterm);
        }
    }

    private List<Finding.Edit> annotation(MarkedSite.Subject subject, AnnotationWriter writer, SurfaceType type) {
        if (subject instanceof MarkedSite.OfBinder of) {
            Term function = functions.get(of.binder().symbol());
            return function == null
                    ? Insertions.binder(tokens, of.binder().span(), writer.text(type))
                    : Insertions.signature(tokens, writer, of.binder().symbol(), type, function);
        }
        Term term = Sugar.pastPattern(((MarkedSite.OfTerm) subject).term());
        if (Sugar.isWholeParameter(term)) {
            return Insertions.binder(tokens, term.span(), writer.text(type));
        }
        return term == written.body() && written instanceof Item.Definition definition
                ? Insertions.signature(tokens, writer, definition.name(), type, term)
                : Insertions.ascription(tokens, writer, term, type);
    }

    /** A signature that is spread over parameters is shown as the edits will leave it. */
    private String label(MarkedSite site, List<Finding.Edit> edits, String type) {
        Symbol name = site.subject() instanceof MarkedSite.OfBinder of
                        && functions.containsKey(of.binder().symbol())
                ? of.binder().symbol()
                : site.subject() instanceof MarkedSite.OfTerm of
                                && of.term() == written.body()
                                && written instanceof Item.Definition it
                        ? it.name()
                        : null;
        if (name != null
                && edits.stream()
                        .allMatch(edit ->
                                edit.span().text().isEmpty() && !edit.text().contains("\\"))) {
            Span keyword = tokens.before(name.span());
            Span start = tokens.startsWith(keyword, Lexeme.REC) ? tokens.before(keyword) : keyword;
            Span equals = tokens.next(name.span(), Lexeme.EQUALS);
            StringBuilder head =
                    new StringBuilder(ItemTokens.between(start, equals).text());
            for (int i = edits.size() - 1; i >= 0; i--) {
                head.insert(
                        edits.get(i).span().start() - start.start(),
                        edits.get(i).text());
            }
            return Ellipsis.cutCodePoints(head.toString().replaceAll("\\s+", " "), 2 * IN_LABEL) + " …";
        }
        return MissingSites.annotated(site, written, type);
    }

    /** Those in earlier items come first. Edits at one place are joined, since editors may not keep their order. */
    private static List<Finding.Edit> inOrder(List<Finding.Edit> edits, Item item) {
        edits.sort(Comparator.comparingInt((Finding.Edit edit) ->
                        edit.span().passage() == item.span().passage()
                                ? edit.span().start()
                                : Integer.MIN_VALUE)
                .thenComparingInt(edit -> edit.span().end()));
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
                && type.former() != Former.DECLARED
                && type.parts().stream().allMatch(Fixes::isAnonymous);
    }
}
