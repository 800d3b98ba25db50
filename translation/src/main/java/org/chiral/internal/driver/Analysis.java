package org.chiral.internal.driver;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Site;
import org.chiral.TypeText;
import org.chiral.embedding.Embedding;
import org.chiral.internal.Finding;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.Document;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.GlobalType;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.Item;
import org.chiral.surface.Span;

/** One version of a {@code .lam} or {@code .llam} file, under some disciplines. */
public record Analysis(Document<Item> document, List<Pass> passes) {
    /** The name of each item in reports, by index; empty for one that has no result. */
    public List<String> names() {
        List<String> names = new ArrayList<>(document.items().size());
        int evals = 0;
        for (Item item : document.items()) {
            if (item instanceof Item.Eval
                    || (item instanceof Item.Broken broken && broken.kind() == Item.Broken.Kind.EVAL)) {
                names.add("eval " + ++evals);
            } else {
                names.add(
                        item instanceof Item.Definition definition
                                ? definition.name().name()
                                : "");
            }
        }
        return names;
    }

    /** The faults that belong to no result. */
    public List<Finding> findings() {
        Set<Finding> findings = new LinkedHashSet<>(document.findings());
        unknownEmbedding().ifPresent(findings::add);
        for (Pass pass : passes) {
            for (Entry entry : pass.entries()) {
                if (!entry.findings().isEmpty()) {
                    findings.addAll(entry.findings());
                }
            }
        }
        return findings.stream()
                .sorted(Comparator.comparingInt(finding -> document.offset(finding.span())))
                .toList();
    }

    /** A discipline that is asked for by name overrides the file's own, which then need not exist. */
    private Optional<Finding> unknownEmbedding() {
        Item.Header header = Disciplines.header(document).orElse(null);
        if (header == null || passes.size() < 2) {
            return Optional.empty();
        }
        List<String> known = passes.stream()
                .map(Pass::discipline)
                .filter(Embedding.class::isInstance)
                .map(Discipline::name)
                .toList();
        return known.contains(header.embedding())
                ? Optional.empty()
                : Optional.of(
                        Finding.error(Code.UNBOUND, header.span(), "there is no embedding `" + header.embedding() + "`")
                                .noting("choose " + String.join(" or ", known) + ", or put `" + header.embedding()
                                        + ".emb` beside this file, or load the embedding with `--plugin JAR`"));
    }

    public Report report() {
        List<String> names = names();
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (Pass pass : passes) {
                Outcome outcome = pass.entries().get(i).outcome();
                if (outcome != null) {
                    results.add(result(names.get(i), pass.discipline(), outcome));
                }
            }
        }
        return new Report(
                document.source(),
                passes.stream().map(Pass::discipline).toList(),
                placed(findings()),
                Collections.unmodifiableList(results));
    }

    /** For types that are shown together at the item of a span. A {@code type} means the same under every discipline. */
    public ShownNames shownNames(Span item) {
        return new ShownNames(name -> {
            List<GlobalType> declared = passes.get(0).declarations(name);
            int above = declared.size();
            while (above > 0 && document.offset(declared.get(above - 1).symbol().span()) > document.offset(item)) {
                above--;
            }
            return declared.subList(0, above);
        });
    }

    public Result result(String name, Discipline discipline, Outcome outcome) {
        Language language = document.source().language();
        ShownNames names = shownNames(outcome.checked().span());
        Map<String, TypeText> context = Map.of();
        if (!outcome.context().isEmpty()) {
            Map<String, TypeText> printed = new LinkedHashMap<>();
            outcome.context()
                    .forEach((variable, type) -> printed.put(variable, TypePrinter.text(type, language, names)));
            context = Collections.unmodifiableMap(printed);
        }
        return new Result(
                name,
                document.range(outcome.checked().span()),
                discipline.name(),
                outcome.verdict(),
                outcome.type() == null
                        ? Optional.empty()
                        : Optional.of(TypePrinter.text(outcome.type(), language, names)),
                context,
                new Sites(outcome.sites()),
                placed(outcome.findings()));
    }

    private List<Diagnostic> placed(List<Finding> findings) {
        return findings.isEmpty()
                ? List.of()
                : findings.stream()
                        .map(finding -> finding.placed(document::range))
                        .toList();
    }

    /** Most callers never look at a result's sites, so they are placed on demand. */
    private final class Sites extends AbstractList<Site> {
        private final List<MarkedSite> marked;

        Sites(List<MarkedSite> marked) {
            this.marked = marked;
        }

        @Override
        public Site get(int index) {
            MarkedSite site = marked.get(index);
            return site.placed(document::range, document.source().language(), shownNames(site.span()));
        }

        @Override
        public int size() {
            return marked.size();
        }
    }
}
