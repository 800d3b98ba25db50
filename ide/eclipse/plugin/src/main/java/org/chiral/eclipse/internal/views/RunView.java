package org.chiral.eclipse.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.eclipse.internal.document.LatestAnswer;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** What each {@code eval} prints and gives, with a column for each discipline. */
public final class RunView extends PlainView {
    public static final String ID = Plugin.ID + ".run";

    private final LatestAnswer running = new LatestAnswer("Running");
    private final Action stop = new Action("Stop", Plugin.icon("stop")) {
        @Override
        public void run() {
            running.cancel();
            finish("Stopped.");
        }
    };
    private @Nullable SourceTable table;

    @Override
    Control createContent(Composite parent) {
        table = new SourceTable(parent);
        table.control().addDisposeListener(event -> running.cancel());
        getViewSite().getActionBars().getToolBarManager().add(stop);
        finish("Choose Chiral > Run to run the file in the editor.");
        return table.control();
    }

    /** Runs an editor's text in the background, in place of any run that is under way. */
    public void run(ProgramEditor editor) {
        String name = editor.fileName();
        editor.document().ifPresent(live -> {
            describe("Running " + name + "…");
            stop.setEnabled(true);
            running.ask(live, 0, Snapshot::run, evaluations -> {
                finish(evaluations.isEmpty() ? name + " has nothing to run." : name);
                show(editor, evaluations);
            });
        });
    }

    private void finish(String description) {
        describe(description);
        stop.setEnabled(false);
    }

    private void show(ProgramEditor editor, List<Evaluation> evaluations) {
        List<SourceTable.Heading> headings = new ArrayList<>(List.of(new SourceTable.Heading("Item", 2)));
        for (Evaluation.Outcome outcome : evaluations.isEmpty()
                ? List.<Evaluation.Outcome>of()
                : evaluations.get(0).outcomes()) {
            headings.add(new SourceTable.Heading(outcome.discipline(), 5));
        }
        SourceTable shown = Objects.requireNonNull(table);
        shown.setHeadings(headings);
        shown.show(editor, evaluations.stream().flatMap(RunView::rows).toList());
    }

    /** The results on one row, then the printed lines, in step with each other. */
    private static Stream<SourceTable.Row> rows(Evaluation evaluation) {
        int lines = evaluation.outcomes().stream()
                .mapToInt(outcome -> outcome.printed().size())
                .max()
                .orElse(0);
        return Stream.concat(
                Stream.of(row(evaluation, evaluation.item(), RunView::result)),
                IntStream.range(0, lines)
                        .mapToObj(line -> row(
                                evaluation,
                                line == 0 ? "    prints" : "",
                                outcome -> line < outcome.printed().size()
                                        ? outcome.printed().get(line)
                                        : "")));
    }

    private static String result(Evaluation.Outcome outcome) {
        long steps = outcome.steps();
        return outcome.result() + (steps == 0 ? "" : "    (" + steps + (steps == 1 ? " step)" : " steps)"));
    }

    private static SourceTable.Row row(Evaluation evaluation, String label, Function<Evaluation.Outcome, String> cell) {
        List<String> cells = Stream.concat(
                        Stream.of(label), evaluation.outcomes().stream().map(cell))
                .toList();
        return new SourceTable.Row(evaluation.extent(), cells, false);
    }
}
