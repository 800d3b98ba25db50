package org.chiral.eclipse.internal.tour;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the tour inside the workbench, beside the UI thread, then closes the workbench. */
public final class Guide implements IStartup {
    static final Path FOLDER = Path.of(System.getProperty("chiral.tour"));

    /** In this order: the first sees the workbench as it starts, and the last changes its theme. */
    private static final List<Class<?>> TOUR = List.of(
            OpeningTour.class,
            ProblemsTour.class,
            EditingTour.class,
            ViewsTour.class,
            EquationsTour.class,
            ProjectTour.class,
            DarkTour.class);

    @Override
    public void earlyStartup() {
        Thread thread = new Thread(Guide::lead, "tour");
        thread.setContextClassLoader(Guide.class.getClassLoader());
        thread.start();
    }

    private static void lead() {
        try {
            Launcher launcher = LauncherFactory.create();
            for (Class<?> part : TOUR) {
                launcher.execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(part))
                                .build(),
                        new Recorder(part));
            }
            write(FOLDER.resolve("finished"), "");
        } finally {
            Ui.later(() -> {
                Ui.page().closeAllEditors(false);
                PlatformUI.getWorkbench().close();
            });
        }
    }

    private static void write(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Leaves a file for each step: empty if the step passed, else with its stack trace. */
    private record Recorder(Class<?> part) implements TestExecutionListener {
        @Override
        public void executionFinished(TestIdentifier step, TestExecutionResult result) {
            StringWriter trace = new StringWriter();
            result.getThrowable().ifPresent(fault -> fault.printStackTrace(new PrintWriter(trace)));
            if (step.isTest() || result.getThrowable().isPresent()) {
                write(
                        FOLDER.resolve("results").resolve(part.getSimpleName() + "." + step.getDisplayName()),
                        trace.toString());
            }
        }
    }
}
