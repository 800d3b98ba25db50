package org.chiral.cli.internal.commands;

import org.chiral.cli.internal.options.CheckerOptions;
import org.chiral.cli.internal.options.DisciplineOption;
import picocli.CommandLine.Mixin;

/** A command that reads programs, and checks them under a discipline. */
abstract class CheckingCommand extends ReadingCommand {
    @Mixin
    DisciplineOption discipline = new DisciplineOption();

    @Mixin
    CheckerOptions checker = new CheckerOptions();
}
