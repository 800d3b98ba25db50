package org.chiral.eclipse.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.chiral.eclipse.internal.assembly.Folders;
import org.chiral.eclipse.internal.assembly.Installation;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Starts the workbench that the build installed from the update site, and reports the tour that runs inside it. The
 * tour leaves its screenshots, and the workbench its output, in {@code target/tour}.
 */
class WorkbenchIT {
    private static final Path BUILD = Path.of("target").toAbsolutePath();
    private static final Path EXAMPLES =
            Path.of("../../../examples").toAbsolutePath().normalize();
    private static final String NO_SCREEN = "The workbench test is skipped: there is neither Xvfb nor a display.";
    private static final int MINUTES_ALLOWED = 10;

    @Test
    void theUpdateSiteOffersTheFeatureInACategory() throws IOException {
        assertThat(Files.readString(BUILD.resolve("update-site/content.xml")))
                .contains("<unit id='org.chiral.feature.feature.group'")
                .contains("name='org.eclipse.equinox.p2.type.category' value='true'");
    }

    @Test
    void theProductAsksForTheCocoaFragmentOnMacOsAlone() throws IOException {
        String units = Files.readString(BUILD.resolve("platform/repository/content.xml"));
        String product = units.substring(units.indexOf("<unit id='org.chiral.workbench'"));
        assertThat(product.substring(0, product.indexOf("</unit>")))
                .containsPattern("renderers\\.swt\\.cocoa'[^>]*>\\s*<filter>\\s*\\(osgi\\.ws=cocoa\\)");
    }

    @TestFactory
    List<DynamicTest> tour() throws IOException, InterruptedException {
        Optional<Screen> available = Screen.open();
        if (available.isEmpty()) {
            assertThat(Boolean.getBoolean("workbench.required"))
                    .withFailMessage("The workbench test is required, but there is neither Xvfb nor a display.")
                    .isFalse();
            System.out.println(NO_SCREEN);
            Assumptions.abort(NO_SCREEN);
        }
        Path folder = Folders.fresh(BUILD.resolve("tour"));
        Path results = Files.createDirectory(folder.resolve("results"));
        try (Screen screen = available.orElseThrow()) {
            runWorkbench(screen, folder);
        }
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(results)) {
            for (Path result : files.sorted().toList()) {
                String failure = Files.readString(result);
                String name = result.getFileName().toString();
                tests.add(DynamicTest.dynamicTest(
                        name,
                        () -> assertThat(failure)
                                .withFailMessage("%s: %s", name, failure)
                                .isEmpty()));
            }
        }
        assertThat(tests).as("the steps of the tour").isNotEmpty();
        Path log = folder.resolve("workspace/.metadata/.log");
        String logged = Files.exists(log) ? Files.readString(log) : "";
        tests.add(DynamicTest.dynamicTest(
                "the error log is empty", () -> assertThat(logged).isEmpty()));
        return tests;
    }

    private static void runWorkbench(Screen screen, Path folder) throws IOException, InterruptedException {
        Path installation = BUILD.resolve("workbench");
        Path configuration = TourBundle.configure(
                installation, BUILD.resolve("test-classes"), BUILD.resolve("tour-libraries"), folder);
        Path output = folder.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dchiral.open=" + EXAMPLES.toUri(),
                        "-Dchiral.tour=" + folder,
                        "@" + Installation.ARGUMENTS,
                        "-configuration",
                        configuration.toString(),
                        "-data",
                        folder.resolve("workspace").toString(),
                        "-consoleLog")
                .directory(installation.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(screen.environment());
        Process workbench = builder.start();
        try {
            boolean ended = workbench.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES);
            assertThat(ended && workbench.exitValue() == 0 && Files.exists(folder.resolve("finished")))
                    .withFailMessage("The workbench did not finish its tour:%n%s", Files.readString(output))
                    .isTrue();
        } finally {
            workbench.destroyForcibly();
        }
    }
}
