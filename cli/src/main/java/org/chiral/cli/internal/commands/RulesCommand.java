package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.DisciplineOption;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.report.internal.html.RulesHtml;
import org.chiral.report.internal.json.RulesJson;
import org.chiral.report.internal.latex.RulesLatex;
import org.chiral.report.internal.rules.RuleTable;
import org.chiral.report.internal.text.RulesText;
import org.chiral.surface.internal.Form;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code chiral rules}. */
@Command(
        name = "rules",
        header = "Print the typing rules that an embedding's equations give.",
        description = "Several embeddings stand side by side, and the rules that differ are marked.",
        footer = {
            "  chiral rules",
            "  chiral rules --embedding cbv --embedding examples/embeddings/thunks.emb",
            "  chiral rules --embedding cbn --language llam --format latex"
        })
public final class RulesCommand extends Subcommand {
    enum Format {
        TEXT,
        LATEX,
        HTML,
        JSON
    }

    enum Calculus {
        LAM,
        LLAM
    }

    @Parameters(paramLabel = "FILE", description = "A file of equations, as with --embedding.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private DisciplineOption discipline = new DisciplineOption();

    @Option(names = "--language", paramLabel = "LANGUAGE", description = "lam (the default) or llam.")
    private Calculus language = Calculus.LAM;

    @Option(
            names = "--target",
            paramLabel = "CORE",
            description = "The core that a .lam program is embedded into: l (the default) or lnl.")
    private Target target = Target.L;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, latex, html or json.")
    private Format format = Format.TEXT;

    @Override
    public Exit run(Console console) throws IOException {
        discipline.add(files);
        Disciplines known = discipline
                .embeddings(
                        console, new Configuration(Disciplines.BUILT_IN, new Settings(target, false)), style(console))
                .disciplines();
        Section section = Section.of(language == Calculus.LAM ? Language.LAM : Language.LLAM, target);
        List<DerivedRules> embeddings = new ArrayList<>();
        for (Embedding embedding :
                known.chosen().isEmpty() ? known.embeddings() : Disciplines.embeddingsIn(known.chosen())) {
            DerivedRules rules = DerivedRules.of(embedding, section).orElseThrow();
            if (rules.rules().isEmpty()) {
                throw new Failure(
                        "`" + rules.name() + "` has no rules: " + rules.absent().get(Form.VARIABLE));
            }
            embeddings.add(rules);
        }
        switch (format) {
            case TEXT -> new RulesText(style(console)).print(RuleTable.of(embeddings), console.out());
            case LATEX -> RulesLatex.write(RuleTable.of(embeddings), console.out());
            case HTML -> RulesHtml.write(RuleTable.of(embeddings), console.out());
            case JSON -> RulesJson.write(embeddings, console.out());
        }
        return Exit.OK;
    }
}
