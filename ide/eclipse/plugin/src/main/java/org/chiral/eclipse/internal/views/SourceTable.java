package org.chiral.eclipse.internal.views;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chiral.eclipse.internal.document.Palette;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.ide.internal.api.Extent;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table whose rows stand for places in a program: selecting a row selects its place. */
final class SourceTable {
    private final Composite frame;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final Table table;
    private List<Row> rows = List.of();
    private Consumer<Extent> select = extent -> {};

    /** A row; an alarming one is drawn in the colour of a rejection. */
    record Row(Extent place, List<String> cells, boolean alarming) {}

    /** A column's title, and its share of the width. */
    record Heading(String title, int weight) {}

    SourceTable(Composite parent) {
        frame = new Composite(parent, SWT.NONE);
        frame.setLayout(layout);
        table = new Table(frame, SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
        table.addListener(
                SWT.Selection,
                event -> select.accept(
                        rows.get(table.indexOf((TableItem) event.item)).place()));
        Palette.follow(table, table::clearAll);
    }

    Control control() {
        return frame;
    }

    void setHeadings(List<Heading> headings) {
        if (Stream.of(table.getColumns())
                .map(TableColumn::getText)
                .toList()
                .equals(headings.stream().map(Heading::title).toList())) {
            return;
        }
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        for (Heading heading : headings) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(heading.title());
            layout.setColumnData(column, new ColumnWeightData(heading.weight()));
        }
        frame.layout();
    }

    void show(ProgramEditor editor, List<Row> shown) {
        select = editor::select;
        if (!shown.equals(rows)) {
            table.setItemCount(0);
            rows = shown;
            table.setItemCount(rows.size());
        }
    }

    private static void fill(TableItem item, Row row) {
        item.setText(row.cells().toArray(String[]::new));
        if (row.alarming()) item.setForeground(Palette.REJECTED.color());
    }
}
