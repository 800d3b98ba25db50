package org.chiral.benchmark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;

/** A program that is written in both languages. By value it takes OCaml about a second; by name it is asked for less. */
enum RunProgram {
    FIB("fib 38", "fib 28"),
    TAK("tak 30 20 10", "tak 8 5 1"),
    QUEENS("queens 12", "queens 9"),
    TREE("inserts 400000", "inserts 85"),
    STREAM("prime 5000", "prime 9");

    final String byValue;
    final String byName;

    RunProgram(String byValue, String byName) {
        this.byValue = byValue;
        this.byName = byName;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String chiral(String call) throws IOException {
        return definitions("lam") + "eval " + call + "\n";
    }

    String ocaml(String call) throws IOException {
        return definitions("ml") + "let () = print_int (" + call + ")\n";
    }

    private String definitions(String extension) throws IOException {
        try (InputStream in = Objects.requireNonNull(RunProgram.class.getResourceAsStream(id() + "." + extension))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
