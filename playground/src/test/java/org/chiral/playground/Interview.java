package org.chiral.playground;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiral.playground.internal.answers.Answers;

/** Each kind of question about one file, with the JVM's answers. */
final class Interview {
    private static final Pattern HEADER = Pattern.compile("(?m)^embedding\\s+(\\S+)");

    /** How many items, problems and places get the questions that are about one of them. */
    private static final int SAMPLE = 4;

    private static final int SHOWN = 200;

    private final Path file;
    private final Answers jvm;
    private final List<String> requests = new ArrayList<>();
    private final List<String> questions = new ArrayList<>();
    private final List<String> answers = new ArrayList<>();
    private final Random random = new Random(1);
    private final String equations;
    private String text;

    Interview(Path file, Answers jvm) throws IOException {
        this.file = file;
        this.jvm = jvm;
        this.text = read(file);
        Matcher header = HEADER.matcher(text);
        Path named = file.resolveSibling((header.find() ? header.group(1) : "") + ".emb");
        this.equations = Files.exists(named) ? read(named) : "";

        for (String question : List.of("tokens", "format", "embedding", "file_fixes", "runs")) {
            ask(question, 0);
        }
        if (!equations.isEmpty()) {
            ask("rules", 0);
        }
        List<Integer> items = sample(ask("verdicts", 0));
        for (int item : items) {
            ask("translations", item);
        }
        if (!items.isEmpty()) {
            ask("derivations", items.get(0));
        }
        for (int problem : sample(ask("problems", 0))) {
            ask("fixes", problem);
        }
        for (int i = 0; i < SAMPLE; i++) {
            int offset = random.nextInt(text.length() + 1);
            ask("hover", offset);
            ask("completions", offset);
        }
        // As when one types: the text stops short, and only its last item is new.
        text = text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, text.length()) * 2 / 3));
        ask("problems", 0);
        ask("verdicts", 0);
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    private String ask(String question, int offset) throws IOException {
        JsonObject request = new JsonObject();
        request.addProperty("question", question);
        request.addProperty("name", file.getFileName().toString());
        request.addProperty("text", text);
        request.addProperty("equations", equations);
        request.addProperty("from", offset);
        request.addProperty("to", offset);
        String answer = jvm.to(request.toString());
        requests.add(request.toString());
        questions.add(question + " at " + offset);
        answers.add(answer);
        return answer;
    }

    /** Where some elements of an answer start. */
    private List<Integer> sample(String answer) {
        List<JsonElement> elements =
                new ArrayList<>(JsonParser.parseString(answer).getAsJsonArray().asList());
        Collections.shuffle(elements, random);
        return elements.stream()
                .limit(SAMPLE)
                .map(element -> element.getAsJsonObject().get("from").getAsInt())
                .toList();
    }

    Path file() {
        return file;
    }

    List<String> requests() {
        return requests;
    }

    /** An answer may be long, so a failure shows the place where the two part. */
    void expect(List<String> browser) {
        for (int i = 0; i < answers.size(); i++) {
            int differs =
                    Arrays.mismatch(browser.get(i).toCharArray(), answers.get(i).toCharArray());
            assertThat(differs)
                    .withFailMessage(
                            "%s, %s:%nbrowser %s%nJVM     %s",
                            file, questions.get(i), around(browser.get(i), differs), around(answers.get(i), differs))
                    .isEqualTo(-1);
        }
    }

    private static String around(String answer, int offset) {
        return answer.substring(Math.max(0, offset - SHOWN), Math.min(answer.length(), offset + SHOWN));
    }
}
