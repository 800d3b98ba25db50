package org.chiral.cli.internal.commands;

import java.util.List;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.CheckerOptions;
import org.chiral.cli.internal.options.DisciplineOption;
import org.chiral.internal.driver.Configuration;
import org.chiral.report.internal.text.CensusTable;
import org.chiral.semantics.internal.census.Census;
import org.chiral.semantics.internal.census.PureTerms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chiral census}. */
@Command(
        name = "census",
        header = "Count the annotations that each discipline needs on all small terms.",
        description =
                "Checks every closed λ-term, with inference. A variable has size 0, and each λ and application adds 1.",
        footer = {"  chiral census", "  chiral census --size 5 --language llam"})
public final class CensusCommand extends Subcommand {
    @Mixin
    private CheckerOptions checker = new CheckerOptions();

    @Mixin
    private DisciplineOption discipline = new DisciplineOption();

    @Option(names = "--size", paramLabel = "N", description = "The largest size, from 1 to 8. The default is 7.")
    private int size = 7;

    @Option(names = "--language", paramLabel = "LANG", description = "lam (the default) or llam.")
    private Language language = Language.LAM;

    @Override
    public Exit run(Console console) {
        if (size < 1 || size > PureTerms.LARGEST) {
            throw new Failure("--size must be from 1 to " + PureTerms.LARGEST);
        }
        if (language == Language.SYSL || language == Language.EMB) {
            throw new Failure("the census is of λ-terms; choose lam or llam");
        }
        Configuration configuration = discipline.disciplines(console, checker.configuration(console), style(console));
        List<Discipline> disciplines = configuration.disciplines().comparedIn(language);
        CensusTable table = new CensusTable(disciplines, style(console), console.out());
        table.printHeading();
        for (int n = 1; n <= size; n++) {
            List<String> terms = PureTerms.closed(n);
            Census census = new Census(language, terms, configuration.settings().target());
            for (Discipline column : disciplines) {
                table.printRow(n, terms.size(), column, census.under(column));
            }
        }
        return Exit.OK;
    }
}
