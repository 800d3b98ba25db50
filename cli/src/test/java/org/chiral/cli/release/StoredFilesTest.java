package org.chiral.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.cli.Call;
import org.chiral.xtext.ChiralSetup;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files stored with a release mean what they meant then. The answers are the release's own, and are never refreshed. */
class StoredFilesTest {
    static final Path RELEASED = Call.ROOT.resolve("cli/src/test/released");

    static List<Path> released(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static List<Arguments> calls() throws IOException {
        List<Arguments> calls = new ArrayList<>();
        for (Path file : released("answers.txt")) {
            List<String> answers = new ArrayList<>();
            for (String line : Files.readAllLines(file)) {
                if (line.startsWith(Answers.PROMPT)) {
                    answers = new ArrayList<>();
                    calls.add(Arguments.of(line, file.getParent(), answers));
                } else {
                    answers.add(line);
                }
            }
        }
        return calls;
    }

    /** A later release may add disciplines, and so lines. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("calls")
    void aTextKeepsItsVerdictsTypesAndValues(String line, Path folder, List<String> answers) {
        Call call = Call.in(folder, Answers.arguments(line).toArray(String[]::new));
        assertThat(call.exit()).as(call.err()).isLessThan(2);
        assertThat(Answers.of(call.out())).as(line).containsAll(answers).containsSubsequence(answers);
    }

    static List<Path> models() throws IOException {
        return released(".xmi");
    }

    /** {@code X.xmi} is the model of the text {@code X}, so it has the answers that are held above. */
    @ParameterizedTest
    @MethodSource("models")
    void anXmiFileIsStillTheModelOfItsText(Path xmi) throws IOException {
        String name = xmi.toString().replaceFirst("\\.xmi$", "");
        Resource text = new ChiralSetup(Language.ofFile(name).orElseThrow())
                .createInjectorAndDoEMFRegistration()
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createFileURI(name));
        text.load(Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        Resource stored = new XMIResourceImpl(URI.createFileURI(xmi.toString()));
        stored.load(Map.of());

        assertThat(stored.getContents().get(0).eContents()).isNotEmpty();
        assertThat(EcoreUtil.equals(stored.getContents(), text.getContents()))
                .as("%s is the model of %s", xmi, name)
                .isTrue();
    }
}
