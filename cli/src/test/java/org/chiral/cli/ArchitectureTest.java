package org.chiral.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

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
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chiral.report.internal.markup.TemplateWriter;
import org.junit.jupiter.api.Test;

/** Data flows one way through the modules, and what is public promises nothing that is internal. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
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
                .layer("translation")
                .definedBy(
                        "org.chiral",
                        "org.chiral.surface..",
                        "org.chiral.embedding..",
                        "org.chiral.xtext..",
                        "org.chiral.internal..")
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
                .whereLayer("translation")
                .mayOnlyAccessLayers("checker", "dsl")
                .whereLayer("semantics")
                .mayOnlyAccessLayers("checker", "translation")
                .whereLayer("report")
                .mayOnlyAccessLayers("checker", "translation", "semantics")
                .whereLayer("ide")
                .mayOnlyAccessLayers("checker", "dsl", "translation", "semantics", "report")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(ALL);
    }

    @Test
    void theReportsPackagesHaveNoCycle() {
        slices().matching("org.chiral.report.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(ALL);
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
