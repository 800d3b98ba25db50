package org.chiral.internal.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Site;
import org.chiral.Source;
import org.chiral.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constructors, objects and patterns: their faults, their sites, and their limit. */
class PatternsTest {
    private static final String TYPES = """
            data Nat = Zero | Succ Nat
            data List a = Nil | Cons a (List a)
            data Option a = None | Some a
            data Predicate a = Holds (a -> Bool)
            codata Stream a = { head : a; tail : Stream a }
            codata Counter = { count : Int; next : Counter }
            """;

    @Test
    void aDeclaredTypeMayComeFromATypeVariable() {
        assertThat(Programs.last(Programs.lam(TYPES + """
                        assume id : forall a. a -> a
                        assume xs : List Int
                        def it : Int = case id [List Int] xs of { Nil => 0; Cons x _ => x }
                        """), "cbn").diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void aLinearLetRecIsUnrestrictedAndCapturesNothing(String embedding) {
        String function = "def it (y : Int) : Int = let rec f (n : Int) : Int = f (n + %s) in f (f %s)";
        assertThat(Programs.last(Programs.llam(function.formatted("1", "y")), embedding)
                        .diagnostics())
                .isEmpty();
        assertThat(Programs.last(Programs.llam(function.formatted("y", "1")), embedding)
                        .diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("`y` is linear, so a `let rec` cannot use it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
            case xs of { Nil => 0; Cons x => x }              # mismatch @Cons x@ `Cons` has 2 fields, but this pattern gives it 1
            case xs of { Nill => 0; Cons x _ => x }           # unbound @Nill@ there is no constructor `Nill`; did you mean `Nil`?
            case xs of { Nil => 0; Some x => x }              # mismatch @Some x@ this pattern is for the type `Option`, but an earlier row has the type `List` here
            case xs of { Some 0 => 0; Some true => 1; _ => 2 } # mismatch @true@ this pattern is for a truth value, but an earlier row has an integer here
            case xs of { Cons x (Cons y Nil) => x; Nil => 0 } # missing-case @case xs@ this `case` has no row for `Cons _ Nil`
            case xs of { (0, true) => 1; (_, false) => 2 }    # missing-case @case xs@ this `case` has no row for `(1, true)`
            let Some x = xs in x                              # missing-case @Some x@ this pattern does not cover `None`
            case xs of { _ => 0; Nil => 1 }                   # unreachable @Nil@ this row can never be reached
            case xs of { (x, x) => x }                        # mismatch @x@ `x` is bound twice in this pattern
            Cons 1 2 xs                                       # mismatch @xs@ `Cons` has 2 fields, but is given more
            (Cons xs : List Int)                              # mismatch @Cons xs@ `Cons xs` is a function, but here it must have type List Int
            (Cons true xs : List Int)                         # mismatch @true@ `true` has type Bool, but field 1 of `Cons` must have type Int
            Nil [Int]                                         # mismatch @Int@ the constructor `Nil` takes no type argument
            (\\(a, b). 0 : Int -> Int)                         # mismatch @(a, b)@ the pattern `(a, b)` is for a pair, but what it meets has type Int
            { head = 1 }                                      # missing-case @{ head = 1 }@ this object lacks the field `tail`
            { head = 1; head = 2; tail = xs }                 # mismatch @head@ this object has the field `head` already
            { head = 1; count = 2 }                           # mismatch @count@ `count` is a field of `Counter`, but this object is a `Stream`
            xs.haed                                           # unbound @haed@ there is no field `haed`; did you mean `head`?
            """)
    void aMistakeGetsOneMessageInTheUsersWords(String body, String expected) {
        Source source = Programs.lam("infer\n" + TYPES + "def f xs = " + body);
        for (String embedding : List.of("cbv", "cbn")) {
            Result result = Programs.last(source, embedding);
            assertThat(result.diagnostics())
                    .map(it -> it.code().id() + " @" + Programs.at(source, it.range()) + "@ " + it.message())
                    .containsExactly(expected);
            assertThat(result.verdict()).isEqualTo(expected.startsWith("unreachable") ? Verdict.OK : Verdict.ILL_TYPED);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def n = Succ Zero                                                        #               #
            def rec c = { count = 1; next = c }                                      #               #
            def n (c : Counter) : Int = c.next.count                                 #               #
            def l : List Int = if true then Nil else Cons 1 Nil                      #               # Nil, Cons 1 Nil, Nil
            def l : Int -> List Int -> List Int = Cons                               #               #
            def s (t : Stream Int) : Stream Int = if true then { head = 1; tail = t } else t # { head = 1; tail = t } #
            def f (a : List Int) (b : Option Int) : Int = case (a, b) of { (Cons x _, Some y) => x + y; _ => 0 } # #
            def f (a : List Int) : Int = case (a, None) of { (Cons x _, Some y) => x + y; _ => 0 } # # None
            def f ((a, b) : Int * Int) (c : Int) : Int = a + b + c                    #               #
            def f (a : List (Predicate Int)) : Bool = case a of { Cons (Holds p) _ => p 1; _ => false } # #
            def f (p : Predicate Int) : Bool = case if true then p else p of { Holds _ => true } # if true then p else p # if true then p else p
            def f (p : Predicate Int) : Bool = case if true then p else p of { (Holds _ : Predicate Int) => true } # #
            eval let rec go (n : Int) = 1 in 2                                       # go            # go
            """)
    void aTypeIsNeededOnlyAtAShift(String item, String byValue, String byName) {
        Source source = Programs.lam(TYPES + item);
        assertThat(missing(source, "cbv")).isEqualTo(byValue == null ? "" : byValue);
        assertThat(missing(source, "cbn")).isEqualTo(byName == null ? "" : byName);
    }

    private static String missing(Source source, String embedding) {
        Result result = Programs.last(source, embedding);
        assertThat(result.verdict()).isIn(Verdict.OK, Verdict.NEEDS_ANNOTATION);
        return result.sites().stream()
                .filter(site -> site.status() == Site.Status.MISSING)
                .map(site -> Programs.at(source, site.range()))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void aRowThatCannotBeReachedIsStillChecked(String embedding) {
        String item = "def f (n : Nat) : Int = case n of { _ => 0; Zero => 1; Zero => ";
        assertThat(Programs.last(Programs.lam(TYPES + item + "2 }"), embedding).verdict())
                .isEqualTo(Verdict.OK);
        assertThat(Programs.last(Programs.lam(TYPES + item + "() }"), embedding).verdict())
                .isEqualTo(Verdict.ILL_TYPED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Nil => Nil; other => other                       # OK
            Cons 0 Nil => Nil; Cons n rest => Cons n rest; Nil => Nil # OK
            Nil => Nil; _ => Nil                             # ILL_TYPED
            Nil => Nil; Cons x rest => rest                  # ILL_TYPED
            """)
    void aLinearVariableOverATestedPartGetsItWhole(String rows, Verdict verdict) {
        Source source =
                Programs.llam("infer\ndata List a = Nil | Cons a (List a)\ndef f xs = case xs of { " + rows + " }");
        assertThat(Programs.last(source, "cbv").verdict()).isEqualTo(verdict);
        assertThat(Programs.last(source, "cbn").verdict()).isEqualTo(verdict);
    }

    @Test
    void aMatchThatWouldExplodeIsRefused() {
        StringBuilder rows = new StringBuilder();
        int width = 40;
        for (int i = 0; i < width; i += 2) {
            List<String> columns = new ArrayList<>(Collections.nCopies(width, "_"));
            columns.set(i, "true");
            columns.set(i + 1, "true");
            rows.append("(").append(String.join(", ", columns)).append(") => 1; ");
        }
        Report report = new Chiral().check(Programs.lam("assume p\neval case p of { " + rows + "_ => 0 }"), "cbv");
        assertThat(report.diagnostics()).extracting(Diagnostic::code).containsExactly(Code.LIMIT);
    }
}
