package org.chiral.cli.internal.commands;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.cli.internal.Console;
import org.chiral.cli.internal.Exit;
import org.chiral.cli.internal.Failure;
import org.chiral.cli.internal.Subcommand;
import org.chiral.cli.internal.options.CheckerOptions;
import org.chiral.internal.driver.Disciplines;
import org.chiral.report.internal.text.Cells;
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
    private static final List<String> HEADINGS =
            List.of("size", "terms", "discipline", "typable", "sites", "annotations", "per term", "most");
    private static final int DISCIPLINE = 2;

    @Mixin
    private CheckerOptions checker = new CheckerOptions();

    @Option(names = "--size", paramLabel = "N", description = "The largest size, from 1 to 8. The default is 7.")
    private int size = 7;

    @Option(names = "--language", paramLabel = "LANG", description = "lam (the default) or llam.")
    private Language language = Language.LAM;

    @Override
    protected Exit run(Console console) {
        if (size < 1 || size > PureTerms.LARGEST) {
            throw new Failure("--size must be from 1 to " + PureTerms.LARGEST);
        }
        if (language == Language.SYSL) {
            throw new Failure("the census is of λ-terms; choose lam or llam");
        }
        Chiral chiral = checker.chiral(console);
        List<Discipline> disciplines = Disciplines.of(chiral).comparedIn(language);
        int width = disciplines.stream()
                .mapToInt(discipline -> Cells.width(discipline.name()))
                .max()
                .orElseThrow();
        print(console, HEADINGS, width);
        for (int n = 1; n <= size; n++) {
            List<String> terms = PureTerms.closed(n);
            Census census = new Census(language, terms, chiral.target());
            for (Discipline discipline : disciplines) {
                Census.Count count = census.under(discipline);
                String mean = count.typable() == 0
                        ? "-"
                        : String.format(Locale.ROOT, "%.2f", (double) count.annotations() / count.typable());
                print(
                        console,
                        Stream.of(
                                        n,
                                        terms.size(),
                                        discipline.name(),
                                        count.typable(),
                                        count.sites(),
                                        count.annotations(),
                                        mean,
                                        count.most())
                                .map(String::valueOf)
                                .toList(),
                        width);
            }
        }
        return Exit.OK;
    }

    private void print(Console console, List<String> cells, int names) {
        console.out()
                .println(IntStream.range(0, cells.size())
                        .mapToObj(i -> i == DISCIPLINE
                                ? Cells.padRight(style(console).text(cells.get(i)), names)
                                : Cells.padLeft(
                                        cells.get(i),
                                        i == 0
                                                ? HEADINGS.get(0).length()
                                                : Math.max(6, HEADINGS.get(i).length())))
                        .collect(Collectors.joining("  ")));
        console.out().flush();
    }
}
