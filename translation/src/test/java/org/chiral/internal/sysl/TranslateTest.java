package org.chiral.internal.sysl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Translated;
import org.chiral.Verdict;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.dsl.internal.scoping.Bindings;
import org.chiral.dsl.sysl.SynthJudgement;
import org.chiral.dsl.sysl.SyslPackage;
import org.chiral.dsl.sysl.SyslProgram;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.Strategy;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.embed.CoreTypes;
import org.chiral.internal.export.Xmi;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslateTest {
    static List<Path> programs() throws IOException {
        try (Stream<Path> cases = Files.walk(Path.of("..", "conformance"));
                Stream<Path> examples = Files.walk(Path.of("..", "examples"))) {
            return Stream.concat(cases, examples)
                    .filter(path -> path.toString().matches(".*\\.l?lam"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void theTranslationOfWhatIsAcceptedPassesAtTheTranslatedType(Path path) throws IOException {
        Source source =
                new Source(path.toString(), Language.ofFile(path.toString()).orElseThrow(), Files.readString(path));
        for (Embedding embedding : Disciplines.BUILT_IN.embeddings()) {
            for (Target target : Target.values()) {
                assertPasses(source, embedding, target, target == Target.L);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noNameIsCapturedOrTakenForAKeyword(boolean ascii) {
        Source source = Programs.lam("""
                type I
                type Top
                def check : I -> Top -> I = \\a1 k1. let match : I = a1 in let r1 = k1 in let _ = 1 in match
                def μ : I -> Top -> I = \\down mu. (\\down. check down : I -> Top -> I) down mu
                """);
        for (Embedding embedding : Disciplines.BUILT_IN.embeddings()) {
            Translated translated = new Chiral().translate(source, embedding.name(), ascii);
            Report core = new Chiral().check(translated.core());
            assertThat(core.accepted()).as("%s", core).isTrue();
            assertThat(core.results()).hasSize(2);
        }
    }

    @Test
    void aSharedTypeIsNamedRatherThanUnfolded() {
        String tower = IntStream.range(0, 200)
                .mapToObj(i -> "type T%2$d = T%1$d * T%1$d\n".formatted(i, i + 1))
                .collect(Collectors.joining("", "type T0 = Int\n", "def it : T200 -> T200 = \\x. x"));
        Source core = new Chiral().translate(Programs.lam(tower), true).core();
        assertThat(core.text()).hasSizeLessThan(200_000);
        assertThat(new Chiral().check(core).results())
                .extracting(Result::verdict)
                .containsExactly(Verdict.OK, Verdict.OK);
    }

    @Test
    void indentationStopsInALongXmi() {
        List<String> items = new ArrayList<>();
        Xmi writer = new Xmi(items::add);
        writer.add("check " + "x".repeat(16 << 20) + " : I = ()");
        writer.add("check last : I = ()");

        assertThat(items.get(0).lines().count()).isGreaterThan(3);
        assertThat(items.get(1)).contains("name=\"last\"").doesNotContain("\n");
    }

    @Test
    void plainEmfLoadsTheXmi() throws IOException {
        ByteArrayOutputStream ecore = new ByteArrayOutputStream();
        Xmi.writeMetamodel(ecore);
        ByteArrayOutputStream xmi = new ByteArrayOutputStream();
        Xmi writer = new Xmi(text -> xmi.writeBytes(text.getBytes(StandardCharsets.UTF_8)));
        writer.add(new Chiral()
                .translate(Programs.lam("type A\ndef id : A -> A = \\x. x"), "cbn", false)
                .core()
                .text());
        writer.finish();

        ResourceSet plain = new ResourceSetImpl();
        EPackage metamodel = (EPackage) load(plain, "Sysl.ecore", ecore);
        plain.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
        EObject program = load(plain, "core.xmi", xmi);
        assertThat(program.eClass().getEPackage()).isSameAs(metamodel);
        assertThat(program.eContents())
                .extracting(item -> item.eClass().getName())
                .containsExactly("ScopingHeader", "TypeItem", "SynthJudgement");
        List<EObject> targets = new ArrayList<>();
        program.eAllContents().forEachRemaining(object -> {
            if (object.eClass().getEStructuralFeature("target") != null) {
                targets.add((EObject) object.eGet(object.eClass().getEStructuralFeature("target")));
            }
        });
        assertThat(targets)
                .doesNotContainNull()
                .noneMatch(EObject::eIsProxy)
                .extracting(target -> target.eClass().getName())
                .contains("Name", "TypeName");
    }

    @Test
    void theXmiLinksTagsAndTypesThatComeLater() throws IOException {
        ByteArrayOutputStream xmi = new ByteArrayOutputStream();
        Xmi writer = new Xmi(text -> xmi.writeBytes(text.getBytes(StandardCharsets.UTF_8)));
        writer.add("data Odd = { Odd : Even } data Even = { Z : I; S : Odd }");
        writer.add("synth s (out k : Even) = match { Odd x => <S Odd x | k> }");
        writer.finish();

        ResourceSet models = new ResourceSetImpl();
        models.getPackageRegistry().put(SyslPackage.eNS_URI, SyslPackage.eINSTANCE);
        List<String> targets = new ArrayList<>();
        load(models, "core.xmi", xmi)
                .eAllContents()
                .forEachRemaining(object -> object.eCrossReferences()
                        .forEach(target ->
                                targets.add(target.eContainer().eClass().getName() + " " + Bindings.name(target))));
        assertThat(targets)
                .containsExactly(
                        "DataItem Even",
                        "DataItem Odd",
                        "DataItem Even",
                        "TagEntry Odd",
                        "Entry k",
                        "TagEntry S",
                        "TagEntry Odd",
                        "TagShape x");
    }

    /** Users keep XMI files, so this one is never written again: the metamodel has to go on reading it. */
    @Test
    void aStoredModelStillLoads() throws IOException {
        ResourceSet set = new ResourceSetImpl();
        set.getPackageRegistry().put(SyslPackage.eNS_URI, SyslPackage.eINSTANCE);
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        Files.copy(Path.of("src/test/resources/org/chiral/internal/sysl/stored.xmi"), stored);
        assertThat(((SyslProgram) load(set, "stored.xmi", stored)).getItems())
                .filteredOn(SynthJudgement.class::isInstance)
                .extracting(item -> ((SynthJudgement) item).getName())
                .containsExactly("swap", "pick");
    }

    private static EObject load(ResourceSet set, String name, ByteArrayOutputStream bytes) throws IOException {
        Resource resource = new XMIResourceImpl(URI.createURI(name));
        set.getResources().add(resource);
        resource.load(new ByteArrayInputStream(bytes.toByteArray()), Map.of());
        return resource.getContents().get(0);
    }

    private static void assertPasses(Source source, Embedding embedding, Target target, boolean ascii) {
        Driver driver = new Driver();
        Analysis analysis = driver.analyse(driver.read(source), List.of(embedding), new Settings(target, false));
        List<String> expected = analysis.passes().get(0).entries().stream()
                .map(Entry::outcome)
                .filter(outcome -> outcome != null && outcome.verdict() == Verdict.OK)
                .map(outcome -> new CoreTypes(embedding, source.language()).translate(checkedAt(outcome, embedding)))
                .map(type -> withoutSuffixes(new CorePrinter(Notation.ASCII).type(type, 100_000)))
                .toList();
        Report core = new Chiral()
                .check(new Chiral()
                        .withTarget(target)
                        .translate(source, embedding.name(), ascii)
                        .core());
        assertThat(core.diagnostics()).isEmpty();
        assertThat(core.results())
                .allSatisfy(result -> assertThat(result.diagnostics()).isEmpty());
        assertThat(core.results())
                .extracting(
                        result -> withoutSuffixes(result.type().orElseThrow().canonical()))
                .isEqualTo(expected);
    }

    /** By value an {@code eval} with no declared type is checked against Top, though inference may show a better one. */
    private static SurfaceType checkedAt(Outcome outcome, Embedding embedding) {
        boolean free = outcome.checked() instanceof Item.Eval && outcome.declaration() == null;
        return free && embedding.strategy() == Strategy.BY_VALUE ? SurfaceType.UNCONSTRAINED : outcome.type();
    }

    /** Bound variables are numbered to keep them apart, in an order that depends on the rest of the file. */
    private static String withoutSuffixes(String type) {
        return type.replaceAll("(?<=\\p{L})\\d+", "");
    }
}
