package org.chiral.dsl.internal.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.chiral.dsl.emb.TermEquation;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.scoping.UnboundProxy;
import org.chiral.dsl.lambda.Definition;
import org.chiral.dsl.lambda.LetRec;
import org.chiral.dsl.lambda.TupleRest;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is saved loads as the same model. */
class RoundTripTest {
    private static final String FILES = "org.chiral.dsl.internal.writing.Models#files";

    @ParameterizedTest
    @MethodSource(FILES)
    void aFileSurvivesACopyAndASave(Path file) throws IOException {
        String name = file.getFileName().toString();
        String text = Files.readString(file);
        EObject program = Models.load(name, text);
        assertThat(Models.save(program)).isEqualTo(text);

        String saved = Models.saveAs(name, EcoreUtil.copy(program));
        assertThat(EcoreUtil.equals(Models.load(name, saved), program))
                .as(saved)
                .isTrue();
        assertReadsBack(name, Models.saveAs(name, Models.ungrouped(program)), program);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv.emb", "cbn.emb", "rtl.emb", "thunks.emb"})
    void equationsLoadWithNoErrorAndSurviveACopy(String name) throws IOException {
        Path file = Path.of("src/test/resources/equations", name);
        assertThat(Models.load(name, Files.readString(file)).eResource().getErrors())
                .isEmpty();
        aFileSurvivesACopyAndASave(file);
    }

    @Test
    void aStringAndASymbolAreReadAndWritten() throws IOException {
        EObject program = Models.load("a.emb", "term λx. t unsupported because “it’s”");
        TermEquation equation = Models.find(program, TermEquation.class, 0);
        assertThat(equation.getLeft().get(0).getText()).isEqualTo("\\");
        equation.setReason(equation.getReason() + " \"\\");
        assertThat(Models.save(program)).endsWith("unsupported because \"it's \\\"\\\\\"");
    }

    @ParameterizedTest
    @MethodSource(FILES)
    void aDamagedFileIsSavedAsItIs(Path file) throws IOException {
        Random random = new Random(14);
        StringBuilder text = new StringBuilder(Files.readString(file));
        for (int i = 0; i < 3; i++) {
            int start = text.indexOf(" ", random.nextInt(text.lastIndexOf(" ") + 1));
            text.delete(start, Math.max(start + 1, text.indexOf(" ", start + 1)));
            assertThat(Models.save(Models.load(file.getFileName().toString(), text.toString())))
                    .isEqualTo(text.toString());
        }
    }

    /** Every object is then merged with its old text, so none of that may be lost or moved. */
    @ParameterizedTest
    @MethodSource(FILES)
    void renamingEveryBinderChangesOnlyTheNames(Path file) throws IOException {
        String text = Files.readString(file);
        EObject program = Models.load(file.getFileName().toString(), text);
        boolean hasBinder = false;
        for (EObject object : EcoreUtil2.eAllContentsAsList(program)) {
            EStructuralFeature name = object.eClass().getEStructuralFeature("name");
            if (name != null && object.eIsSet(name)) {
                object.eSet(name, object.eGet(name) + "ж");
                hasBinder = true;
            }
        }
        String saved = Models.save(program);
        assertThat(saved.contains("ж")).isEqualTo(hasBinder);
        assertThat(saved.replace("ж", "")).isEqualTo(text);
    }

    @ParameterizedTest
    @EnumSource(names = {"LAM", "LLAM", "SYSL"})
    void generatedModelsGetTheBracketsThatTheyNeedAndNoOthers(Dialect dialect) throws IOException {
        String name = "generated." + dialect.name().toLowerCase(Locale.ROOT);
        RandomModels models = new RandomModels(dialect, new Random(14));
        int brackets = 0;
        for (int i = 0; i < 300; i++) {
            EObject program = Models.ungrouped(models.program());
            EObject loaded = assertReadsBack(name, Models.saveAs(name, program), program);
            for (EObject group : EcoreUtil2.eAllContentsAsList(loaded)) {
                if (group.eClass().getName().startsWith("Group") && brackets++ < 100) {
                    INode node = NodeModelUtils.getNode(group);
                    StringBuilder text = new StringBuilder(node.getRootNode().getText());
                    text.setCharAt(node.getOffset(), ' ');
                    text.setCharAt(node.getEndOffset() - 1, ' ');
                    EObject without = Models.load(name, text.toString());
                    assertThat(Models.parses(without) && EcoreUtil.equals(Models.ungrouped(without), program))
                            .as(text.toString())
                            .isFalse();
                }
            }
        }
        assertThat(brackets).isGreaterThan(10);
    }

    /** Two parts of one kind change places, so old text comes to stand where it needs brackets or spaces. */
    @ParameterizedTest
    @MethodSource(FILES)
    void editedModelsReadBackAndKeepTheirComments(Path file) throws IOException {
        String name = file.getFileName().toString();
        Dialect dialect = Dialect.ofGrammar(name.substring(name.lastIndexOf('.') + 1));
        String text = Files.readString(file).replace(" = ", " {- kept -} = ").replace(" (", " {- kept -}(");
        EObject program = Models.load(name, text);
        List<EObject> parts = EcoreUtil2.eAllContentsAsList(program);
        parts.removeIf(part -> ModelFeatures.groupFor(part.eClass()) == null
                || part.eContainmentFeature().getEType()
                        != ModelFeatures.groupFor(part.eClass())
                                .getEAllContainments()
                                .get(0)
                                .getEType()
                || (part.eContainer() instanceof Definition item && item.isRecursive())
                || part.eContainer() instanceof LetRec
                || part instanceof TupleRest);
        Random random = new Random(14);
        for (int i = 0; i < 60; i++) {
            EObject one = parts.get(random.nextInt(parts.size()));
            EObject other = parts.get(random.nextInt(parts.size()));
            if (ModelFeatures.groupFor(one.eClass()) == ModelFeatures.groupFor(other.eClass())
                    && !EcoreUtil.isAncestor(one, other)
                    && !EcoreUtil.isAncestor(other, one)) {
                EObject marker = EcoreUtil.create(one.eClass());
                EcoreUtil.replace(one, marker);
                EcoreUtil.replace(other, one);
                EcoreUtil.replace(marker, other);
            }
        }
        RandomModels.link(dialect, program, UnboundProxy::nameAt);
        String saved = Models.save(program);
        assertReadsBack(name, saved, program);
        assertThat(saved.split("kept", -1)).hasSameSizeAs(text.split("kept", -1));
    }

    private static EObject assertReadsBack(String name, String text, EObject program) throws IOException {
        EObject loaded = Models.load(name, text);
        assertThat(Models.parses(loaded)).as(text).isTrue();
        assertThat(EcoreUtil.equals(Models.ungrouped(loaded), Models.ungrouped(program)))
                .as(text)
                .isTrue();
        return loaded;
    }
}
