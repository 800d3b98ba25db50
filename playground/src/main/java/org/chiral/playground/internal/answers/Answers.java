package org.chiral.playground.internal.answers;

import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiral.Language;
import org.chiral.ide.internal.api.Snapshot;

/** Answers the page's requests, one at a time. Nothing is cancelled here: the page ends the whole worker. */
public final class Answers {
    /** In a browser no block becomes bytecode, so a few seconds buy far fewer steps. */
    private static final long FUEL = 20_000_000;

    private final EquationsTab equations = new EquationsTab();
    private final Map<Language, ServedFile> files = new EnumMap<>(Language.class);

    /** Takes a JSON object, and gives a JSON array. */
    public String to(String json) throws IOException {
        Request request = Request.read(json);
        if (equations.update(request.equations())) {
            files.values().forEach(ServedFile::equationsChanged);
        }
        ServedFile file = files.computeIfAbsent(
                request.source().language(),
                language -> new ServedFile("playground." + language.extension(), equations));
        return JsonFields.array(answer(request, file));
    }

    private List<JsonFields> answer(Request request, ServedFile file) {
        Snapshot text = file.at(request.source().text());
        int offset = request.extent().start();
        return switch (request.question()) {
            case TOKENS -> each(text.tokens(), EditorJson::token);
            case PROBLEMS -> each(text.problems(NEVER), EditorJson::problem);
            case FIXES -> each(text.fixes(request.extent(), NEVER), EditorJson::fix);
            case FILE_FIXES -> each(text.fileFixes(NEVER), EditorJson::fix);
            case HOVER ->
                text.hover(offset, NEVER).map(EditorJson::hover).stream().toList();
            case COMPLETIONS -> each(text.completions(offset, NEVER), EditorJson::completion);
            case FORMAT -> EditorJson.edits(text.format(NEVER));
            case EMBEDDING -> equations.status().stream().toList();
            case VERDICTS -> VerdictJson.rows(file.compare(request.source()));
            case TRANSLATIONS ->
                text.compare(offset, NEVER).map(ViewJson::comparison).stream().toList();
            case DERIVATIONS -> each(text.derivations(offset, NEVER), DerivationJson::tree);
            case RULES ->
                List.of(RulesFragment.of(file.disciplines(), request.source().language()));
            case RUNS -> each(text.run(FUEL, NEVER), ViewJson::evaluation);
        };
    }

    private static <T> List<JsonFields> each(List<T> elements, Function<T, JsonFields> fields) {
        return elements.stream().map(fields).toList();
    }
}
