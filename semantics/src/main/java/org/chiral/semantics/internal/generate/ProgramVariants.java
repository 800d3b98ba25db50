package org.chiral.semantics.internal.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.surface.Item;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Term;

/** Programs that differ from one program in one term, one pattern or one item. */
public final class ProgramVariants {
    private static final List<String> LEAVES = List.of("1", "()", "true", "(print 2)");

    private static final List<String> TYPES = List.of("Int", "Unit", "Bool");

    private final Document<Item> document;
    private final List<Term> terms = new ArrayList<>();
    private final List<SurfacePattern> patterns = new ArrayList<>();

    /** Each row, constructor or declared field that has a neighbour, with what separates the two. */
    private final List<Span> entries = new ArrayList<>();

    public ProgramVariants(Source source) {
        this(new SurfaceReader().read(source));
    }

    public ProgramVariants(Document<Item> document) {
        this.document = document;
        for (Item item : document.items()) {
            if (item instanceof Item.WithBody with) {
                collect(with.body(), terms);
            } else if (item instanceof Item.Data data) {
                entries(
                        data.members().stream()
                                .map(member -> member.name().span())
                                .toList(),
                        data.codata() ? ';' : '|',
                        data.span().end() - (data.codata() ? 1 : 0));
            }
        }
        for (Term term : terms) {
            if (term instanceof Term.Match match) {
                match.rows().forEach(row -> collect(row.pattern()));
                entries(
                        match.rows().stream().map(row -> row.pattern().span()).toList(),
                        ';',
                        match.span().end() - 1);
            }
        }
    }

    /** From where each entry of a list starts. Brackets may stand between a separator and that. */
    private void entries(List<Span> starts, char separator, int end) {
        Passage passage = starts.get(0).passage();
        int next = end;
        for (int i = starts.size() - 1; i > 0; i--) {
            int before = passage.text().lastIndexOf(separator, starts.get(i).start());
            entries.add(new Span(passage, before, next));
            next = before;
        }
        if (starts.size() > 1) {
            entries.add(new Span(
                    passage,
                    passage.text()
                                    .lastIndexOf(
                                            separator == '|' ? '=' : '{',
                                            starts.get(0).start())
                            + 1,
                    next + 1));
        }
    }

    private void collect(SurfacePattern pattern) {
        patterns.add(pattern);
        pattern.parts().forEach(this::collect);
    }

    /** What shrinking must lower: first the number of parts, with one more if it is linear, and then the length. */
    public long size() {
        long parts = terms.size()
                + (int) patterns.stream()
                        .filter(pattern -> !(pattern instanceof SurfacePattern.Variable))
                        .count()
                + entries.size()
                + document.items().size()
                + (isLinear() ? 1 : 0);
        return (parts << Integer.SIZE) + document.source().text().length();
    }

    private static void collect(Term term, List<Term> into) {
        into.add(term);
        term.subterms().forEach(part -> collect(part, into));
    }

    /** Every term, outermost first. */
    public List<Term> terms() {
        return terms;
    }

    /**
     * One term gives way to a part of itself, which may drop an annotation, to another term or to a constant; or it gains
     * an annotation. Or a row, a constructor or a field goes, or one pattern gives way to another.
     */
    public Source damaged(Random random) {
        if (!patterns.isEmpty() && random.nextInt(4) == 0) {
            return !entries.isEmpty() && random.nextBoolean()
                    ? replace(entries.get(random.nextInt(entries.size())), "")
                    : replace(
                            patterns.get(random.nextInt(patterns.size())).span(),
                            "("
                                    + patterns.get(random.nextInt(patterns.size()))
                                            .span()
                                            .text() + ")");
        }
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
        String declarations = document.items().stream()
                .filter(Item.Data.class::isInstance)
                .map(item -> item.span().text() + "\n")
                .collect(Collectors.joining());
        Stream<Source> oneTerm = terms.stream().map(term -> withText(declarations + "eval " + bracketed(term)));
        Stream<Source> fewerEntries = entries.stream().map(entry -> replace(entry, ""));
        Stream<Source> simplerPatterns = patterns.stream().map(pattern -> replace(pattern.span(), "_"));
        Stream<Source> simplerTerms = terms.stream()
                .flatMap(term -> Stream.concat(LEAVES.stream(), within(term).map(ProgramVariants::bracketed))
                        .map(text -> replace(term.span(), text)));
        // A term can seldom be dropped from a linear program, so the same text is tried as an ordinary one.
        Stream<Source> ordinary = Stream.of(document.source())
                .filter(source -> isLinear())
                .map(source -> new Source(
                        source.name().replaceFirst("llam$", "lam"),
                        Language.LAM,
                        source.text().replace(" -o ", " -> ")));
        return Stream.of(ordinary, fewerItems, oneTerm, fewerEntries, simplerTerms, simplerPatterns, tidier())
                .flatMap(Function.identity());
    }

    /** Without one pair of brackets, or without the gaps that other edits have left. */
    private Stream<Source> tidier() {
        String text = document.source().text();
        List<int[]> pairs = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '(') {
                open.push(i);
            } else if (text.charAt(i) == ')' && !open.isEmpty()) {
                pairs.add(new int[] {open.pop(), i});
            }
        }
        return Stream.concat(
                        pairs.stream()
                                .map(pair -> new StringBuilder(text)
                                        .deleteCharAt(pair[1])
                                        .deleteCharAt(pair[0])
                                        .toString()),
                        Stream.of(text.replaceAll("(?<=\\S) +", " ").replaceAll("\\s*\n", "\n")))
                .map(this::withText);
    }

    private boolean isLinear() {
        return document.source().language() == Language.LLAM;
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
