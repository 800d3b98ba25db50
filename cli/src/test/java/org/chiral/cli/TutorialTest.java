package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorial in an empty folder. A block that starts with {@code -- NAME} is a file, a {@code diff} block changes
 * one, and a {@code console} block is a call with its output, in which a line {@code …} stands for any lines.
 */
class TutorialTest {
    private static final Path PAGE = Call.ROOT.resolve("docs/tutorial.md");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n([^\n]*)\n(.*?)^```$");
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");
    private static final String PROMPT = "$ chiral ";

    @TempDir
    Path folder;

    @Test
    void eachCallPrintsWhatThePageShows() throws IOException {
        StringBuilder page = new StringBuilder();
        Matcher block = BLOCK.matcher(Files.readString(PAGE));
        int calls = 0;
        while (block.find()) {
            String first = block.group(2);
            String rest = block.group(3);
            switch (block.group(1)) {
                case "console" -> {
                    rest = output(first, rest);
                    calls++;
                }
                case "diff" -> change(folder.resolve(after("--- ", first)), rest);
                default -> Files.writeString(folder.resolve(after("-- ", first)), first + "\n" + rest);
            }
            block.appendReplacement(
                    page, Matcher.quoteReplacement("```" + block.group(1) + "\n" + first + "\n" + rest + "```"));
        }

        assertThat(calls).isPositive();
        Golden.assertMatches(PAGE, block.appendTail(page).toString());
    }

    /** What the page shows, if that fits; else the whole output. */
    private String output(String command, String shown) {
        Call call = Call.in(
                folder,
                ARGUMENT.matcher(after(PROMPT, command))
                        .results()
                        .map(word -> word.group(1) != null ? word.group(1) : word.group())
                        .toArray(String[]::new));
        assertThat(call.exit()).as("%s%n%s", command, call.err()).isLessThan(2);
        String pattern =
                Stream.of(shown.split("(?m)^…\n", -1)).map(Pattern::quote).collect(Collectors.joining("(?s:.*)"));
        return call.out().matches(pattern) ? shown : call.out();
    }

    private static void change(Path file, String diff) throws IOException {
        List<String> lines = diff.lines().toList();
        String text = Files.readString(file);
        assertThat(text).containsOnlyOnce(side(lines, "+"));
        Files.writeString(file, text.replace(side(lines, "+"), side(lines, "-")));
    }

    private static String side(List<String> diff, String without) {
        return diff.stream()
                .filter(line -> !line.startsWith(without))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    private static String after(String lead, String line) {
        assertThat(line).startsWith(lead);
        return line.substring(lead.length());
    }
}
