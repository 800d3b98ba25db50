package org.chiral.internal.sysl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.core.Atom;
import org.chiral.core.Checker;
import org.chiral.core.Declared;
import org.chiral.core.Judgement;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.core.Typing;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.internal.export.SyslWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CorePropertiesTest {
    private static final int SEEDS = 1_000;

    private final Map<TypeDefinition, TypeDefinition> duals = new IdentityHashMap<>();

    @Test
    void dualisingKeepsTheVerdictAndDualisesTheTypes() {
        int accepted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            for (Scoping scoping : List.of(Scoping.CARTESIAN, Scoping.LINEAR, Scoping.LNL)) {
                Typing typing = Checker.check(RandomCore.judgement(seed, Polarity.POSITIVE), scoping);
                Typing dual = Checker.check(RandomCore.judgement(seed, Polarity.NEGATIVE), scoping);
                assertThat(dual.accepted()).as("seed %d", seed).isEqualTo(typing.accepted());
                if (typing.accepted()) {
                    accepted++;
                    assertThat(printed(types(dual)))
                            .isEqualTo(printed(types(typing).map(this::dual)));
                }
            }
        }
        assertThat(accepted).isBetween(SEEDS / 4, SEEDS * 2);
    }

    @Test
    void whatLinearAcceptsTheOthersAcceptAtTheSameTypes() {
        int accepted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Judgement judgement = RandomCore.judgement(seed, Polarity.POSITIVE);
            Typing linear = Checker.check(judgement, Scoping.LINEAR);
            accepted += linear.accepted() ? 1 : 0;
            for (Scoping scoping : linear.accepted()
                    ? List.of(Scoping.LNL_BANG, Scoping.LNL, Scoping.CARTESIAN)
                    : List.<Scoping>of()) {
                Typing typing = Checker.check(judgement, scoping);
                assertThat(typing.errors()).isEmpty();
                assertThat(printed(types(typing))).isEqualTo(printed(types(linear)));
            }
        }
        assertThat(accepted).isGreaterThan(SEEDS / 10);
    }

    @ParameterizedTest
    @EnumSource(Notation.class)
    void printingThenParsingGivesTheSameTermAndType(Notation notation) {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            Judgement judgement = RandomCore.judgement(seed, Polarity.POSITIVE);
            String text = SyslWriter.file("it", judgement, Scoping.CARTESIAN, notation, Shapes.FLAT);
            SyslFile file = SyslFile.of(new Source("it.sysl", Language.SYSL, text));
            assertThat(file.findings()).as(text).isEmpty();
            CheckedJudgement read = file.judgements().get(0);
            assertThat(SyslWriter.file("it", read.judgement(), read.scoping(), notation, Shapes.FLAT))
                    .isEqualTo(text);
            assertThat(printed(types(read.typing())))
                    .isEqualTo(printed(types(Checker.check(judgement, Scoping.CARTESIAN))));
        }
    }

    private static Stream<Type> types(Typing typing) {
        return Stream.concat(typing.type().stream(), typing.sigma().values().stream());
    }

    private static List<String> printed(Stream<Type> types) {
        return types.map(type -> new CorePrinter(Notation.ASCII).type(type, 200))
                .toList();
    }

    private Type dual(Type type) {
        if (type instanceof Declared declared) {
            // Only its name is printed.
            List<Type> arguments = type.parts().stream().map(this::dual).toList();
            List<Atom> parameters = arguments.stream()
                    .map(argument -> new Atom("p", argument.polarity()))
                    .toList();
            return duals.computeIfAbsent(
                            declared.definition(),
                            own -> new TypeDefinition(
                                    own.name(), type.polarity().opposite(), parameters, List.of()))
                    .apply(arguments);
        }
        return Type.of(
                type.connective(),
                type.polarity().opposite(),
                type.parts().stream().map(this::dual).toArray(Type[]::new));
    }
}
