package org.chiral.dsl.internal.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.chiral.dsl.internal.writing.Models.find;
import static org.chiral.dsl.internal.writing.Models.load;
import static org.chiral.dsl.internal.writing.Models.save;
import static org.chiral.dsl.internal.writing.Models.saveAs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chiral.dsl.lambda.Abstraction;
import org.chiral.dsl.lambda.Application;
import org.chiral.dsl.lambda.DataItem;
import org.chiral.dsl.lambda.Definition;
import org.chiral.dsl.lambda.Evaluation;
import org.chiral.dsl.lambda.FieldName;
import org.chiral.dsl.lambda.Group;
import org.chiral.dsl.lambda.Header;
import org.chiral.dsl.lambda.LambdaFactory;
import org.chiral.dsl.lambda.Literal;
import org.chiral.dsl.lambda.Name;
import org.chiral.dsl.lambda.Program;
import org.chiral.dsl.lambda.Variable;
import org.chiral.dsl.sysl.Match;
import org.chiral.dsl.sysl.TypeName;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.linking.impl.XtextLinkingDiagnostic;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
    private static final LambdaFactory MAKE = LambdaFactory.eINSTANCE;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def f : Int -> Int = \\x. x + 1",
                "eval \\g x. g x",
                "eval (\\x. x) 1 + (if true then 1 else 2) * (3 - (4 - 5)) + \\y. y",
                "eval 1 * (let x = 1 in x) + fst (f x)",
                "assume f : (forall a. a) -> (Int -> Int) -> F (G Int) * (Int + Bool)"
            })
    void aModelWithNoTextAndNoGroupsIsWrittenAsByHand(String text) throws IOException {
        assertThat(saveAs("b.lam", Models.ungrouped(load("a.lam", text)))).isEqualTo(text + "\n");
    }

    @Test
    void anEditLeavesTheRestOfItsItemAlone() throws IOException {
        EObject program = load("a.lam", "def  f = -- why\r\n   λg.  g(1)+ {- two -} 2  -- end\r\neval   f");
        find(program, Literal.class, 1).setDigits("3");
        find(program, Definition.class, 0).setSignature(MAKE.createIntType());
        EcoreUtil.replace(find(program, Group.class, 0), find(program, Literal.class, 0));
        assertThat(save(program)).isEqualTo("def  f : Int = -- why\r\n   λg.  g 1+ {- two -} 3  -- end\r\neval   f");
    }

    @Test
    void aCommentOutlivesTheTokenAfterIt() throws IOException {
        EObject program = load("a.lam", "def a -- note\n : Int = 1");
        find(program, Definition.class, 0).setSignature(null);
        assertThat(save(program))
                .isEqualToIgnoringWhitespace("def a -- note = 1")
                .contains("note\n");
    }

    @Test
    void commentsGoWithTheirItems() throws IOException {
        Program program = (Program)
                load("a.lam", "-- file\n\n-- a\neval 1 -- one\n\n-- part\n\n-- b\neval 2\n-- c\neval 3 -- three");
        program.getItems().remove(1);
        program.getItems().add(evaluation(4));
        assertThat(save(program))
                .isEqualTo("-- file\n\n-- a\neval 1 -- one\n\n-- part\n\n-- c\neval 3 -- three\neval 4\n");
        program.getItems().move(2, 0);
        assertThat(save(program)).startsWith("-- file\n").endsWith("eval 3 -- three\neval 4\n-- a\neval 1 -- one\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\n",
                "-- nothing",
                "\uFEFFeval 1",
                "eval 1 eval 2 ",
                "def a = (1 +\ndef b = a",
                "? {- open",
                "def = \\. x"
            })
    void anUntouchedTextIsSavedAsItIs(String text) throws IOException {
        Resource resource = Models.create("a.lam");
        resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, null);
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo(text);
    }

    @Test
    void aSaveFormatsOnlyOnRequest() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        load("a.lam", "eval   1+2")
                .eResource()
                .save(bytes, SaveOptions.newBuilder().format().getOptions().toOptionsMap());
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("eval 1 + 2\n");
    }

    @Test
    void anItemOrATermIsSerializedByItself() throws IOException {
        EObject program = load("a.lam", "eval \\x. (x,  1)");
        ISerializer serializer = ((XtextResource) program.eResource()).getSerializer();
        assertThat(serializer.serialize(evaluation(4))).isEqualTo("eval 4");
        find(program, Literal.class, 0).setDigits("2");
        assertThat(serializer.serialize(find(program, Abstraction.class, 0).getBody()))
                .isEqualTo("(x,  2)");
        assertThat(serializer.serialize(EcoreUtil.copy(find(program, Abstraction.class, 0))))
                .isEqualTo("\\ x . ( x , 2 )");
    }

    @Test
    void anItemMovedToAnotherLanguageIsSpeltAsThereItMustBe() throws IOException {
        assertThat(saveAs("b.llam", load("a.lam", "assume f : Int -> Int"))).isEqualTo("assume f : Int -o Int\n");
        assertThatIOException()
                .isThrownBy(() -> saveAs("b.llam", load("a.lam", "eval (1, letcc k in 2)")))
                .withMessageEndingWith("a .llam file has no form for Letcc(label: Name, body: Literal)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a b",
                "let",
                "def",
                "1x",
                "x-y",
                "λ",
                "x -- c",
                "x {- -}",
                "e\u0301",
                "x\u200B",
                "x = 1 def y"
            })
    void aNameThatCannotBeReadBackIsRefused(String name) throws IOException {
        EObject program = load("a.lam", "def x = 1");
        find(program, Name.class, 0).setName(name);
        assertRefused(program, "`" + name + "` cannot be read back as a name");
    }

    @Test
    void otherValuesAreHeldToTheSame() throws IOException {
        EObject program = load("a.lam", "embedding cbv\neval 1");
        find(program, Literal.class, 0).setDigits("-1");
        assertRefused(program, "`-1` cannot be read back as a number");
        find(program, Header.class, 0).setEmbedding("by value");
        assertRefused(program, "this Header cannot be read back from `embedding by value`");
    }

    @Test
    void aConstructorOrAFieldIsRenamedWithItsUses() throws IOException {
        String text = "data T = %1$s T\ncodata S = { %2$s : T }\ndef f (%1$s x) = { %2$s = %1$s x }.%2$s";
        EObject program = load("a.lam", text.formatted("K", "d"));
        find(program, Name.class, 0).setName("Node");
        find(program, FieldName.class, 0).setName("tree");
        assertThat(Models.save(program)).isEqualTo(text.formatted("Node", "tree"));
    }

    @Test
    void anItemThatWouldJoinTheOneBeforeIsRefused() throws IOException {
        Program moved = (Program) load("a.lam", "infer\neval f\n");
        moved.getItems().move(1, 0);
        assertRefused(moved, "this InferHeader would be read as part of the item before it");
        EObject renamed = load("a.lam", "type T\ndata D = K\n");
        find(renamed, DataItem.class, 0).getBinder().setName("d");
        assertRefused(renamed, "this DataItem would be read as part of the item before it");
    }

    @Test
    void aCapturedOrShadowedReferenceIsRefused() throws IOException {
        EObject local = load("a.lam", "eval \\x y. x");
        find(local, Name.class, 1).setName("x");
        assertRefused(local, "this use of `x` cannot be read back: another `x`, in a Parameter, would capture it");

        EObject global = load("a.lam", "def a = 1 def a = 2 eval a");
        find(global, Variable.class, 0).setTarget(find(global, Name.class, 0));
        assertRefused(global, "another `a`, in a Definition, would capture it");

        EObject free = load("a.lam", "eval \\x. y");
        find(free, Name.class, 0).setName("y");
        assertRefused(free, "would capture it");

        EObject type = load("a.sysl", "type a+ check c : exists b+. a = ()");
        find(type, TypeName.class, 1).setName("a");
        assertRefused(type, "another `a`, in a TypeVariable, would capture it");
    }

    @Test
    void aReferenceOutOfScopeIsRefused() throws IOException {
        Program program = (Program) load("a.lam", "def a = 1 eval a");
        find(program, Name.class, 0).setName("_");
        assertRefused(program, "`_` binds nothing");
        find(program, Name.class, 0).setName("b");
        program.getItems().move(0, 1);
        assertRefused(program, "this use of `b` cannot be read back: it is outside the scope of its binder");
    }

    @Test
    void anIncompleteModelIsRefused() throws IOException {
        EObject program = load("a.lam", "eval (1, f 2)");
        find(program, Variable.class, 0).setTarget(null);
        assertRefused(program, "no form for Variable(target: none)");
        find(program, Application.class, 0).setFunction(null);
        assertRefused(program, "no form for Application(function: none, argument: Literal)");
    }

    @Test
    void aChangeToAModelThatDidNotParseIsRefused() throws IOException {
        Program program = (Program) load("a.lam", "def a = (1 +\ndef b = 2");
        program.getItems().add(evaluation(1));
        assertRefused(program, "which has syntax errors");
    }

    @Test
    void aRefusalLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.lam"), "def x = 1");
        Resource resource = Models.create(file.toUri().toString());
        resource.load(null);
        find(resource.getContents().get(0), Name.class, 0).setName("in");
        assertThatIOException().isThrownBy(() -> resource.save(null));
        assertThat(file).hasContent("def x = 1");
        find(resource.getContents().get(0), Name.class, 0).setName("α");
        resource.save(null);
        assertThat(Files.readString(file)).isEqualTo("def α = 1");
    }

    /** Renames the first binder of a file. */
    static final class Rename {
        public static void main(String[] args) throws IOException {
            Resource resource = Models.create(args[0]);
            resource.load(null);
            Name name = find(resource.getContents().get(0), Name.class, 0);
            name.setName(name.getName() + "β");
            resource.save(null);
        }
    }

    @Test
    void filesAreUtf8WhateverTheDefault(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("a.lam"), "eval λα. α");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java,
                        "-Dfile.encoding=ISO-8859-1",
                        "-cp",
                        classes,
                        Rename.class.getName(),
                        file.toUri().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readString(file)).isEqualTo("eval λαβ. αβ");
    }

    @Test
    void aMatchMadeAComatchIsSpeltAsOne() throws IOException {
        EObject program = load("a.sysl", "synth s = match { ⟨x, y⟩ ⇒ ⟨x | y⟩ }");
        find(program, Match.class, 0).setNegative(true);
        assertThat(save(program)).isEqualToIgnoringWhitespace("synth s = comatch { <x | y> => [x, y] }");
    }

    @Test
    void noCharacterIsLostToAnEncoding() throws IOException {
        Resource legacy = Models.create("a.lam");
        legacy.load(new ByteArrayInputStream("eval 1 -- é".getBytes(StandardCharsets.ISO_8859_1)), null);
        assertRefused(legacy.getContents().get(0), "a save would lose text");
        assertThatIOException()
                .isThrownBy(() -> load("a.lam", "eval λx. x")
                        .eResource()
                        .save(new ByteArrayOutputStream(), Map.of(XtextResource.OPTION_ENCODING, "US-ASCII")))
                .withMessageEndingWith("a character that US-ASCII lacks");
    }

    @Test
    void anUnboundNameIsALinkingErrorAndIsSaved() throws IOException {
        Program program = (Program) load("a.lam", "eval 1\neval 2 + α");
        assertThat(program.eResource().getErrors()).singleElement().satisfies(error -> {
            assertThat(error).isInstanceOf(XtextLinkingDiagnostic.class);
            assertThat(error.getMessage()).isEqualTo("`α` is not defined");
            assertThat(List.of(error.getLine(), error.getColumn())).containsExactly(2, 10);
        });
        EcoreUtil.resolveAll(program);
        assertThat(program.eResource().getResourceSet().getResources()).hasSize(1);
        find(program, Literal.class, 1).setDigits("3");
        assertThat(save(program)).isEqualTo("eval 1\neval 3 + α");

        program.getItems()
                .add(0, ((Program) load("b.lam", "def α = 0")).getItems().get(0));
        assertThat(save(program)).isEqualTo("def α = 0\neval 1\neval 3 + α");
        ((XtextResource) program.eResource()).relink();
        assertThat(program.eResource().getErrors()).isEmpty();
        assertThat(find(program, Variable.class, 0).getTarget()).isSameAs(find(program, Name.class, 0));
    }

    @Test
    void aNameWhoseBinderIsRemovedIsUnbound() throws IOException {
        Program program = (Program) load("a.lam", "def a = 1\neval a\n");
        program.getItems().remove(0);
        assertThat(save(program)).isEqualTo("eval a\n");
    }

    @Test
    void aModelSurvivesXmi() throws IOException {
        Resource xmi = new XMIResourceImpl(URI.createURI("a.xmi"));
        xmi.getContents().add(load("a.lam", "eval \\x. x α'"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        xmi.save(bytes, null);
        xmi.unload();
        xmi.load(new ByteArrayInputStream(bytes.toByteArray()), null);
        assertThat(saveAs("b.lam", xmi.getContents().get(0))).isEqualTo("eval \\x. x α'\n");
    }

    @Test
    void aFunctionMayHaveManyArguments() throws IOException {
        String text = "eval \\f. f" + " f".repeat(5000);
        EObject program = load("a.lam", text);
        find(program, Name.class, 0).setName("g");
        assertThat(save(program)).isEqualTo(text.replace('f', 'g'));
    }

    private static Evaluation evaluation(int number) {
        Literal literal = MAKE.createLiteral();
        literal.setDigits(String.valueOf(number));
        Evaluation evaluation = MAKE.createEvaluation();
        evaluation.setBody(literal);
        return evaluation;
    }

    private static void assertRefused(EObject program, String reason) {
        assertThatIOException().isThrownBy(() -> save(program)).withMessageEndingWith(reason);
    }
}
