package org.chiral.internal.sysl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Programs;
import org.chiral.Range;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.core.Atom;
import org.chiral.core.Checker;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.core.Typing;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.internal.export.SyslWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matching, plainness, blame and linearity, at the corners of the rules for declared types. */
class DeclaredTypesTest {
    private static final String TYPES = """
            type A+ type B+ type N-
            data List a+ = { Nil : I; Cons : a * List a }
            data Nest a+ = { Leaf : a; Deeper : Nest (a * a) }
            data Swap a+ b+ = { Stop : a; Go : Swap b a }
            data Phantom a+ = { Ghost : I }
            data Cont n- = { Cont : ~n }
            data Test a+ = { Test : down not a }
            data Void a+ = { }
            data Three = { X : I; Y : I; Z : I }
            codata Sink a+ = { put : not a }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            synth it (out k : I) = match { Nil u => <u | k>; Cons p => <() | k> } # List Top
            synth it (out k : I, out j : (A * Top) * List (Top * B)) = match { Cons p => <p | j>; Nil u => <u | k> } # List (A * B)
            synth it (out k : Top, out j : Nest ((A * Top) * Top * B)) = match { Leaf x => <x | k>; Deeper n => <n | j> } # Nest (A * B)
            synth it (out k : A, out j : Swap B Top) = match { Stop x => <x | k>; Go s => <s | j> } # Swap A B
            synth it (out k : I) = match { Ghost u => <u | k> } # Phantom Top
            synth it (in f : N) = match { Cont ~a => <a | f> } # Cont N
            synth it (out k : A) = comatch { put not x <= <x | k> } # Sink A
            synth it (out k : Top) = match [List A] { Nil u => <u | k>; Cons p => <p | k> } # List A
            synth it (out k : Top) = match [Test A] { Test t => <t | k> } # Test A
            synth it = match [Void A] { } # Void A
            synth it (out k : List (A * Top) * List (Top * B)) = mu~+ x. <(x, x) | k> # List (A * B)
            synth it (out k : Test A * Test A) = mu~+ x. <(x, x) | k> # Test A
            synth it (out k : down up List A * down up List Top) = mu~+ x. <(x, x) | k> # down up List A
            synth it (out k : down not List A * down not List Top) = mu~+ x. <(x, x) | k> # down not List Top
            check it (out k : List Top) : down not List Top = down comatch { not x <= <x | k> } # down not List Top
            check it : exists t+. List t * Test t = pack [Int] (Cons (1, Nil ()), Test down comatch { not x <= <x | mu~+ y. <mu+ a. <y | a> | mu~+ z. <() | match { () => print(z | mu~+ w. <[] | fix (f :: Bot). f>) }>>> }) # exists t+. List t * Test t
            synth it (out k : Top) = match { pack [t+] x => <x | match { Leaf down (f :: not t) => <() | k>; Deeper n => <n | k> }> } # exists t+. Nest (down not t)
            """)
    void synthesises(String judgement, String type) {
        Result result = check("", judgement);
        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.type().orElseThrow().canonical()).isEqualTo(type);
    }

    /** The node in ‹› is blamed, and the one in «» is the other party. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            check it : «List Int» = Cons (1, Cons (‹()›, Nil ())) # expected Int, but found I
            check it : List Int = «Nil ‹1›» # expected I, but found Int
            check it : «Nest Int» = Deeper Leaf (1, ‹()›) # expected Int, but found I
            check it : «Three» = ‹Nil ()› # expected Three, but found List _
            check it : Top = «Nil ‹1›» # expected I, but found Int
            command it (out k : Int) = <Cons (‹()›, Nil ()) | match { Nil u => <0 | k>; Cons (x, r) => <«x» | k> }> # expected Int, but found I
            command it (out k : Int, out j : List I) = <Nil () | «match { Nil u => <0 | k>; Cons (x, r) => add(x, 1 | mu~+ n. <‹r› | j>) }»> # expected List I, but found List Int
            synth it (out k : Int) = «match { Nil u => <‹u› | k>; Cons p => <0 | k> }» # expected Int, but found I
            check it (out k : Int) : «down not List I» = down comatch { not l <= <‹l› | match { Nil u => <0 | k>; Cons (x, r) => <x | k> }> } # expected List Int, but found List I
            check it (out k : Int) : «up List I» = up match { Nil u => <0 | k>; Cons (x, r) => <‹x› | k> } # expected Int, but found I
            synth it (out k : Test A * Test Top) = mu~+ x. <(«x», ‹x›) | k> # `x` is used as Test A and as Test Top
            check it (out k : Test Top) : «up Test A» = ‹up k› # expected Test Top, but found Test A
            synth it (in y) = «match { pack [t+] x => <‹y› | match [Void t] { }> }» # the type variable `t` would escape its scope in the type of `y`
            synth it (in y, out k : Top) = «match { pack [t+] x => <‹y› | match { Leaf down (f :: not t) => <() | k>; Deeper n => <n | k> }> }» # the type variable `t` would escape its scope in the type of `y`
            synth it (out k : I) = ‹match { Y u => <u | k> }› # this has no branch for `X`, `Z`
            synth it (out k : I) = match { «X» u => <u | k>; ‹X› u => <u | k> } # `X` has two branches
            synth it (out k : I) = match { X u => <u | k>; ‹Nil› u => <u | k> } # `Nil` is a tag of `List`, but this is a match on `Three`
            synth it (out k : I) = match { ‹put› u => <u | k> } # `put` is a tag of `Sink`, which is `codata`, so it takes a `comatch`
            synth it (out k : Top) = ‹match { Test t => <t | k> }› # a match on `Test` has to give its arguments: `match [Test …] { … }`
            synth it = match [‹Int›] { } # only a match on a declared type carries its type
            check it : List Int = ‹Con› () # the tag `Con` is not declared; did you mean `Cons`?
            check it : List Int = ‹Nil› # `Nil` is a tag, so its payload must follow it
            check it (in x) : ‹List› = x # the type `List` takes 1 argument, but is given none
            check it (in x) : ‹A B› = x # the type `A` takes no arguments, but is given 1
            check it (in x) : List ‹N› = x # this type is negative, but a positive one is needed here
            """)
    void blames(String marked, String message) {
        String text = marked.replaceAll("[‹›«»]", "");
        assertThat(check("", text).diagnostics()).singleElement().satisfies(diagnostic -> {
            assertThat(diagnostic.message()).isEqualTo(message);
            assertThat(marking(text, diagnostic.range(), "‹", "›")).isEqualTo(marked.replaceAll("[«»]", ""));
            if (marked.contains("«")) {
                assertThat(diagnostic.related())
                        .extracting(related -> marking(text, related.range(), "«", "»"))
                        .contains(marked.replaceAll("[‹›]", ""));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            data D a+ = { K : ~not a + D (a * a) }                                    # true
            data D a+ = { K : a * down up Test Int * exists b+. b }                   # true
            data D a+ = { K : E a } data E a+ = { L : D (List a) }                    # true
            data D a+ = { K : a * E Int } data E a+ = { L : down up D a }             # true
            data D a+ = { K : D (down up Int) }                                       # true
            data D a+ = { K : down up a }                                             # false
            data D a+ = { K : Down Up a }                                             # false
            data D a+ = { K : exists b+. b * a }                                      # false
            data D a+ = { K : List (Test a) }                                         # false
            data D a+ = { K : Phantom (down up a) }                                   # false
            data D a+ = { K : D (down up a) }                                         # false
            data D a+ = { K : E a } data E a+ = { L : D a * F a } data F a+ = { M : E a + Test a } # false
            data D a+ = { K : ~E a } codata E a+ = { l : up D a }                     # false
            """)
    void onlyAPlainTypeIsCovariantAndNeedsNoArguments(String declarations, boolean plain) {
        assertThat(check("", declarations + " check it (out k : D Top) : up D A = up k")
                        .verdict())
                .isEqualTo(plain ? Verdict.OK : Verdict.ILL_TYPED);
        assertThat(check("", declarations + " synth it (out k : Top) = match { K x => <x | k> }")
                        .verdict())
                .isEqualTo(plain ? Verdict.OK : Verdict.NEEDS_ANNOTATION);
    }

    @Test
    void aHoleOverAPayloadLeavesItsParametersUnknown() {
        SyslFile file = SyslFile.of(source("synth it (out k : _+) = match { Nil u => <u | k>; Cons p => <p | k> }"));
        Typing typing = file.judgements().get(0).typing();
        assertThat(typing.errors()).isEmpty();
        assertThat(typing.type().orElseThrow().part(0).connective()).isEqualTo(Connective.HOLE);
    }

    @Test
    void whatLeadsToAFaultyPayloadIsBlocked() {
        String types = "data D = { K : E } data E = { L : Unknown } data F = { M : I } ";
        assertThat(check("", types + "check it (in x) : D = x").verdict()).isEqualTo(Verdict.BLOCKED);
        assertThat(check("", types + "check it (in x) : Top = K x").verdict()).isEqualTo(Verdict.BLOCKED);
        assertThat(check("", types + "check it : F = M ()").verdict()).isEqualTo(Verdict.OK);
    }

    /** As trees, the payload and the demand have 2⁶⁰ leaves. */
    @Test
    void sharedTypesAreNotUnfolded() {
        Atom a = new Atom("a", Polarity.POSITIVE);
        Type payload = a;
        Type demand = Type.INT;
        for (int i = 0; i < 60; i++) {
            payload = Type.tensor(payload, payload);
            demand = Type.tensor(demand, demand);
        }
        TypeDefinition big = new TypeDefinition("Big", Polarity.POSITIVE, List.of(a), List.of("K"));
        big.define(List.of(payload));
        Origin at = Origin.NONE;
        Name x = Name.written("x", at);
        Name k = Name.written("k", at);
        Command body = new Command.Cut(at, new Expression.Variable(at, x), new Pattern.Variable(at, k));
        Pattern match = new Pattern.Cases(
                at, big, List.of(), List.of(new Pattern.Case(big.tags().get(0), x, body)));

        Typing typing = Checker.check(
                new Judgement.Synth(List.of(new Declaration.Checked(k, demand)), match), Scoping.CARTESIAN);
        assertThat(typing.errors()).isEmpty();
        assertThat(typing.type().orElseThrow().parts()).containsExactly(Type.INT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "linear, split-branches", "lnl-bang", "lnl-bang, split-branches", "lnl"})
    void threeBranchesUseNamesAsNestedSumsDo(String scoping) {
        List<String> commands = List.of(
                "<x | k>", "<1 | k>", "<x | j>", "<mu+ a. <x | a> | match { }>", "<y | match { }>", "<(x, y) | k>");
        StringBuilder text = new StringBuilder("scoping " + scoping + "\n" + TYPES);
        String head = "synth it (in x, in y, out k : Top, out j : Top) = ";
        for (int i = 0; i < 216; i++) {
            Object[] three = {commands.get(i % 6), commands.get(i / 6 % 6), commands.get(i / 36)};
            text.append(head + "match { X () => %s; Y () => %s; Z () => %s }\n".formatted(three));
            text.append(head
                    + "match { inl () => %s; inr r => <r | match { inl () => %s; inr () => %s }> }\n".formatted(three));
        }
        List<CheckedJudgement> checked = SyslFile.of(new Source("it.sysl", Language.SYSL, text.toString()))
                .judgements();
        for (int i = 0; i < checked.size(); i += 2) {
            assertThat(checked.get(i).verdict())
                    .as(checked.get(i).span().text())
                    .isEqualTo(checked.get(i + 1).verdict());
        }
        assertThat(checked).extracting(CheckedJudgement::verdict).hasSize(432).contains(Verdict.OK, Verdict.ILL_TYPED);
    }

    @Test
    void theBranchThatLacksALinearNameIsBlamed() {
        String text =
                "synth it (in x, in v, out k : Top) = match { X () => <v | match { }>; Y () => <v | k>; Z () => <(x, v) | k> }";
        assertThat(check("scoping linear\n", text).diagnostics())
                .extracting(diagnostic -> marking(text, diagnostic.range(), "‹", "›"))
                .singleElement()
                .asString()
                .contains("Y ‹()› =>");
    }

    @Test
    void aPrintedFileDeclaresItsTypesUnderNamesThatClashWithNothing() {
        Polarity plus = Polarity.POSITIVE;
        TypeDefinition first = new TypeDefinition("data", plus, List.of(new Atom("T1", plus)), List.of("split", "K"));
        TypeDefinition second = new TypeDefinition("data", plus, List.of(), List.of("K", "inl"));
        Type large = Type.tensor(second.apply(List.of()), new Atom("div", plus));
        for (int i = 0; i < 40; i++) {
            large = Type.sum(large, large);
        }
        first.define(List.of(Type.tensor(large, first.parameters().get(0)), second.apply(List.of())));
        second.define(List.of(first.apply(List.of(large)), Type.unit(plus)));
        Origin at = Origin.NONE;
        Expression term = new Expression.Tagged(
                at,
                first.tags().get(1),
                new Expression.Tagged(at, second.tags().get(1), new Expression.Unit(at, plus)));
        Judgement judgement = new Judgement.Check(List.of(), first.apply(List.of(large)), at, term);

        String text = SyslWriter.file("it", judgement, Scoping.CARTESIAN, Notation.PAPER, Shapes.NESTED);
        SyslFile file = SyslFile.of(new Source("it.sysl", Language.SYSL, text));
        assertThat(file.findings()).as(text).isEmpty();
        assertThat(file.judgements()).extracting(CheckedJudgement::verdict).containsExactly(Verdict.OK);
    }

    private static String marking(String line, Range range, String open, String close) {
        return new StringBuilder(line)
                .insert(range.endColumn() - 1, close)
                .insert(range.column() - 1, open)
                .toString();
    }

    private static Source source(String text) {
        return new Source("it.sysl", Language.SYSL, TYPES + text);
    }

    private static Result check(String header, String text) {
        Report report = new Chiral().check(new Source("it.sysl", Language.SYSL, header + TYPES + text));
        return Programs.result(report, "it");
    }
}
