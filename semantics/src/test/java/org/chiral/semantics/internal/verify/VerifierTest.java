package org.chiral.semantics.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.core.internal.DeepStack;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.semantics.Counterexample;
import org.chiral.semantics.Property;
import org.chiral.semantics.Verification;
import org.chiral.semantics.internal.generate.Generator;
import org.chiral.semantics.internal.generate.ProgramVariants;
import org.chiral.semantics.internal.reference.Reference;
import org.chiral.surface.Item;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class VerifierTest {
    @Test
    void wellTypedAnnotatedProgramsAreAcceptedByBothEmbeddings() {
        for (int seed = 0; seed < 400; seed++) {
            Source program = Generator.program(new Random(seed * 7919L), seed % 3 == 0 ? Language.LLAM : Language.LAM);
            Report report = new Chiral().check(program);
            assertThat(report.accepted()).as("%s%n%s", program.text(), report).isTrue();
            List<String> types = report.results().stream()
                    .map(result -> result.type().orElseThrow().canonical())
                    .toList();
            for (int i = 0; i < types.size(); i += 2) {
                assertThat(types.get(i + 1)).isEqualTo(types.get(i));
            }
        }
    }

    /** It has no translation for {@code verify} to try, so it is held to the reference typechecker here. */
    @Test
    void theStandardDisciplineAcceptsWellTypedProgramsAndNothingIllTyped() {
        Set<Form> forms = EnumSet.complementOf(EnumSet.of(Form.LETCC, Form.THROW));
        int rejected = 0;
        for (int seed = 0; seed < Integer.getInteger("programs", 100); seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Source program = Generator.program(random, Language.LAM, forms);
            // It needs an annotation on () and true as well, which the programs do not have.
            assertThat(new Chiral()
                            .withInference(true)
                            .check(program, "standard")
                            .accepted())
                    .as(program.text())
                    .isTrue();
            Source damaged = new ProgramVariants(program).damaged(random);
            List<Item> items = new SurfaceReader().read(damaged).items();
            if (!new Chiral().check(damaged, "standard").accepted()) {
                rejected++;
                continue;
            }
            Reference reference = DeepStack.call(() -> new Reference(items, Language.LAM));
            assertThat(IntStream.range(0, items.size())).as(damaged.text()).allMatch(reference::accepts);
        }
        assertThat(rejected).isPositive();
    }

    @Test
    void bothEmbeddingsHaveEveryPropertyOnEveryForm() {
        Verifier verifier = new Verifier(Disciplines.BUILT_IN.embeddings(), List.of(Target.values()));
        assertThat(firstFailure(verifier, 300)).isEmpty();
        assertThat(DeepStack.call(() -> verifier.closedTerms(3))).isEmpty();
        // No program holds a flat term, and a constructor is read as a variable.
        assertThat(verifier.forms())
                .containsExactlyInAnyOrderElementsOf(Stream.of(Term.class.getPermittedSubclasses())
                        .filter(form -> form != Term.Flat.class && form != Term.Construction.class)
                        .map(Class::getSimpleName)
                        .toList());
        assertThat(verifier.runs()).isGreaterThan(300);
    }

    @TestFactory
    Stream<DynamicTest> eachWrongEmbeddingIsCaughtAndShrunk() {
        return WrongEmbeddings.all().stream()
                .map(wrong -> dynamicTest(wrong.name(), () -> {
                    Counterexample found = Verification.onRandomPrograms(wrong, 1, Verifier.COUNT)
                            .orElseThrow();
                    assertThat(found.property()).as("%s", found).isNotEqualTo(Property.TOTAL);
                    assertThat(found.nodes()).as("%s", found).isLessThanOrEqualTo(25);
                    assertThat(Verification.on(wrong, found.program())).isPresent();
                }));
    }

    @TestFactory
    Stream<DynamicTest> eachWrongEquationOfDeclaredTypesIsCaughtByARun() {
        return WrongEmbeddings.onDeclaredTypes().stream()
                .map(wrong -> dynamicTest(wrong.title(), () -> {
                    Verifier verifier = new Verifier(List.of(wrong), List.of(Target.L));
                    Counterexample found =
                            firstFailure(verifier, Verifier.COUNT).orElseThrow();
                    assertThat(found.property()).as("%s", found).isEqualTo(Property.AGREES);
                    assertThat(found.nodes()).as("%s", found).isLessThanOrEqualTo(12);
                }));
    }

    @Test
    void aFileThatInfersIsVerifiedAsItIsAnnotated() {
        Source source = new Source("a.lam", Language.LAM, """
                infer
                data List a = Nil | Cons a (List a)
                def rec map f xs = case xs of { Nil => Nil; Cons x rest => Cons (f x) (map f rest) }
                eval map (\\b. b || false) (map (\\n. print n < 2) (Cons 1 (Cons 2 Nil)))
                """);
        Verifier verifier = new Verifier(Disciplines.BUILT_IN.embeddings(), List.of(Target.L));
        assertThat(DeepStack.call(() -> verifier.file(source))).isEmpty();
        assertThat(verifier.runs()).isEqualTo(2);
    }

    @Test
    void aResultOfWhichNothingIsDemandedIsCompared() {
        Verifier verifier = new Verifier(List.of(Disciplines.BY_VALUE), List.of(Target.L));
        Source source = new Source(
                "a.lam",
                Language.LAM,
                "def none : Unit + Int = inl () eval (none, true) eval inl (\\x. 1 : Int -> Int) eval if true then (true, 1) else (inr 1, 2)");
        assertThat(DeepStack.call(() -> verifier.file(source))).isEmpty();
        assertThat(verifier.runs()).isEqualTo(3);
    }

    @Test
    void falseIsAnInjectionInAPatternToo() {
        Source source =
                new Source("a.lam", Language.LAM, "eval case (inr () : Int + Unit) of { inl n => n; false => 1 } + 1");
        assertThat(Verification.on(Disciplines.BY_VALUE, source)).isEmpty();
    }

    @Test
    void aProgramThatDoesNotParseIsNoEvidence() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Verification.on(Disciplines.BY_VALUE, new Source("a.lam", Language.LAM, "eval (")));
    }

    private static Optional<Counterexample> firstFailure(Verifier verifier, int count) {
        return DeepStack.call(() -> LongStream.rangeClosed(1, count)
                .mapToObj(verifier::random)
                .flatMap(Optional::stream)
                .findFirst());
    }
}
