package org.chiral.cli.internal.commands;

import java.util.List;
import org.chiral.cli.internal.options.InputOptions;
import org.chiral.embedding.Need;
import picocli.CommandLine.Mixin;

/** A command that reads programs. */
abstract class ReadingCommand extends Subcommand {
    @Mixin
    InputOptions inputs = new InputOptions();

    @Override
    public Need need() {
        return Need.GRAMMAR_AND_CHECKER;
    }

    @Override
    public final boolean takePlain(List<String> arguments) {
        return inputs.takeFiles(arguments);
    }
}
