package org.chiral.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.chiral.cli.internal.console.Console;

/** The run that tells the launcher which classes to put in its class-data archive, and so which start quickly. */
public final class ArchiveTraining {
    private static final String PROGRAM = """
            type A
            type Pair a = a * a
            assume open
            def twice : (A -> A) -> A -> A = \\f x. f (f x)
            def id : forall a. a -> a = /\\a. \\x. x
            def rec count : Int -> Int = \\n. if n < 1 then 0 else 1 + count (n - 1)
            def swap : A + Int -> Int + A = \\s. case s of { inl x => inr x; inr y => inl y }
            def pair : Pair Int = let (x, y) = (1, fst open) in (id [Int] x, y)
            def bare = \\x. x
            def wrong : Int = let x = 1 in if x then x else ()
            def unbound = twise
            def broken = let x = 1
            eval letcc k in print (throw k (count 2))
            """;

    private static final String LINEAR =
            "def f : !Int -o Int & Int = \\x. let !y = x in lazy (y, y)\ndef g = \\x. (x, x)";

    /** Runs for long enough to be compiled. */
    private static final String DECLARED = """
            infer
            data List a = Nil | Cons a (List a)
            codata Stream a = { head : a; tail : Stream a }
            def rec from n = { head = n; tail = from (n + 1) }
            def rec take n s = if n <= 0 || s.head < 0 then Nil else Cons s.head (take (n - 1) s.tail)
            def sum xs = let rec go n ys = case (n, ys) of { (_, Cons y r) => go (n + y % 7) r; _ => n } in go 0 xs
            eval sum (take 3000 (from 1))
            """;

    private ArchiveTraining() {}

    /** Reads the folder that is its one argument, for the classes that files need. */
    public static void main(String[] arguments) {
        LibrarySettings.configure();
        call("", "check", arguments[0]);
        call("", "check", "-e", "1");
        for (String command : new String[] {"check", "compare", "run", "translate"}) {
            call(PROGRAM, command, "--language", "lam", "-");
        }
        call(PROGRAM, "check", "--language=lam", "--format=json", "--embedding=cbv", "--infer", "-");
        call(DECLARED, "run", "--language=lam", "--embedding=cbv", "-");
        call(LINEAR, "check", "--language=llam", "-");
    }

    private static void call(String input, String... arguments) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Cli.run(new Console(in, nowhere, nowhere, Path.of(""), Map.of(), false), arguments);
    }
}
