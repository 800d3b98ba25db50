package org.chiral.playground.internal.answers;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.chiral.ide.internal.api.Extent;

/** A JSON object, built field by field. Of Gson, TeaVM compiles the streams, but not the trees or the reflection. */
final class JsonFields {
    private interface Content {
        void write(JsonWriter json) throws IOException;
    }

    private final Map<String, Content> fields = new LinkedHashMap<>();

    /** Starts with an extent, in CodeMirror's words. */
    static JsonFields at(Extent extent) {
        return new JsonFields().with("from", extent.start()).with("to", extent.end());
    }

    static String array(List<JsonFields> elements) throws IOException {
        StringWriter text = new StringWriter();
        arrayOf(elements, element -> element::write).write(new JsonWriter(text));
        return text.toString();
    }

    JsonFields with(String name, String text) {
        return put(name, json -> json.value(text));
    }

    JsonFields with(String name, long number) {
        return put(name, json -> json.value(number));
    }

    JsonFields with(String name, Enum<?> constant) {
        return with(name, constant.name().toLowerCase(Locale.ROOT));
    }

    JsonFields with(String name, JsonFields inner) {
        return put(name, inner::write);
    }

    <T> JsonFields with(String name, List<T> elements, Function<T, JsonFields> each) {
        return put(name, arrayOf(elements, element -> each.apply(element)::write));
    }

    JsonFields withTexts(String name, List<String> texts) {
        return put(name, arrayOf(texts, text -> json -> json.value(text)));
    }

    private JsonFields put(String name, Content content) {
        fields.put(name, content);
        return this;
    }

    private static <T> Content arrayOf(List<T> elements, Function<T, Content> each) {
        return json -> {
            json.beginArray();
            for (T element : elements) {
                each.apply(element).write(json);
            }
            json.endArray();
        };
    }

    private void write(JsonWriter json) throws IOException {
        json.beginObject();
        for (Map.Entry<String, Content> field : fields.entrySet()) {
            field.getValue().write(json.name(field.getKey()));
        }
        json.endObject();
    }
}
