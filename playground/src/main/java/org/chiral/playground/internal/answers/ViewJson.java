package org.chiral.playground.internal.answers;

import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.Evaluation;

/** What the views beside the editor show. */
final class ViewJson {
    private ViewJson() {}

    static JsonFields comparison(Comparison comparison) {
        return JsonFields.at(comparison.extent())
                .with("item", comparison.item())
                .with("difference", comparison.difference())
                .with("columns", comparison.columns(), ViewJson::column);
    }

    private static JsonFields column(Comparison.Column column) {
        return new JsonFields()
                .with("discipline", column.discipline())
                .with("verdict", column.verdict())
                .with("type", column.type())
                .with("core", column.core())
                .with(
                        "links",
                        column.links(),
                        link -> JsonFields.at(link.core()).with("source", JsonFields.at(link.source())))
                .with("sites", column.sites(), ViewJson::site);
    }

    private static JsonFields site(Comparison.Site site) {
        return JsonFields.at(site.extent())
                .with("wanted", site.wanted())
                .with("status", site.status())
                .with("type", site.type());
    }

    static JsonFields evaluation(Evaluation evaluation) {
        return JsonFields.at(evaluation.extent())
                .with("item", evaluation.item())
                .with("outcomes", evaluation.outcomes(), ViewJson::outcome);
    }

    private static JsonFields outcome(Evaluation.Outcome outcome) {
        return new JsonFields()
                .with("discipline", outcome.discipline())
                .with("result", outcome.result())
                .withTexts("printed", outcome.printed())
                .with("steps", outcome.steps());
    }
}
