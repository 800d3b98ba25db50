package org.chiral.cli.internal.commands;

import java.util.List;
import java.util.Optional;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.cli.internal.Console;
import org.chiral.cli.internal.Exit;
import org.chiral.cli.internal.Failure;
import org.chiral.cli.internal.Subcommand;
import org.chiral.cli.internal.options.CheckerOptions;
import org.chiral.cli.internal.options.DisciplineOption;
import org.chiral.cli.internal.options.InputOptions;
import org.chiral.cli.internal.render.Ink;
import org.chiral.cli.internal.render.Style;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.explain.Explanation;
import org.chiral.internal.explain.Html;
import org.chiral.internal.explain.Latex;
import org.chiral.internal.explain.Step;
import org.chiral.internal.sysl.SyslFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chiral explain}. */
@Command(
        name = "explain",
        header = "Show the derivation that the checker makes of one item.",
        description = "The item follows the file: a definition, a judgement, or eval1 for the first eval.",
        footer = {
            "  chiral explain examples/paper/positive-fragment.sysl swap",
            "  chiral explain --embedding cbn --format html examples/tour.lam twice",
            "  chiral explain --format latex -e '1 + 2'"
        })
public final class ExplainCommand extends Subcommand {
    private static final int DEEPEST = 40;

    enum Format {
        TEXT,
        LATEX,
        HTML
    }

    @Mixin
    private InputOptions inputs = new InputOptions();

    @Mixin
    private DisciplineOption discipline = new DisciplineOption();

    @Mixin
    private CheckerOptions checker = new CheckerOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, latex or html.")
    private Format format = Format.TEXT;

    @Override
    protected Exit run(Console console) {
        Chiral chiral = checker.chiral(console);
        Optional<Embedding> embedding = discipline.embedding(chiral);
        String item = inputs.takeTrailingArgument().orElse("eval 1");
        return inputs.one(console, input -> {
            Source source = input.read();
            List<Explanation> explanations = source.language() == Language.SYSL
                    ? Explanation.of(SyslFile.of(source), item)
                    : Explanation.of(Driver.analyse(chiral, source, embedding), item);
            if (explanations.isEmpty()) {
                throw new Failure(
                        input.name() + " has no item `" + item + "` that parses; `chiral check` lists its items");
            }
            switch (format) {
                case TEXT -> explanations.forEach(explanation -> print(explanation, console));
                case LATEX -> console.out().print(Latex.of(explanations));
                case HTML -> console.out().print(Html.derivations(source.name(), explanations));
            }
            return explanations.stream().allMatch(explanation -> explanation.verdict() == Verdict.OK)
                    ? Exit.OK
                    : Exit.REJECTED;
        });
    }

    private void print(Explanation explanation, Console console) {
        Style style = style(console);
        console.out().println(style.text(explanation.heading()));
        for (Explanation.Row row : explanation.rows()) {
            String indent = "│ ".repeat(Math.min(row.depth(), DEEPEST));
            StringBuilder line = new StringBuilder(indent + "(" + row.step().rule() + ") ");
            for (Step.Piece piece : row.step().judgement()) {
                String text = style.text(piece.text());
                line.append(
                        piece.mode() == Step.Mode.PLAIN
                                ? text
                                : style.paint(piece.mode() == Step.Mode.INPUT ? Ink.INPUT : Ink.OUTPUT, text));
            }
            console.out().println(line);
            row.step()
                    .conditions()
                    .forEach(condition -> console.out().println(indent + "│   " + style.text(condition)));
            row.step()
                    .failure()
                    .ifPresent(failure -> console.out().println(indent + "✗ stops here: " + style.text(failure)));
        }
    }
}
