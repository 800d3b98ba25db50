package org.chiral.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Result;
import org.chiral.Site;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.embedding.ByName;
import org.chiral.embedding.CallByName;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Need;
import org.chiral.embedding.Translator;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;
import org.chiral.surface.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InferenceTest {
    private static final Chiral INFER = new Chiral().withInference(true);
    private static final String PRELUDE = """
            type List a = forall r. (a -> r -> r) -> r -> r
            def nil : forall a. List a = /\\a r. \\c n. n
            def cons : forall a. a -> List a -> List a = /\\a. \\x xs. /\\r. \\c n. c x (xs [r] c n)
            def id = \\x. x
            def const = \\x y. x
            def it\s""";

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            = \\f g x. f x (g x)                                  # forall a. forall b. forall c. (a -> b -> c) -> (a -> b) -> a -> c
            = \\p. (snd p, fst p)                                 # forall a. forall b. a * b -> b * a
            = \\s. case s of { inl x => inr x; inr y => inl y }   # forall a. forall b. a + b -> b + a
            = \\v. absurd v                                       # forall a. Void -> a
            = \\n. if n < 0 then 0 - n else print n               # Int -> Int
            = (id 1, id true)                                     # Int * Bool
            = id id 1                                             # Int
            = const id                                            # forall a. forall b. a -> b -> b
            = const [Int] 1 true                                  # Int
            = let f = id in (f 1, f true)                         # Int * Bool
            = (\\f. f [Int] 1) id                                 # Int
            = let p = (id, \\x. x + 1) in fst p [Int] 1           # Int
            = cons 1 (cons 2 nil)                                 # List Int
            = \\(xs : List Int). xs (\\x n. x + n) 0              # List Int -> Int
            = \\x. cons x nil                                     # forall a. a -> List a
            = /\\t. \\(x : t) y. x                                # forall a. forall t. t -> a -> t
            : forall a. List a -> List (List a) = /\\a. \\xs. cons xs nil # forall a. List a -> List (List a)
            : List Int = /\\r. \\c n. cons n nil (\\x y. x) n     # List Int
            : Int = (\\x. 1) (\\y. y)                             # Int
            = let f x = x in let g y z = (f y, f z) in (g 1 true, g () 2) # (Int * Bool) * Unit * Int
            = \\x. let f y = (x, y) in (f 1, f true)              # forall a. a -> (a * Int) * a * Bool
            = \\x. let f y = if true then x else y in f 1         # Int -> Int
            : forall b a. a -> b -> a = \\x y. x                  # forall b. forall a. a -> b -> a
            : forall a. a -> a = id id                            # forall a. a -> a
            : forall a. a -> forall b. b -> b = \\x. /\\b. \\y. (\\z. z) y # forall a. a -> forall b. b -> b
            : forall a. a -> List a = \\x c n. c x n              # forall a. a -> List a
            = let rec f : Int -> Int = \\n. id (f n) in \\x. f x  # Int -> Int
            """)
    void aDefinitionGetsItsPrincipalTypeEverywhere(String definition, String type) {
        for (Target target : Target.values()) {
            for (String discipline : List.of("cbv", "cbn", "standard")) {
                Result result = Programs.last(INFER.withTarget(target), Programs.lam(PRELUDE + definition), discipline);
                assertThat(result.diagnostics()).as("%s %s", discipline, target).isEmpty();
                assertThat(result.type().orElseThrow().written()).as(discipline).isEqualTo(type);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            = \\x. x x            # `x` would need a type that contains itself, as in a = a -> b
            = \\f. (f 1, f (1, 2)) # `(1, 2)` would have to be both Int and Int * Int
            """)
    void whereNoTypeExistsTheCheckerRejectsAndInferenceSaysWhy(String definition, String reason) {
        for (String embedding : List.of("cbv", "cbn")) {
            Result result = Programs.last(INFER, Programs.lam(PRELUDE + definition), embedding);
            assertThat(result.verdict()).isEqualTo(Verdict.ILL_TYPED);
            assertThat(result.type()).isEmpty();
            assertThat(result.diagnostics().get(0).notes()).contains("inference finds no type: " + reason);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void noAnnotationMentionsAVariableOutsideItsScope(String discipline) {
        assertThat(Programs.last(INFER, Programs.lam("def it = \\x. /\\a. (x : a)"), discipline)
                        .verdict())
                .isEqualTo(Verdict.ILL_TYPED);
    }

    @Test
    void aConstraintThatFailsIsSkippedAndTheCheckerDecides() {
        Source source = Programs.lam("def it = \\y. let x = if true then 1 else () in y");
        assertThat(Programs.last(INFER, source, "cbv").type().orElseThrow().written())
                .isEqualTo("forall a. a -> a");
        assertThat(Programs.last(INFER, source, "cbn").verdict()).isEqualTo(Verdict.ILL_TYPED);
    }

    @Test
    void theHeaderIsHonouredAsItComesAndGoes() {
        Driver driver = new Driver();
        for (String header : List.of("", "infer\n", "embedding cbn\n", "embedding cbn\ninfer\n", "")) {
            Document<Item> document = driver.read(Programs.lam(header + "def id x = x\n"));
            assertThat(driver.analyse(document, Disciplines.BUILT_IN.embeddings(), Settings.DEFAULT)
                            .report()
                            .results())
                    .extracting(Result::verdict)
                    .containsOnly(header.contains("infer") ? Verdict.OK : Verdict.NEEDS_ANNOTATION);
        }
    }

    @Test
    void aRejectedProposalBlocksItsUsers() {
        assertThat(Programs.last(INFER, Programs.lam("def w = \\x. x x\neval w"), "cbv")
                        .verdict())
                .isEqualTo(Verdict.BLOCKED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "cocontextual"})
    void theLinearCalculusGetsItsTypesAndItsLinearityErrors(String discipline) {
        Result flip = Programs.last(INFER, Programs.llam("type A\ndef flip = \\f y x. f x y"), discipline);
        assertThat(flip.type().orElseThrow().written())
                .isEqualTo(
                        "cocontextual".equals(discipline)
                                ? "(B -o C -o D) -o C -o B -o D"
                                : "forall a. forall b. forall c. (a -o b -o c) -o b -o a -o c");
        assertThat(flip.sites()).extracting(Site::status).containsOnly(Site.Status.INFERRED);
        assertThat(Programs.last(INFER, Programs.llam("def copy = \\x. (x, x)"), discipline)
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.LINEAR_COPIED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void theTypeOfAnOpenVariableIsReportedAndNotGeneralised(String discipline) {
        Result result = Programs.last(INFER, Programs.lam("assume f\ndef it = \\x. f 1"), discipline);
        assertThat(result.type().orElseThrow().written()).isEqualTo("forall a. a -> A");
        assertThat(result.context().get("f").written()).isEqualTo("Int -> A");
    }

    @Test
    void whatTheCheckerLeftUnconstrainedFitsEachUse() {
        Source source =
                Programs.lam("assume v : Void\ndef p = (absurd v, absurd v)\neval (\\q. if snd q then fst q else 0) p");
        assertThat(Programs.last(INFER, source, "cbn").type().orElseThrow().written())
                .isEqualTo("Int");
    }

    @Test
    void aUsersEmbeddingGetsItsOwnSitesFilled() {
        Embedding fussy = new CallByName() {
            @Override
            public String name() {
                return "fussy";
            }

            @Override
            public Translator translator(ItemContext context) {
                return new ByName(context) {
                    @Override
                    public org.chiral.core.Pattern application(Term.Application term) {
                        context.site(term.argument(), new Need("this argument", "it is fussy"));
                        return super.application(term);
                    }
                };
            }
        };
        Source source = Programs.lam("eval (\\(p : Int * Int). 1) (2, 3)");
        assertThat(Programs.last(new Chiral().withEmbedding(fussy), source, "fussy")
                        .verdict())
                .isEqualTo(Verdict.NEEDS_ANNOTATION);
        assertThat(Programs.last(INFER.withEmbedding(fussy), source, "fussy").verdict())
                .isEqualTo(Verdict.OK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void twentyThousandLevelsAreInferred(String embedding) {
        String functions =
                IntStream.range(0, 19_990).mapToObj(i -> "\\x" + i + ". ").collect(Collectors.joining());
        Source source = Programs.lam("eval " + functions + "x0\ndef f = \\g. g" + " 1".repeat(19_990));
        assertThat(INFER.check(source, embedding).results())
                .extracting(Result::verdict)
                .containsExactly(Verdict.OK, Verdict.OK);
    }
}
