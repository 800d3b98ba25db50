package org.chiral.playground.internal.answers;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.report.internal.html.RulesHtml;
import org.chiral.report.internal.rules.RuleTable;

/** The table of {@code chiral rules}, with two columns. */
final class RulesFragment {
    private RulesFragment() {}

    static JsonFields of(Disciplines known, Language language) {
        Section section = Section.of(language == Language.LLAM ? language : Language.LAM, Target.L);
        List<DerivedRules> columns = compared(known.embeddings()).stream()
                .flatMap(embedding -> DerivedRules.of(embedding, section).stream())
                .toList();
        StringWriter html = new StringWriter();
        RulesHtml.fragment(RuleTable.of(columns), new PrintWriter(html));
        return new JsonFields().with("html", html.toString());
    }

    /** The user's embedding, beside the built-in one of its polarity: every rule of the other would differ. */
    private static List<Embedding> compared(List<Embedding> embeddings) {
        return embeddings.get(embeddings.size() - 1) instanceof EquationEmbedding own
                ? List.of(own, own.file().polarity().of(Disciplines.BY_VALUE, Disciplines.BY_NAME))
                : embeddings;
    }
}
