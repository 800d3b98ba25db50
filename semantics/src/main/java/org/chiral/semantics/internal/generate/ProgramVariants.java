package org.chiral.semantics.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiral.Source;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;

/** Programs that differ from one program in one term or one item. */
public final class ProgramVariants {
    private static final List<String> LEAVES = List.of("1", "()", "true", "(print 2)");

    private static final List<String> TYPES = List.of("Int", "Unit", "Bool");

    private final Document<Item> document;
    private final List<Term> terms = new ArrayList<>();

    public ProgramVariants(Source source) {
        this(new SurfaceReader().read(source));
    }

    public ProgramVariants(Document<Item> document) {
        this.document = document;
        for (Item item : document.items()) {
            if (item instanceof Item.WithBody with) {
                collect(with.body(), terms);
            }
        }
    }

    private static void collect(Term term, List<Term> into) {
        into.add(term);
        term.subterms().forEach(part -> collect(part, into));
    }

    /** Every term, outermost first. */
    public List<Term> terms() {
        return terms;
    }

    /** One term gives way to a part of itself, which may drop an annotation, to another term or to a constant; or it gains an annotation. */
    public Source damaged(Random random) {
        Term term = terms.get(random.nextInt(terms.size()));
        int choice = random.nextInt(4);
        if (choice == 3) {
            return replace(term.span(), "(" + bracketed(term) + " : " + TYPES.get(random.nextInt(TYPES.size())) + ")");
        }
        List<Term> others = choice == 0 ? term.subterms() : choice == 1 ? terms : List.of();
        return replace(
                term.span(),
                others.isEmpty()
                        ? LEAVES.get(random.nextInt(LEAVES.size()))
                        : bracketed(others.get(random.nextInt(others.size()))));
    }

    /** Smaller programs, the boldest first. */
    public Stream<Source> smaller() {
        Stream<Source> fewerItems = document.items().stream().map(item -> replace(item.span(), ""));
        Stream<Source> oneTerm = terms.stream().map(term -> withText("eval " + bracketed(term)));
        Stream<Source> simplerTerms = terms.stream()
                .flatMap(term -> Stream.concat(LEAVES.stream(), within(term).map(ProgramVariants::bracketed))
                        .map(text -> replace(term.span(), text)));
        return Stream.of(fewerItems, oneTerm, simplerTerms).flatMap(Function.identity());
    }

    private static Stream<Term> within(Term term) {
        List<Term> all = new ArrayList<>();
        collect(term, all);
        return all.stream().skip(1).limit(20);
    }

    private static String bracketed(Term term) {
        boolean atom = term.subterms().isEmpty() || term instanceof Term.Ascription || term instanceof Term.Pair;
        return atom ? term.span().text() : "(" + term.span().text() + ")";
    }

    private Source replace(Span span, String text) {
        String whole = document.source().text();
        int start = document.offset(span);
        return withText(
                (whole.substring(0, start) + text + whole.substring(start + span.end() - span.start())).strip());
    }

    private Source withText(String text) {
        return new Source(document.source().name(), document.source().language(), text);
    }
}
