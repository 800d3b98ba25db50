package org.chiral.dsl.internal.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chiral.dsl.EmbStandaloneSetup;
import org.chiral.dsl.LamStandaloneSetup;
import org.chiral.dsl.LlamStandaloneSetup;
import org.chiral.dsl.SyslStandaloneSetup;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;

/** Loads, saves and compares models as a client of EMF does. */
final class Models {
    static {
        LamStandaloneSetup.doSetup();
        LlamStandaloneSetup.doSetup();
        SyslStandaloneSetup.doSetup();
        EmbStandaloneSetup.doSetup();
    }

    private Models() {}

    static Resource create(String name) {
        return new XtextResourceSet().createResource(URI.createURI(name));
    }

    static EObject load(String name, String text) throws IOException {
        Resource resource = create(name);
        resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
        return resource.getContents().get(0);
    }

    static String save(EObject program) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        program.eResource().save(bytes, null);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    static String saveAs(String name, EObject program) throws IOException {
        create(name).getContents().add(program);
        return save(program);
    }

    static <T extends EObject> T find(EObject root, Class<T> type, int index) {
        return EcoreUtil2.getAllContentsOfType(root, type).get(index);
    }

    /** A copy with no {@code Group} or {@code GroupType}. */
    static EObject ungrouped(EObject program) {
        EObject copy = EcoreUtil.copy(program);
        for (EObject object : EcoreUtil2.eAllContentsAsList(copy)) {
            if (object.eClass().getName().startsWith("Group")) {
                EcoreUtil.replace(object, object.eContents().get(0));
            }
        }
        return copy;
    }

    /** The examples and the conformance files, but for those that are about syntax errors. */
    static List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("../examples", "../conformance", "src/test/resources/programs")) {
            try (Stream<Path> all = Files.walk(Path.of(folder))) {
                all.filter(file -> file.toString().matches(".*\\.(lam|llam|sysl)"))
                        .sorted()
                        .forEach(files::add);
            }
        }
        List<Path> sound = new ArrayList<>();
        for (Path file : files) {
            if (parses(load(file.getFileName().toString(), Files.readString(file)))) {
                sound.add(file);
            }
        }
        assertThat(sound).hasSizeGreaterThanOrEqualTo(32);
        return sound;
    }

    static boolean parses(EObject program) {
        return !((XtextResource) program.eResource()).getParseResult().hasSyntaxErrors();
    }
}
