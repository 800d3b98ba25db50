package org.chiral.ide.internal.surface;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiral.Site;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.program.CoreViews;
import org.chiral.ide.internal.program.Excerpts;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.sites.KnownType;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.report.internal.compare.ItemComparison;

/** One item under both embeddings, side by side. */
final class Comparisons {
    private static final int LONGEST_TYPE = 400;

    private Comparisons() {}

    static Optional<Comparison> of(CheckedFile checked, int item) {
        Analysis analysis = checked.both();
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
        return Optional.of(new Comparison(
                name,
                checked.placement().extentOf(item),
                judged.stream().map(one -> column(checked, one)).toList(),
                contrast.differs() ? contrast.sentence() : ""));
    }

    private static Comparison.Column column(CheckedFile checked, JudgedItem judged) {
        Outcome outcome = judged.outcome();
        return CoreViews.column(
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
