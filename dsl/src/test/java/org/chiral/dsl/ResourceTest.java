package org.chiral.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiral.dsl.ide.LamIdeSetup;
import org.chiral.dsl.ide.LlamIdeSetup;
import org.chiral.dsl.ide.SyslIdeSetup;
import org.chiral.dsl.internal.lexer.RuntimeLexer;
import org.chiral.dsl.internal.scoping.LambdaBindings;
import org.chiral.dsl.internal.scoping.SyslBindings;
import org.chiral.dsl.lambda.Abstraction;
import org.chiral.dsl.lambda.Application;
import org.chiral.dsl.lambda.Evaluation;
import org.chiral.dsl.lambda.LambdaPackage;
import org.chiral.dsl.lambda.Program;
import org.chiral.dsl.lambda.Variable;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The languages as any Xtext client sees them. */
class ResourceTest {
    private static final Injector LAM = new LamIdeSetup().createInjectorAndDoEMFRegistration();
    private static final Injector LLAM = new LlamIdeSetup().createInjectorAndDoEMFRegistration();
    private static final Injector SYSL = new SyslIdeSetup().createInjectorAndDoEMFRegistration();

    private static XtextResource load(String name, String text) throws IOException {
        XtextResource resource =
                (XtextResource) LAM.getInstance(XtextResourceSet.class).createResource(URI.createURI(name));
        resource.load(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        return resource;
    }

    /** For each use of a name, the offset of its binder, or -1. */
    private static List<Integer> links(XtextResource resource) {
        List<Integer> offsets = new ArrayList<>();
        resource.getAllContents().forEachRemaining(node -> {
            EStructuralFeature target = node.eClass().getEStructuralFeature("target");
            if (target != null) {
                offsets.add(
                        node.eGet(target) instanceof EObject binder && !binder.eIsProxy()
                                ? NodeModelUtils.getNode(binder).getOffset()
                                : -1);
            }
        });
        return offsets;
    }

    static Stream<Path> conformance() throws IOException {
        return Files.list(Path.of("../conformance"))
                .filter(file -> file.toString().matches(".*\\.(lam|llam|sysl)"));
    }

    @ParameterizedTest
    @MethodSource("conformance")
    void everyConformanceFileParses(Path file) throws IOException {
        XtextResource resource = load(file.getFileName().toString(), Files.readString(file));
        assertThat(resource.getParseResult().getSyntaxErrors()).isEmpty();
        assertThat(resource.getContents().get(0).eContents()).hasSizeGreaterThan(3);
    }

    @Test
    void eachModuleHasTheSharedBindingsAndNoneOfAntlrsLexer() {
        assertThat(new LamRuntimeModule().bindLexer()).isNull();
        assertThat(new LlamRuntimeModule().bindBindings()).isEqualTo(LambdaBindings.class);
        assertThat(new SyslRuntimeModule().bindBindings()).isEqualTo(SyslBindings.class);
        assertThat(List.of(LAM, LLAM, SYSL))
                .allSatisfy(language ->
                        assertThat(language.getInstance(Lexer.class)).isInstanceOf(RuntimeLexer.class));
    }

    @Test
    void anItemSeesTheItemsBeforeIt() throws IOException {
        assertThat(links(load("a.lam", "def x = x def x = x eval x"))).containsExactly(-1, 4, 14);
    }

    @Test
    void labelsShareTheVariablesNamespaceAndTypesDoNot() throws IOException {
        assertThat(links(load("a.lam", "eval /\\k. \\k. letcc k in (throw k k : k)")))
                .containsExactly(20, 20, 7);
    }

    @Test
    void aLetIsNotRecursiveAndAnUnderscoreBindsNothing() throws IOException {
        assertThat(links(load("a.llam", "eval \\_. let !x = x in x _"))).containsExactly(-1, 14, -1);
    }

    @Test
    void constructorsFieldsAndLaterItemsOfARunAreLinkedInXmiToo() throws IOException {
        String text = "data A = K B codata B = { d : A } def rec f (K b) = g b.d def rec g a = f a";
        XtextResource resource = load("a.lam", text);
        assertThat(links(resource)).containsExactly(20, 5, 9, 66, 47, 26, 42, 68);

        EObject program = EcoreUtil.copy(resource.getContents().get(0));
        Resource saved = new XMIResourceImpl(URI.createURI("a.xmi"));
        saved.getContents().add(program);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        saved.save(bytes, null);
        Resource loaded = new XMIResourceImpl(URI.createURI("a.xmi"));
        loaded.load(new ByteArrayInputStream(bytes.toByteArray()), null);
        assertThat(EcoreUtil.equals(loaded.getContents().get(0), program)).isTrue();
    }

    @Test
    void aCobranchBindsNamesBeforeItsShape() throws IOException {
        assertThat(links(load("a.sysl", "synth s (in f) = comatch { <a | f> => inst [t+] a }")))
                .containsExactlyInAnyOrder(48, 12);
    }

    @Test
    void aFunctionMayHaveManyArguments() throws IOException {
        Program program = (Program)
                load("a.lam", "eval \\f. f" + " f".repeat(5000)).getContents().get(0);
        Abstraction lambda = (Abstraction) ((Evaluation) program.getItems().get(0)).getBody();
        assertThat(((Variable) ((Application) lambda.getBody()).getArgument()).getTarget())
                .isSameAs(lambda.getParameters().get(0).getBinder());
    }

    @Test
    void theScopeHoldsTheInnermostNamesFirst() throws IOException {
        XtextResource resource = load("a.lam", "type T assume a : T def f = \\b a _. b def later = 1");
        Variable use = EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Variable.class)
                .get(0);
        assertThat(LAM.getInstance(IScopeProvider.class)
                        .getScope(use, LambdaPackage.Literals.VARIABLE__TARGET)
                        .getAllElements())
                .extracting(name -> name.getName().toString())
                .containsExactly("a", "b");
    }

    @Test
    void theContentAssistParsersReadUnicode() {
        Map.of(LAM, "eval λ𝔹. ", LLAM, "assume x : A ⊸ ", SYSL, "synth s = μ⁻ a. ")
                .forEach((language, text) -> assertThat(
                                language.getInstance(IContentAssistParser.class).getFollowElements(text, false))
                        .isNotEmpty());
    }
}
