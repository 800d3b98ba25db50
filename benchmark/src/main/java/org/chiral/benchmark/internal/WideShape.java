package org.chiral.benchmark.internal;

import static org.chiral.benchmark.internal.MeasuredPrograms.sum;

import java.util.function.IntFunction;
import org.chiral.Language;

/** The ways in which a file can be long. The size is in bytes, and each text is within a line of it. */
enum WideShape implements ShapeAtLimit {
    DEFINITIONS,
    EVALS,
    MISTAKES,
    ONE_SUM,
    INTEGERS,
    ONE_NAME,
    CORE_COMMANDS;

    private static final String LAST = "def it : Int = 1\neval it\n";

    @Override
    public int limit() {
        return 16 << 20;
    }

    @Override
    public Language language() {
        return this == CORE_COMMANDS ? Language.SYSL : Language.LAM;
    }

    @Override
    public boolean isAccepted() {
        return this != MISTAKES;
    }

    @Override
    public String text(int size) {
        int room = size - 64;
        return switch (this) {
            case DEFINITIONS -> MeasuredPrograms.definitions(room / 96) + LAST;
            case EVALS -> lines(room, i -> "def f" + i + " : Int = " + i + "\neval f" + i + "\n") + LAST;
            case MISTAKES ->
                lines(room, i -> "def f" + i + " : Int = " + (i % 2 == 0 ? "()" : "nowhere" + i) + "\n") + LAST;
            case ONE_SUM -> "def it : Int -> Int = \\x. " + sum(1, room / 6, i -> "x") + "\neval it 1";
            case INTEGERS -> lines(room, i -> "eval " + "7".repeat(Math.min(room / 2, 301_029)) + "\n") + LAST;
            case ONE_NAME -> "def it : Int -> Int = \\%1$s. %1$s\neval it 1".formatted("x".repeat(room / 2));
            case CORE_COMMANDS ->
                lines(room, i -> "command c" + i + " (out k : Int) = <1 | mu~+ x. add(x, x | k)>\n")
                        + "check it : I = ()\n";
        };
    }

    private static String lines(int room, IntFunction<String> line) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; text.length() + line.apply(i).length() <= room; i++) {
            text.append(line.apply(i));
        }
        return text.toString();
    }
}
