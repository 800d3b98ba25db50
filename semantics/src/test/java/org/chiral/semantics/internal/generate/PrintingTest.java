package org.chiral.semantics.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Translated;
import org.chiral.core.internal.DeepStack;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.internal.read.ItemReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrintingTest {
    /** The formatter is the surface's printer. Two programs are the same term if they translate to the same text. */
    @ParameterizedTest
    @EnumSource(
            value = Language.class,
            names = {"LAM", "LLAM"})
    void printingThenParsingGivesTheSameTermAndType(Language language) {
        for (int seed = 0; seed < 60; seed++) {
            Source program = Generator.program(new Random(seed * 7919L), language);
            String printed = DeepStack.call(() -> new Formatter(ItemReader.dialect(language), program.text()).text());
            Translated again = new Chiral().translate(new Source(program.name(), language, printed), true);
            assertThat(again.report().accepted()).as(printed).isTrue();
            assertThat(again.core().text())
                    .isEqualTo(new Chiral().translate(program, true).core().text());
        }
    }
}
