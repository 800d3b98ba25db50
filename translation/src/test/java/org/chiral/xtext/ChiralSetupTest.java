package org.chiral.xtext;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.chiral.Language;
import org.chiral.dsl.lambda.Definition;
import org.chiral.dsl.lambda.Evaluation;
import org.chiral.dsl.lambda.LamTerm;
import org.chiral.dsl.lambda.LambdaFactory;
import org.chiral.dsl.lambda.Name;
import org.chiral.dsl.lambda.Program;
import org.chiral.dsl.lambda.Variable;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;

class ChiralSetupTest {
    private static final Injector LAM = new ChiralSetup(Language.LAM).createInjectorAndDoEMFRegistration();

    @Test
    void aFileLoadsAsALinkedModel() throws IOException {
        Program program = (Program) load("def one = 1\neval one").getContents().get(0);
        Variable use = (Variable) ((Evaluation) program.getItems().get(1)).getBody();
        assertThat(use.getTarget()).isSameAs(((Definition) program.getItems().get(0)).getBinder());
    }

    @Test
    void equationsLoadAsAModel() throws IOException {
        Resource resource = new ChiralSetup(Language.EMB)
                .createInjectorAndDoEMFRegistration()
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("a.emb"));
        resource.load(
                new ByteArrayInputStream("extends cbv term inl t ↦ inl t".getBytes(StandardCharsets.UTF_8)), null);
        assertThat(resource.getErrors()).isEmpty();
        assertThat(resource.getContents().get(0).eContents())
                .extracting(item -> item.eClass().getName())
                .containsExactly("ExtendsHeader", "TermEquation");
    }

    @Test
    void theValidatorReportsWhatTheCheckerFinds() throws IOException {
        String text = "embedding cbn\ndef wrong : Int = {- 𝔹 -} true";
        List<Issue> issues = validate(load(text));
        assertThat(issues).singleElement().satisfies(issue -> {
            assertThat(issue.getCode()).isEqualTo("mismatch");
            assertThat(issue.getMessage()).isEqualTo("by name: `true` has type Bool, but here it must have type Int");
            assertThat(text.substring(issue.getOffset(), issue.getOffset() + issue.getLength()))
                    .isEqualTo("true");
        });
    }

    @Test
    void theValidatorJudgesTheModelAndNotItsOldText() throws IOException {
        Resource resource = load("embedding cbv\ndef a : Int = 1");
        Definition definition =
                (Definition) resource.getContents().get(0).eContents().get(1);
        LamTerm one = definition.getBody();
        definition.setBody(LambdaFactory.eINSTANCE.createTruth());
        assertThat(validate(resource)).singleElement().satisfies(issue -> {
            assertThat(issue.getMessage()).isEqualTo("by value: `false` has type Bool, but here it must have type Int");
            assertThat(issue.getUriToProblem()).isEqualTo(EcoreUtil.getURI(definition.getBody()));
            assertThat(List.of(issue.getLineNumber(), issue.getColumn())).containsExactly(2, 15);
        });
        definition.setBody(one);
        assertThat(validate(resource)).isEmpty();
    }

    @Test
    void theValidatorJudgesAModelThatNeverHadAText() throws IOException {
        Resource resource = LAM.getInstance(XtextResourceSet.class).createResource(URI.createURI("built.lam"));
        assertThat(validate(resource)).isEmpty();
        Program program = EcoreUtil.copy((Program)
                load("embedding cbv\neval 1 + (2 + (x))").getContents().get(0));
        resource.getContents().add(program);
        assertThat(validate(resource)).singleElement().satisfies(issue -> {
            assertThat(issue.getCode()).isEqualTo("unbound");
            assertThat(resource.getEObject(issue.getUriToProblem().fragment())).isInstanceOf(Variable.class);
        });
    }

    @Test
    void theValidatorReportsAModelThatHasNoText() throws IOException {
        Resource resource = load("def a = 1");
        Name name = ((Definition) resource.getContents().get(0).eContents().get(0)).getBinder();
        name.setName("let");
        assertThat(validate(resource)).singleElement().satisfies(issue -> {
            assertThat(issue.getMessage()).isEqualTo("`let` cannot be read back as a name");
            assertThat(issue.getUriToProblem()).isEqualTo(EcoreUtil.getURI(name));
        });
    }

    @Test
    void aSyntaxErrorHidesNoOtherItemFromTheValidator() throws IOException {
        assertThat(validate(load("embedding cbv\ndef a = (1 +\ndef b : Int = true")))
                .extracting(Issue::getCode)
                .containsExactly("syntax", "mismatch");
    }

    private static List<Issue> validate(Resource resource) {
        return LAM.getInstance(IResourceValidator.class).validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    }

    private static Resource load(String text) throws IOException {
        Resource resource = LAM.getInstance(XtextResourceSet.class).createResource(URI.createURI("test.lam"));
        resource.load(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        return resource;
    }
}
