package org.chiral.ide.internal.surface;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Discipline;
import org.chiral.Site;
import org.chiral.Verdict;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.program.CoreViews;
import org.chiral.ide.internal.program.Excerpts;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.FaultyEquations;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.sites.KnownType;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.report.internal.compare.ItemComparison;
import org.chiral.surface.Span;

/** One item under some embeddings, side by side. */
final class Comparisons {
    private static final int LONGEST_TYPE = 400;

    private Comparisons() {}

    static Optional<Comparison> of(CheckedFile checked, int item, List<String> chosen) {
        Disciplines known = checked.known().disciplines();
        List<Discipline> found = chosen.stream()
                .flatMap(name -> known.embedding(name, Span.NONE).stream())
                .toList();
        boolean standard = found.isEmpty() || found.size() < chosen.size();
        List<Discipline> sound = found.stream()
                .filter(one -> !(one instanceof FaultyEquations))
                .distinct()
                .toList();
        Analysis analysis = standard || sound.isEmpty() ? checked.both() : checked.under(sound);
        List<JudgedItem> judged = CheckedFile.judged(analysis, item);
        if (judged.isEmpty()) {
            return Optional.empty();
        }
        String name = analysis.names().get(item);
        ItemComparison contrast = ItemComparison.of(
                judged.stream().map(one -> one.pass().discipline()).toList(),
                judged.stream()
                        .map(one -> analysis.result(name, one.pass().discipline(), one.outcome()))
                        .toList());
        Map<Discipline, Comparison.Column> columns = new LinkedHashMap<>();
        judged.forEach(one -> columns.put(one.pass().discipline(), column(checked, one)));
        return Optional.of(new Comparison(
                name,
                checked.placement().extentOf(item),
                standard
                        ? List.copyOf(columns.values())
                        : found.stream()
                                .map(one -> one instanceof FaultyEquations faulty
                                        ? blocked(faulty)
                                        : Objects.requireNonNull(columns.get(one)))
                                .toList(),
                (standard || !sound.isEmpty()) && contrast.differs() ? contrast.sentence() : "",
                checked.known().names()));
    }

    /** The reason stands as a comment, where the translation would. */
    private static Comparison.Column blocked(FaultyEquations faulty) {
        String reason = Stream.concat(Stream.of(faulty.fault().message()), faulty.fault().notes().stream())
                .map(line -> "-- " + line)
                .collect(Collectors.joining("\n"));
        return new Comparison.Column(
                faulty.name(), faulty.title(), Verdict.BLOCKED.id(), "", reason, List.of(), List.of());
    }

    private static Comparison.Column column(CheckedFile checked, JudgedItem judged) {
        Outcome outcome = judged.outcome();
        return CoreViews.column(
                judged.pass().discipline().name(),
                judged.title(),
                outcome.verdict().id(),
                outcome.type() == null
                        ? ""
                        : checked.print(outcome.type(), outcome.checked().span(), LONGEST_TYPE),
                judged.pass().translate(judged.entry()).judgement().subject(),
                outcome.sites().stream().map(site -> site(checked, site)).toList(),
                checked.placement());
    }

    private static Comparison.Site site(CheckedFile checked, MarkedSite site) {
        KnownType known = site.known();
        return new Comparison.Site(
                checked.placement().extent(site.span()),
                "the type of " + site.what(),
                (known == null ? Site.Status.MISSING : known.status()).name().toLowerCase(Locale.ROOT),
                known == null ? "" : checked.print(known.type(), site.span(), Excerpts.SHORT));
    }
}
