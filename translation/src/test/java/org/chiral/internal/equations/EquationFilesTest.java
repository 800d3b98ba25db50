package org.chiral.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.TypeText;
import org.chiral.UnreadableSourceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an {@code .emb} file may say, and where each mistake in one is reported. */
class EquationFilesTest {
    private static final Path EXAMPLES = Path.of("..", "examples", "embeddings");
    private static final String PURE = """
            embedding pure
            type A -> B ~> not down A par B
            term x ~> x
            term \\x. t ~> comatch { [not down (x :: A), b] <= <b | t> } needs x : A
            term t u ~> mu- b. <[not down u, b] | t>
            """;

    @TempDir
    Path folder;

    private static Source equations(String text) {
        return new Source("e.emb", Language.EMB, text);
    }

    private static List<Diagnostic> faults(Report report) {
        return Stream.concat(
                        report.diagnostics().stream(),
                        report.results().stream().flatMap(result -> result.diagnostics().stream()))
                .toList();
    }

    /** The first fault, as its code, the text that it marks, and its message. */
    private static String first(Report report) {
        Diagnostic fault = faults(report).get(0);
        String line = report.source().text().lines().toList().get(fault.range().line() - 1);
        return fault.code().id() + " @"
                + line.substring(fault.range().column() - 1, fault.range().endColumn() - 1) + "@ " + fault.message();
    }

    private static Result under(Chiral chiral, String name, Language language, String program) {
        List<Result> results =
                chiral.check(new Source("p", language, program), name).results();
        return results.get(results.size() - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
            term fst t ~> mu+ a. <t | match { (x, y) => <y | a> }> # mismatch @t@ expected Top * A, but found A * B
            term inl e ~> inr e # mismatch @e@ expected B, but found A
            term t [B] ~> mu+ k. <t | match { down (f :: forall a. up A) => <inst [Int] up k | f> }> needs t : forall a. A # mismatch @up k@ expected A[B/a], but found A[Int/a]
            term let z = t in u ~> mu+ a. <u | mu~+ z. <t | a>> # unbound @u@ `u` may use `z`, at type A, but `z` is not bound here
            term snd t ~> mu+ a. <a | t> # wrong-sort @t@ `t` is an expression, but a pattern is needed here
            term x ~> match { } # wrong-sort @match { }@ this is a pattern
            term (t, u) ~> (t, z) # unbound @z@ `z` is not bound
            term (t, u) ~> (t, ()) # linear-dropped @(t, u)@ the subterm `u` is dropped
            term print t ~> mu+ a. add(t, t | a) # linear-copied @t@ the subterm `t` is copied
            term let x = t in u ~> u[x := t] # linear-copied @t@ the subterm `t` is copied
            term let x = t in u ~> mu+ a. <t[x := 0] | mu~+ x. <u | a>> # unbound @x@ `x` is not a variable that the form binds in `t`
            term (t : A) ~> t needs t : A -> B # mismatch @t : A -> B@ this need is narrower than the rule
            term (t : T) ~> t # mismatch @t@ this does not hold the term to its type `T`
            term t u ~> (t, u) needs t : A -> A # mismatch @t : A -> A@ this need is narrower than the rule
            term inl t ~> inl t needs z : A # unbound @z@ `z` is no subterm or variable of this form
            term inl t ~> inl t needs t : A where A = down N # mismatch @where A = down N@ this `where` does not always hold
            term \\x. t ~> down comatch { [not x, up (a :: B)] <= <t | a> } # unbound @B@ the type `B` is not known here
            term /\\a. t ~> mu+ k. <up k | comatch { up (j :: A) <= <t | j> }> needs t : A # escape @comatch { up (j :: A) <= <t | j> }@ this type may mention `a`
            term t - u ~> 0 # unbound @t - u@ `t - u` is not a form of term
            term K t ~> L t                                         # unbound @L@ `L` is not the constructor or the field of this form
            term K t ~> t                                           # mismatch @t@ expected D, but found F
            term case t of { K x => u; … } ~> mu+ a. <t | match { K x => <u | a> }> # missing-case @K x => <u | a>@ a declared type may have many tags
            term case t of { K x => u; … } ~> mu+ a. <u | mu~+ v. <t | match { K x => <v | a>; … }>> # unbound @u@ this differs from tag to tag
            term case t of { K x => u; … } ~> mu+ a. <0 | mu~+ v. <v | match { K x => <t | mu~+ y. <u | a>>; … }>> # linear-copied @t@ this subterm is copied into
            term t.d ~> mu+ a. <t | match { down (f :: N) => <d a | f> }> needs t : D where D = down N # wrong-sort @a@
            type data D = K F | … ~> D                              # syntax @D@ this equation takes one clause
            type data D = K F | … ~> D * I where K = F              # mismatch @D * I@ this must be `D`
            type codata D = { d : F; … } ~> down D where d = F      # polarity @F@ this type is positive
            type data D = K F | … ~> D where K = down up F          # mismatch @extends cbv@ the inherited equation for `K t` does not fit
            type Unit ~> I where K = I                              # syntax @where K = I@ only `data` and `codata`
            term (t, t) ~> t # syntax @t@ `t` names two parts of this form
            term !t ~> t # unsupported @!t@ this form's equation belongs under `for llam`
            term true ~> inl () term true ~> inr () # syntax @true@ this form has an equation already
            type Bool ~> Int # unbound @Bool@ `Bool` is not a form of type
            type A * B ~> up A & up B # polarity @up A & up B@ this type is negative, but the embedding's other types are positive
            type Int ~> I # mismatch @type Int ~> I@ `Int` and `Unit` can have the same translation
            type A * B ~> A + down (not B par up B) # mismatch @type A * B ~> A + down (not B par up B)@ `A * B` and `A + B` can have
            type A * B ~> A * A # linear-dropped @B@ `B` is dropped
            type A + B ~> B + A # mismatch @extends cbv@ the inherited equation for `inl t` does not fit
            for lnl term fst t ~> mu+ a. <t | match { (x, y) => <x | a> }> # linear-dropped @match { (x, y) => <x | a> }@ `y` is never used
            for llam term (t, u) ~> mu+ a. <t | mu~+ v. <u | mu~+ w. <v | mu~+ z. <(v, w) | a>>>> # linear-
            for nowhere # unbound @nowhere@ `nowhere` is not a section
            evaluates lazily # unbound @evaluates lazily@ `lazily` is not an order of evaluation
            extends cbn # syntax @extends cbn@ a file has one `extends` line
            """)
    void aMistakeIsReportedWhereItStands(String equation, String expected) {
        assertThat(first(new Chiral().check(equations("embedding e\nextends cbv\n" + equation))))
                .startsWith(expected);
    }

    @Test
    void aLinearVariableMustBeInSigma() {
        String text =
                "embedding e\nextends cbn\nfor llam\nterm \\x. t ~> comatch { [not down (x :: A), b] <= <b | t> } needs x : A";

        assertThat(first(new Chiral().check(equations(text)))).contains("`x` is linear, so it has to be one name in Σ");
    }

    @Test
    void aChainOfParentsMustEnd() throws IOException {
        Files.writeString(folder.resolve("a.emb"), "embedding a\nextends b\n");
        Files.writeString(folder.resolve("b.emb"), "embedding b\nextends a\n");
        Files.writeString(folder.resolve("bad.emb"), "embedding bad\nextends cbv\nterm true ~> 1\n");
        Chiral chiral = new Chiral().withFolder(folder);

        assertThat(first(chiral.check(equations("embedding e\nextends a"))))
                .isEqualTo("unbound @extends a@ `extends` goes round in a cycle: a extends b extends a");
        assertThat(first(chiral.check(equations("embedding e\nextends c"))))
                .isEqualTo("unbound @extends c@ there is no embedding `c`");
        assertThat(first(chiral.check(equations("embedding e\nextends bad"))))
                .isEqualTo("blocked @extends bad@ `bad.emb` has an error");
    }

    @Test
    void aProgramFindsItsEmbeddingBesideIt() throws IOException {
        Chiral chiral = new Chiral().withFolder(folder);
        Source program = new Source("p.lam", Language.LAM, "embedding mine\neval 1");
        assertThat(first(chiral.check(program))).isEqualTo("unbound @embedding mine@ there is no embedding `mine`");

        Files.writeString(folder.resolve("mine.emb"), "embedding mine\nextends cbv\nterm true ~> 1\n");
        assertThat(first(chiral.check(program))).startsWith("blocked @embedding mine@ `mine.emb` has an error");
        assertThat(chiral.check(program).results()).isEmpty();

        Files.writeString(folder.resolve("mine.emb"), "embedding other\nextends cbv\n");
        assertThat(first(chiral.check(program))).endsWith("`mine.emb` calls its embedding `other`");

        Files.writeString(folder.resolve("mine.emb"), "embedding mine\nextends cbv\n");
        assertThat(chiral.check(program).results())
                .extracting(Result::discipline)
                .containsExactly("mine");
        assertThat(chiral.compare(program).results())
                .extracting(Result::discipline)
                .containsExactly("cbv", "cbn", "mine", "standard", "cocontextual");
    }

    @Test
    void faultyEquationsMakeNoEmbedding() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Chiral().withEquations(equations("embedding e\nextends cbv\nterm true ~> 1")))
                .withMessageStartingWith("e.emb:3: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            type A def twice : (A -> A) -> A -> A = \\f x. f (f x) def use = twice # ok
            type A def id = \\(x : A). x # ok
            def id = \\x. x # needs-annotation
            type A def self = \\(x : A). x x # ill-typed
            eval 1 # unsupported
            def id = \\(x : Int). x # unsupported
            type A def f = \\(x : A). let y = x in y # unsupported
            """)
    void threeEquationsEmbedThePureCalculus(String program, String verdict) {
        Chiral chiral = new Chiral().withEquations(equations(PURE));

        assertThat(under(chiral, "pure", Language.LAM, program).verdict().id()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"rtl, ok", "uncurried, ok", "thunks, unsupported"})
    void aSectionIsInheritedOnlyIfItStillFits(String name, String verdict)
            throws IOException, UnreadableSourceException {
        Chiral chiral = new Chiral().withEquations(Source.read(EXAMPLES.resolve(name + ".emb")));
        String program = "def f : Int -o Int = \\x. x + 1";

        assertThat(under(chiral, name, Language.LLAM, program).verdict().id()).isEqualTo(verdict);
        assertThat(under(chiral.withTarget(Target.LNL), name, Language.LAM, program.replace("-o", "->"))
                        .verdict()
                        .id())
                .isEqualTo(verdict);
    }

    /** Neither the order of evaluation nor the encoding of functions shows in the type system. */
    @ParameterizedTest
    @ValueSource(strings = {"rtl", "uncurried"})
    void blameFollowsFromTheEquations(String name) throws IOException, UnreadableSourceException {
        Chiral chiral = new Chiral().withEquations(Source.read(EXAMPLES.resolve(name + ".emb")));
        Function<Result, String> summary =
                result -> result.verdict() + " " + result.type().map(TypeText::canonical) + " "
                        + result.diagnostics().stream()
                                .map(fault -> fault.code() + " " + fault.range())
                                .toList();
        for (String file : List.of("blame.lam", "functions.lam", "data.lam", "poly.lam", "blame.llam")) {
            Source source = Source.read(Path.of("..", "conformance", file));

            assertThat(chiral.check(source, name).results().stream().map(summary))
                    .isNotEmpty()
                    .containsExactlyElementsOf(chiral.check(source, "cbv").results().stream()
                            .map(summary)
                            .toList());
        }
    }

    /** The build stores the built-in equations. Read from their text, they are the same embedding. */
    @ParameterizedTest
    @CsvSource({"cbv, control.lam", "cbv, linear.llam", "cbn, data.lam", "cbn, linear.llam"})
    void theStoredEquationsAreThoseOfTheFiles(String name, String file) throws IOException, UnreadableSourceException {
        Source source = Source.read(Path.of("..", "conformance", file));
        Chiral read = new Chiral()
                .withEquations(EmbeddingFile.builtIn(name).document().source());

        assertThat(read.translate(source, name, true).core())
                .isEqualTo(new Chiral().translate(source, name, true).core());
    }
}
