package org.chiral.cli.internal.commands;

import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.options.CheckerOptions;
import org.chiral.cli.internal.options.DisciplineOption;
import org.chiral.internal.driver.Configuration;
import picocli.CommandLine.Mixin;

/** A command that reads programs, and checks them under a discipline. */
abstract class CheckingCommand extends ReadingCommand {
    @Mixin
    DisciplineOption discipline = new DisciplineOption();

    @Mixin
    CheckerOptions checker = new CheckerOptions();

    /** Reads the plug-ins and the equations that the flags name. */
    final Configuration disciplines(Console console) {
        return discipline.disciplines(console, checker.configuration(console), style(console));
    }

    /** For a command that needs translations. */
    final Configuration embeddings(Console console) {
        return discipline.embeddings(console, checker.configuration(console), style(console));
    }
}
