package org.chiral.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Source;
import org.chiral.report.internal.markup.TemplateWriter;
import org.junit.jupiter.api.Test;

/** Data flows one way through the modules, and what is public promises nothing that is internal. */
class ArchitectureTest {
    private static final String TESTS = ArchitectureTest.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .getPath();
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(location -> !location.contains(TESTS))
            .importPackages("org.chiral");

    @Test
    void modulesDependOnlyOnEarlierOnes() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .withOptionalLayers(true)
                .layer("checker")
                .definedBy("org.chiral.core..")
                .layer("dsl")
                .definedBy("org.chiral.dsl..")
                .layer("surface")
                .definedBy(writtenIn("surface"))
                .layer("translation")
                .definedBy(writtenIn("translation"))
                .layer("semantics")
                .definedBy("org.chiral.semantics..")
                .layer("report")
                .definedBy("org.chiral.report..")
                .layer("ide")
                .definedBy("org.chiral.ide..")
                .layer("cli")
                .definedBy("org.chiral.cli..")
                .whereLayer("checker")
                .mayNotAccessAnyLayer()
                .whereLayer("dsl")
                .mayNotAccessAnyLayer()
                .whereLayer("surface")
                .mayOnlyAccessLayers("checker", "dsl")
                .whereLayer("translation")
                .mayOnlyAccessLayers("checker", "dsl", "surface")
                .whereLayer("semantics")
                .mayOnlyAccessLayers("checker", "surface", "translation")
                .whereLayer("report")
                .mayOnlyAccessLayers("checker", "surface", "translation", "semantics")
                .whereLayer("ide")
                .mayOnlyAccessLayers("checker", "dsl", "surface", "translation", "semantics", "report")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(ALL);
    }

    /** Two modules share the package {@code org.chiral}, so a class is placed by its source file. */
    private static DescribedPredicate<JavaClass> writtenIn(String module) {
        return DescribedPredicate.describe("written in " + module, type -> {
            String file = topLevelName(type).replace('.', '/') + ".java";
            return Files.exists(Path.of("..", module, "src/main/java", file));
        });
    }

    private static String topLevelName(JavaClass type) {
        return type.getName().split("\\$")[0];
    }

    /**
     * The released signatures force two allowances. An entry class counts apart from the types beside it, as do the
     * readers of {@link Source}. And three public packages are each one with the internal package just beneath.
     */
    @Test
    void packagesHaveNoCycle() {
        Set<String> entries = Set.of("org.chiral.Chiral", "org.chiral.semantics.Verification");
        SliceAssignment units = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = topLevelName(type);
                String unit = type.getPackageName().replaceFirst("\\.(core|surface|embedding)\\.internal$", ".$1");
                return isGenerated(type)
                        ? SliceIdentifier.ignore()
                        : SliceIdentifier.of(entries.contains(name) ? name : unit);
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };

        slices().assignedFrom(units)
                .should()
                .beFreeOfCycles()
                .ignoreDependency(equivalentTo(Source.class), resideInAPackage("org.chiral.internal.read"))
                .check(ALL);
    }

    private static boolean isGenerated(JavaClass type) {
        return type.getPackageName().startsWith("org.chiral.dsl")
                && !writtenIn("dsl").test(type);
    }

    @Test
    void nothingBelowTheReportsCallsBackIntoChiral() {
        noClasses()
                .that()
                .resideInAPackage("..internal..")
                .and()
                .resideOutsideOfPackages("org.chiral.report..", "org.chiral.ide..", "org.chiral.cli..")
                .should()
                .dependOnClassesThat(equivalentTo(Chiral.class))
                .check(ALL);
    }

    @Test
    void aClassNameMeansOneThing() throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.find(Path.of(".."), Integer.MAX_VALUE, (file, unused) -> isMainSource(file))) {
            names = files.map(file -> file.getFileName().toString().split("\\.")[0])
                    .toList();
        }

        assertThat(names).contains("Checker", "HtmlPage", "ChiralBuilder");
        assertThat(names.stream().filter(name -> Collections.frequency(names, name) > 1))
                .as("names of two classes")
                .isEmpty();
    }

    private static boolean isMainSource(Path file) {
        String path = file.toString().replace('\\', '/');
        return !path.contains("/target/") && path.matches("\\.\\./\\w.*/src/main/.*/\\w+\\.(java|xtend)");
    }

    /** A string in a template is written as markup. So it must be the template's own, and all else a PlainText. */
    @Test
    void templatesAreGivenNoStrings() {
        List<JavaClass> templates = ALL.stream()
                .filter(type -> !type.isEquivalentTo(TemplateWriter.class)
                        && type.getPackageName().startsWith("org.chiral.report")
                        && type.getDirectDependenciesFromSelf().stream()
                                .anyMatch(use ->
                                        use.getTargetClass().getPackageName().equals("org.eclipse.xtend2.lib")))
                .toList();
        List<String> strings = new ArrayList<>();
        for (JavaClass template : templates) {
            template.getCodeUnits().stream()
                    .filter(method -> method.getParameterTypes().stream().anyMatch(ArchitectureTest::holdsString))
                    .forEach(method -> strings.add(method.getFullName()));
            for (JavaAccess<?> access : template.getAccessesFromSelf()) {
                JavaMember member = access.getTarget().resolveMember().orElse(null);
                if (member instanceof JavaMethod method && holdsString(method.getReturnType())
                        || member instanceof JavaField field && holdsString(field.getType())) {
                    strings.add(access.getDescription());
                }
            }
        }

        assertThat(templates).extracting(JavaClass::getSimpleName).contains("HtmlPage", "DerivationLatex");
        assertThat(strings).isEmpty();
    }

    private static boolean holdsString(JavaType type) {
        return type.getAllInvolvedRawTypes().stream()
                .anyMatch(raw -> raw.isAssignableTo(CharSequence.class)
                        && !raw.getPackageName().equals("org.eclipse.xtend2.lib"));
    }

    @Test
    void theCheckerNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.chiral.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.chiral.core..", "java..", "org.jspecify..")
                .check(ALL);
    }

    @Test
    void theCommandLineWritesNoJson() {
        noClasses()
                .that()
                .resideInAPackage("org.chiral.cli.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.gson..")
                .check(ALL);
    }

    @Test
    void onlyTheCommandLineKnowsPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.chiral.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(ALL);
    }

    /** The classes that Xtext generates or asks for are in its shape, not ours, and are left out. */
    @Test
    void publicSignaturesNameNoInternalType() {
        List<JavaClass> api = ALL.stream()
                .filter(type -> !isInternal(type)
                        && isReachable(type)
                        && !type.getPackageName().startsWith("org.chiral.dsl"))
                .toList();
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : api) {
            Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                    .filter(parent -> parent.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                    .forEach(parent -> leaks.add(type.getName() + " extends " + parent.getName()));
            type.getMembers().stream()
                    .filter(member -> isVisible(member)
                            && member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                    .forEach(member -> leaks.add(member.getFullName()));
        }

        assertThat(api).extracting(JavaClass::getName).contains("org.chiral.Chiral", "org.chiral.core.Checker");
        assertThat(leaks).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("org\\.chiral(\\..*)?\\.internal(\\..*)?");
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(ArchitectureTest::isReachable).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
