package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Drives the workbench from the tour's thread, through its widgets and commands. It knows none of Chiral's classes. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private Ui() {}

    /** Something done on the UI thread. */
    interface Deed {
        void run() throws Exception;
    }

    static <T> T get(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        display().syncExec(task);
        try {
            return task.get();
        } catch (InterruptedException | java.util.concurrent.ExecutionException fault) {
            throw new AssertionError(fault.getCause());
        }
    }

    static void run(Deed deed) {
        get(() -> {
            deed.run();
            return deed;
        });
    }

    /** For what does not return until a dialog closes. */
    static void later(Deed deed) {
        display().asyncExec(() -> run(deed));
    }

    /** Repeats assertions on the UI thread until they hold. */
    static void eventually(Deed assertions) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            try {
                run(assertions);
                return;
            } catch (AssertionError notYet) {
                if (Instant.now().isAfter(deadline)) throw notYet;
                pause(50);
            }
        }
    }

    static void pause(long milliseconds) {
        LockSupport.parkNanos(Duration.ofMillis(milliseconds).toNanos());
    }

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    static void command(String id) {
        later(() ->
                page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null));
    }

    static void show(String view) {
        run(() -> page().bringToTop(page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE)));
    }

    /** The visible widgets of a kind in the view whose tab has this title. */
    static <T> List<T> inView(String title, Class<T> kind) {
        return all(window(), CTabFolder.class).stream()
                .map(CTabFolder::getSelection)
                .filter(tab -> tab != null && tab.getText().equals(title))
                .flatMap(tab -> all(tab.getControl(), kind).stream())
                .toList();
    }

    /** The visible widgets of a kind in every dialog and pop-up. */
    static <T> List<T> inPopups(Class<T> kind) {
        return Stream.of(display().getShells())
                .filter(shell -> shell != window())
                .flatMap(shell -> all(shell, kind).stream())
                .toList();
    }

    static <T> List<T> all(Control root, Class<T> kind) {
        List<T> found = new ArrayList<>();
        if (root.isVisible() && kind.isInstance(root)) found.add(kind.cast(root));
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, kind)));
        }
        return found;
    }

    /** Each row's cells, joined by bars. */
    static List<String> rows(Table table) {
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, Math.max(table.getColumnCount(), 1))
                        .mapToObj(item::getText)
                        .collect(Collectors.joining(" | ")))
                .toList();
    }

    /** The unfolded rows, from top to bottom. */
    static List<TreeItem> rows(TreeItem... items) {
        return Stream.of(items)
                .flatMap(item -> Stream.concat(
                        Stream.of(item), item.getExpanded() ? rows(item.getItems()).stream() : Stream.empty()))
                .toList();
    }

    /** Selects the first row that has some text, with a click ({@code Selection}) or two ({@code DefaultSelection}). */
    static void choose(Table table, String text, int how) {
        List<String> rows = rows(table);
        assertThat(rows).anyMatch(row -> row.contains(text));
        table.setSelection(IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).contains(text))
                .findFirst()
                .orElseThrow());
        Event event = new Event();
        event.item = table.getSelection()[0];
        table.notifyListeners(how, event);
    }

    /** Waits for a proposal, and accepts it. */
    static void accept(String proposal) {
        eventually(() -> choose(inPopups(Table.class).get(0), proposal, SWT.DefaultSelection));
    }

    /** Waits for a dialog's button, and presses it. */
    static void press(String label) {
        Supplier<Button> button = () -> inPopups(Button.class).stream()
                .filter(candidate -> candidate.isEnabled()
                        && candidate.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
        eventually(button::get);
        later(() -> button.get().notifyListeners(SWT.Selection, new Event()));
    }

    static void screenshot(String name) {
        // No event tells that painting is done. Nothing is asserted about the picture.
        pause(900);
        run(() -> {
            Rectangle area = window().getClientArea();
            Point size = window().toDisplay(area.width, area.height);
            Image image = new Image(display(), size.x, size.y);
            GC graphics = new GC(display());
            graphics.copyArea(image, 0, 0);
            graphics.dispose();
            ImageLoader file = new ImageLoader();
            file.data = new ImageData[] {image.getImageData()};
            file.save(Guide.FOLDER.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
            image.dispose();
        });
    }
}
