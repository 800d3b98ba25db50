package org.chiral.playground.internal.answers;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.ide.internal.api.Extent;

/**
 * A question, with all that its answer depends on. So a worker that was stopped can be replaced by a new one.
 *
 * @param equations the text of the user's embedding; empty if there is none
 */
record Request(PageQuestion question, Source source, String equations, Extent extent) {
    static Request read(String json) throws IOException {
        Map<String, String> fields = new HashMap<>();
        JsonReader reader = new JsonReader(new StringReader(json));
        reader.beginObject();
        while (reader.hasNext()) {
            fields.put(reader.nextName(), reader.nextString());
        }
        UnaryOperator<String> field = name -> Objects.requireNonNull(fields.get(name), name);
        String name = field.apply("name");
        return new Request(
                PageQuestion.valueOf(field.apply("question").toUpperCase(Locale.ROOT)),
                new Source(name, Language.ofFile(name).orElseThrow(), field.apply("text")),
                field.apply("equations"),
                new Extent(Integer.parseInt(field.apply("from")), Integer.parseInt(field.apply("to"))));
    }
}
