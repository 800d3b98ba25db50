package org.chiral.cli.internal.commands;

import java.util.List;
import org.chiral.cli.internal.Subcommand;
import org.chiral.cli.internal.options.CheckerOptions;
import org.chiral.cli.internal.options.DisciplineOption;
import org.chiral.cli.internal.options.InputOptions;
import picocli.CommandLine.Mixin;

/** A command that reads programs, and checks them under a discipline. */
abstract class CheckingCommand extends Subcommand {
    @Mixin
    InputOptions inputs = new InputOptions();

    @Mixin
    DisciplineOption discipline = new DisciplineOption();

    @Mixin
    CheckerOptions checker = new CheckerOptions();

    @Override
    protected final Need need() {
        return Need.GRAMMAR_AND_CHECKER;
    }

    @Override
    protected final boolean takePlain(List<String> arguments) {
        return inputs.takeFiles(arguments);
    }
}
