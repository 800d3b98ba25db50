package org.chiral.cli.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of a JSON report that is promised: verdicts, types and values, but no wording and no count of steps. */
final class Answers {
    /** Starts a line that holds a call. Its answers follow it. */
    static final String PROMPT = "$ chiral ";

    private Answers() {}

    static List<String> arguments(String call) {
        return List.of((call.substring(PROMPT.length()) + " --format json").split(" "));
    }

    /** For each file, a line with its errors outside any result, and then a line for each result. */
    static List<String> of(String json) {
        List<String> lines = new ArrayList<>();
        for (JsonObject file : objects(JsonParser.parseString(json).getAsJsonObject(), "files")) {
            lines.add("errors "
                    + objects(file, "diagnostics").stream()
                            .filter(diagnostic ->
                                    text(diagnostic.get("severity")).equals("error"))
                            .map(diagnostic -> text(diagnostic.get("code")))
                            .toList());
            for (JsonObject result : objects(file, "results")) {
                lines.add(Stream.of("item", "discipline", "verdict", "type", "context", "outcome", "value", "printed")
                        .map(field -> text(result.get(field)))
                        .collect(Collectors.joining("\t"))
                        .stripTrailing());
            }
        }
        return lines;
    }

    private static List<JsonObject> objects(JsonObject parent, String field) {
        return parent.getAsJsonArray(field).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String text(JsonElement value) {
        if (value == null || List.of("null", "{}", "[]").contains(value.toString())) {
            return "";
        }
        return value.isJsonPrimitive() ? value.getAsString() : value.toString();
    }
}
