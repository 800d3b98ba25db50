package org.chiral;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiral.dsl.lambda.Evaluation;
import org.chiral.dsl.lambda.LamTerm;
import org.chiral.dsl.lambda.LambdaFactory;
import org.chiral.dsl.lambda.Literal;
import org.chiral.dsl.lambda.Prefix;
import org.chiral.dsl.lambda.Prefixed;
import org.chiral.dsl.lambda.Program;
import org.chiral.xtext.ChiralSetup;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Chiral} says of a model what it says of the model's text. */
class ModelsTest {
    private static final LambdaFactory MAKE = LambdaFactory.eINSTANCE;
    private final Chiral chiral = new Chiral();

    @ParameterizedTest
    @ValueSource(strings = {"open.lam", "poly.lam", "linear.llam", "core-cartesian.sysl"})
    void aCopyHasTheVerdictsAndTypesOfItsFile(String name) throws IOException, UnreadableSourceException {
        Path file = Path.of("..", "conformance", name);
        Source source = Source.read(file);
        Language language = source.language();
        new ChiralSetup(language).createInjectorAndDoEMFRegistration();
        EObject loaded = new ResourceSetImpl()
                .getResource(URI.createFileURI(file.toAbsolutePath().toString()), true)
                .getContents()
                .get(0);
        assertThat(Source.of(language, loaded).text()).isEqualTo(source.text());

        EObject copy = EcoreUtil.copy(loaded);
        assertThat(answers(chiral.check(language, copy))).isNotEmpty().isEqualTo(answers(chiral.check(source)));
        if (language != Language.SYSL) {
            assertThat(answers(
                            chiral.check(chiral.translate(language, copy, true).core())))
                    .isNotEmpty()
                    .isEqualTo(
                            answers(chiral.check(chiral.translate(source, true).core())));
        }
    }

    @Test
    void aModelWithNoTextGetsADiagnostic() {
        Program program = evaluating(MAKE.createPair());
        Report report = chiral.check(Language.LAM, program);
        assertThat(report.accepted()).isFalse();
        assertThat(report.diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("a .lam file has no form for Pair(left: none, right: none)");
        assertThat(chiral.translate(Language.LAM, program, true).report()).isEqualTo(report);
        assertThat(chiral.check(Language.SYSL, program).diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("this Program is not a program of the language");
    }

    @Test
    void aDeepModelIsCheckedAndOnePastTheLimitIsRefused() {
        assertThat(chiral.check(Language.LAM, printing(3_000)).results()).hasSize(2);
        assertThat(chiral.check(Language.LAM, printing(20_002)).diagnostics())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("over the limit"));
    }

    private static Program printing(int depth) {
        Literal one = MAKE.createLiteral();
        one.setDigits("1");
        LamTerm term = one;
        for (int i = 0; i < depth; i++) {
            Prefixed print = MAKE.createPrefixed();
            print.setPrefix(Prefix.PRINT);
            print.setOperand(term);
            term = print;
        }
        return evaluating(term);
    }

    private static Program evaluating(LamTerm term) {
        Evaluation item = MAKE.createEvaluation();
        item.setBody(term);
        Program program = MAKE.createProgram();
        program.getItems().add(item);
        return program;
    }

    private static List<String> answers(Report report) {
        return report.results().stream()
                .map(result -> result.verdict() + " " + result.type().map(TypeText::written))
                .toList();
    }
}
