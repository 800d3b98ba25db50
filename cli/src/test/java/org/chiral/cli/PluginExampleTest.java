package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginExampleTest {
    private static final Path EXAMPLE = Path.of("..", "examples", "plugin");

    @Test
    void theExampleBuildsAndWorksInEveryCommand(@TempDir Path folder) throws Exception {
        String jar = build(EXAMPLE.resolve("Uncurried.java"), folder);
        assertThat(with(jar, "check", "examples/combinators.lam")).contains("8 of 8");
        assertThat(with(jar, "translate", "--ascii", "-e", "(\\x. x : Int -> Int)"))
                .contains("down not (Int * ~up Int)");
        assertThat(with(jar, "run", "examples/arithmetic.lam")).contains("15511210043330985984000000");
        assertThat(with(jar, "verify", "--count", "200", "--size", "3")).contains("no property fails");
        assertThat(Call.chiral("compare", "--plugin", jar, "examples/tour.lam").out())
                .contains("uncurried");
    }

    @Test
    void aPlugInThatThrowsIsNamedAsTheCause(@TempDir Path folder) throws Exception {
        String broken = Files.readString(EXAMPLE.resolve("Uncurried.java"))
                .replaceFirst("Type type\\(.*\\{", "$0 if (parts.size() == 2) { parts.get(2); }");
        String jar = build(Files.writeString(folder.resolve("Uncurried.java"), broken), folder);
        Call call = Call.chiral("check", "--plugin", jar, "examples/combinators.lam");
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err())
                .startsWith("chiral: a plug-in failed at Uncurried.java:")
                .hasLineCount(1);
    }

    private static String build(Path source, Path folder) {
        String classes = folder.resolve("classes").toString();
        String jar = folder.resolve("uncurried.jar").toString();
        tool(
                "javac",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes,
                source.toString());
        tool("jar", "cf", jar, "-C", classes, ".", "-C", EXAMPLE.toString(), "META-INF");

        return jar;
    }

    private static String with(String jar, String command, String... more) throws Exception {
        String[] start = {command, "--plugin", jar, "--embedding", "uncurried"};
        Call call = Call.chiral(Stream.concat(Stream.of(start), Stream.of(more)).toArray(String[]::new));
        assertThat(call.exit()).as(call.out() + call.err()).isZero();
        return call.out();
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
