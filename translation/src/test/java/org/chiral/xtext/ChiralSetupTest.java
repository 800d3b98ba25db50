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
import org.chiral.dsl.lambda.Program;
import org.chiral.dsl.lambda.Variable;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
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
    void theValidatorReportsWhatTheCheckerFinds() throws IOException {
        String text = "embedding cbn\ndef wrong : Int = {- 𝔹 -} true";
        List<Issue> issues =
                LAM.getInstance(IResourceValidator.class).validate(load(text), CheckMode.ALL, CancelIndicator.NullImpl);
        assertThat(issues).singleElement().satisfies(issue -> {
            assertThat(issue.getCode()).isEqualTo("mismatch");
            assertThat(issue.getMessage()).isEqualTo("by name: `true` has type Bool, but here it must have type Int");
            assertThat(text.substring(issue.getOffset(), issue.getOffset() + issue.getLength()))
                    .isEqualTo("true");
        });
    }

    private static Resource load(String text) throws IOException {
        Resource resource = LAM.getInstance(XtextResourceSet.class).createResource(URI.createURI("test.lam"));
        resource.load(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        return resource;
    }
}
