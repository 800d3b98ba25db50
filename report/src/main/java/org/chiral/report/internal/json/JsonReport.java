package org.chiral.report.internal.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chiral.Diagnostic;
import org.chiral.Range;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Site;
import org.chiral.TypeText;
import org.chiral.report.internal.compare.ItemComparison;
import org.chiral.semantics.internal.run.Execution;
import org.chiral.semantics.internal.run.FileRun;
import org.chiral.semantics.internal.run.Runner;

/** Writes schema 1 as it goes, so that no report is held as text. Closing it ends the document. */
public final class JsonReport implements AutoCloseable {
    /** The fields that a command adds to a result. */
    private interface Fields {
        void write(Result result) throws IOException;
    }

    private final PrintWriter out;
    private final JsonWriter json;

    public JsonReport(PrintWriter out) throws IOException {
        this.out = out;
        this.json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject().name("schema").value(1).name("files").beginArray();
    }

    public void check(Report report) throws IOException {
        beginFile(report, result -> {});
        json.endObject();
    }

    public void compare(Report report) throws IOException {
        beginFile(report, this::sites);
        json.name("differences").beginArray();
        for (ItemComparison item : ItemComparison.of(report)) {
            if (item.differs()) {
                json.beginObject().name("item").value(item.item());
                json.name("message").value(item.sentence()).endObject();
            }
        }
        json.endArray().endObject();
    }

    /** Runs each job when its result is written. */
    public List<Execution.Ending> run(FileRun file) throws IOException {
        Deque<FileRun.Job> jobs = new ArrayDeque<>(file.jobs());
        List<Execution.Ending> endings = new ArrayList<>();
        beginFile(file.report(), result -> {
            FileRun.Job next = jobs.peek();
            if (next != null
                    && next.item().equals(result.item())
                    && next.discipline().name().equals(result.discipline())) {
                Execution execution = jobs.pop().run().apply(Runner.Tracer.NONE);
                endings.add(execution.ending());
                execution(execution);
            }
        });
        json.endObject();
        return endings;
    }

    private void execution(Execution execution) throws IOException {
        json.name("outcome").value(execution.ending().id());
        json.name("value").value(execution.value().orElse(null));
        json.name("printed").beginArray();
        for (BigInteger number : execution.printed()) {
            json.value(number.toString());
        }
        json.endArray().name("steps").value(execution.steps());
    }

    private void beginFile(Report report, Fields further) throws IOException {
        json.beginObject().name("path").value(report.source().name());
        diagnostics(report.diagnostics());
        json.name("results").beginArray();
        for (Result result : report.results()) {
            json.beginObject();
            result(result);
            further.write(result);
            json.endObject();
        }
        json.endArray();
    }

    /** A file that could not be decoded. */
    public void refused(String path, Diagnostic diagnostic) {
        try {
            json.beginObject().name("path").value(path);
            diagnostics(List.of(diagnostic));
            json.name("results").beginArray().endArray().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void result(Result result) throws IOException {
        json.name("item").value(result.item());
        json.name("discipline").value(result.discipline());
        json.name("verdict").value(result.verdict().id());
        json.name("type").value(result.type().map(TypeText::canonical).orElse(null));
        json.name("context").beginObject();
        for (Map.Entry<String, TypeText> variable : result.context().entrySet()) {
            json.name(variable.getKey()).value(variable.getValue().canonical());
        }
        json.endObject();
        diagnostics(result.diagnostics());
    }

    private void sites(Result result) throws IOException {
        json.name("sites").beginArray();
        for (Site site : result.sites()) {
            json.beginObject().name("wanted").value(site.wanted());
            json.name("status").value(site.status().name().toLowerCase(Locale.ROOT));
            json.name("type").value(site.type().map(TypeText::canonical).orElse(null));
            range("range", site.range());
            if (site.from().isPresent()) {
                range("from", site.from().get());
            }
            json.endObject();
        }
        json.endArray();
    }

    private void diagnostics(List<Diagnostic> diagnostics) throws IOException {
        json.name("diagnostics").beginArray();
        for (Diagnostic diagnostic : diagnostics) {
            json.beginObject().name("code").value(diagnostic.code().id());
            json.name("severity").value(diagnostic.severity().name().toLowerCase(Locale.ROOT));
            json.name("message").value(diagnostic.message());
            range("range", diagnostic.range());
            json.name("label").value(diagnostic.label());
            json.name("related").beginArray();
            for (Diagnostic.Related related : diagnostic.related()) {
                json.beginObject().name("message").value(related.message());
                range("range", related.range());
                json.endObject();
            }
            json.endArray().name("notes").beginArray();
            for (String note : diagnostic.notes()) {
                json.value(note);
            }
            json.endArray().name("fix").beginArray();
            for (Diagnostic.Edit edit : diagnostic.fix()) {
                json.beginObject().name("text").value(edit.text());
                range("range", edit.range());
                json.endObject();
            }
            json.endArray().endObject();
        }
        json.endArray();
    }

    private void range(String name, Range range) throws IOException {
        json.name(name)
                .jsonValue("{\"line\": " + range.line() + ", \"column\": " + range.column() + ", \"endLine\": "
                        + range.endLine() + ", \"endColumn\": " + range.endColumn() + "}");
    }

    @Override
    public void close() throws IOException {
        json.endArray().endObject();
        out.println();
    }
}
