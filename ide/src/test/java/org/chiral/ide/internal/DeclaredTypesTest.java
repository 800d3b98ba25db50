package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constructors, fields and patterns in the editors. In the tables, ¶ is a line end. */
class DeclaredTypesTest {
    private static final String TYPES = """
            data List a = Nil | Cons a (List a)
            codata Stream a = { head : a; tail : Stream a }
            """;

    /** The cursor is put in each marked name in turn. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            data K = «K» K¶def f «K» = case «K» of { «K» x => \\K. K }¶data L = K¶eval K
            data «K» = K «K»¶def f (K x : «K») = K
            codata S = { «s» : S }¶def rec s = { «s» = s.«s» }¶eval \\s.s.«s»
            data D «a» = K «a» | L (D «a»)¶assume a : a
            eval case x of { K «x» (y, z) => «x» y; L x => x }
            def f (K «x») y = let (a, b, x) = «x» in { d y = x }
            eval odd¶def rec even n = «odd» n¶def rec «odd» n = even («odd» n)¶eval «odd»
            def «odd» = 1¶def rec even n = «odd» n¶def rec odd n = odd n
            def rec even n = odd n¶def x = 1¶def rec «odd» n = «odd» n
            data Tree = Node «Forest»¶codata «Forest» = { first : Tree; rest : «Forest» }
            """)
    void referencesAreThoseOfOneBinder(String row) {
        String marked = row.replace('¶', '\n');
        for (int at = marked.indexOf('«'); at >= 0; at = marked.indexOf('«', at + 1)) {
            String text = new StringBuilder(marked).insert(at, '¦').toString().replaceAll("[«»]", "");
            assertThat(Marked.lam(text).references()).as(text).isEqualTo(marked);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            data T = ¦A | B¶def f A = (A, B)          # C # data T = C | B¶def f C = (C, B)
            codata S = { d : S }¶eval { d = d }.¦d    # e # codata S = { e : S }¶eval { e = d }.e
            def rec f x = ¦g x¶def rec g x = f x      # h # def rec f x = h x¶def rec h x = f x
            eval \\¦x. x                              # X # eval \\X. X
            data T = ¦A | B¶eval A                    # a # A constructor starts with a capital letter.
            def f ¦x = x                              # X # With its capital letter, `X` would be read as a constructor here.
            data T = ¦A | B¶eval A                    # B # The `B` on line 1 is in the same declaration.
            codata S = { ¦d : S; e : S }              # e # The `e` on line 1 is in the same declaration.
            def rec f x = ¦g x¶def rec g x = x        # f # The `g` on line 1 would be captured by the `f` that is bound on line 1.
            """)
    void renameFollowsOrRefuses(String text, String name, String result) {
        assertThat(Marked.lam(text.replace('¶', '\n')).renamed(name)).isEqualTo(result.replace('¶', '\n'));
    }

    @Test
    void constructorsAndFieldsHaveColours() {
        Marked file = Marked.lam("data T = T T\ncodata S = { s : S }\neval \\s.case s.s of { T X => { s = T } }");
        assertThat(file.snapshot().tokens())
                .filteredOn(token -> token.kind() != Token.Kind.KEYWORD && token.kind() != Token.Kind.OPERATOR)
                .map(token -> file.at(token.extent()) + " " + token.kind())
                .containsExactly(
                        "T TYPE",
                        "T CONSTRUCTOR",
                        "T TYPE",
                        "S TYPE",
                        "s FIELD",
                        "S TYPE",
                        "s FIELD",
                        "T CONSTRUCTOR",
                        "s FIELD",
                        "T CONSTRUCTOR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def f s = s.¦                                   # FIELD # head tail
            def f s = { head = 1; t¦                        # FIELD # tail
            def Nope = 1¶def f x = case x of { ¦            # NAME  # Nil Cons
            def f (Cons _ (C¦                               # NAME  # Cons
            def f x = case x of { Nil => 0; Cons y ys => ¦  # NAME  # ys y x Nil Cons
            def f x = { head y = 1; tail z = case z of { (a, b) => ¦ # NAME # b a z x Nil Cons
            def rec even n = o¦¶def rec odd n = n           # NAME  # odd
            data T b = K ¦                                  # TYPE  # b T Stream List
            codata T b = { d : b; e : ¦                     # TYPE  # b T Stream List
            """)
    void completionOffersWhatFitsThePlace(String text, Completion.Kind kind, String labels) {
        assertThat(Marked.lam(TYPES + text.replace('¶', '\n')).completions(kind))
                .containsExactly(labels.split(" "));
    }

    @Test
    void aProposalHasItsDeclaredType() {
        Marked file = Marked.llam("data P a = Holds (a -o Bool) (P a)\neval H¦");
        assertThat(file.snapshot().completions(file.cursor(), NEVER))
                .map(Completion::detail)
                .containsExactly("(a -o Bool) -o P a -o P a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            eval ¦Cons 1 Nil            # a constructor of List a: Cons : a -> List a -> List a
            def f (N¦il, x) = x         # a constructor of List a: Nil : List a
            eval \\s. s.t¦ail           # a field of Stream a: tail : Stream a
            assume x : L¦ist Int        # a data type: data List a = Nil | Cons a (List a)
            codata ¦T = { d : Int }     # a codata type: codata T = { d : Int }
            codata T a = { d : ¦a }     # a type variable: a
            """)
    void hoverShowsTheDeclaration(String text, String section) {
        assertThat(Marked.lam(TYPES + text).hover()).last().isEqualTo(section);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def f x = ca¦se x of { Nil => (0) }                  # def f x = case x of { Nil => (0); Cons _ _ => _ }
            def f x = ¦case x of { Cons 0 Nil => 0 }             # def f x = case x of { Cons 0 Nil => 0; Nil => _; Cons 0 (Cons _ _) => _; Cons _ _ => _ }
            def f x = ¦case x of {¶  (true, Nil) => 0 -- one¶}   # def f x = case x of {¶  (true, Nil) => 0; -- one¶  (true, Cons _ _) => _;¶  (false, _) => _¶}
            def f = ¦{ head = 1 }                                # def f = { head = 1; tail = _ }
            """)
    void aFixAddsWhatIsMissing(String text, String fixed) {
        Marked file = Marked.lam("infer\n" + TYPES + text.replace('¶', '\n'));
        assertThat(file.fixes().get(0).title()).startsWith("Add the missing ");
        String after = file.after(file.fixes().get(0).edits());
        assertThat(after).endsWith(fixed.replace('¶', '\n'));
        Marked mended = Marked.lam(after);
        assertThat(mended.problems())
                .map(problem -> mended.at(problem.extent()))
                .containsOnly("_");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def f ¦Nil = 0",
                "def f x = let ¦Nil = x in 0",
                "def f x = let (¦Nil) = x in 0",
                "def f (¦0, x) = x"
            })
    void aParameterHasNoRowsToAddTo(String text) {
        assertThat(Marked.lam("infer\n" + TYPES + text).fixes()).isEmpty();
    }

    @Test
    void aPatternsVariablesHaveTheirTypes() {
        String file = "embedding cbv\n" + TYPES
                + "def f (l : List Int) ((a, b) : Int * Int) : Int = case l of { Nil => a + b; Cons ¦x xs => x }";
        assertThat(Marked.lam(file).hover()).contains("x").anyMatch(section -> section.endsWith("x : Int"));
        assertThat(Marked.lam(file).hinted())
                .endsWith(
                        "(l : List Int) ((a«: Int», b«: Int») : Int * Int) : Int = case l of { Nil => a + b; Cons x«: Int» xs => x }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def f l = ¦case l of { Nil => true; Cons x _ => x < 1 }  # Bool
            def f l = case ¦l of { Nil => true; Cons x _ => x < 1 }  # List Int
            def f (x, y) = x ¦* y                                    # Int
            def rec ones = ¦{ head = 1; tail = ones }                # Stream Int
            def l : List Int = Cons 1¦ Nil                           # List Int
            """)
    void hoverGivesATermsTypeUnderBothEmbeddings(String text, String type) {
        assertThat(Marked.lam("infer\n" + TYPES + text).hover().stream().skip(1))
                .hasSize(2)
                .allMatch(section -> section.endsWith(": " + type));
    }

    @Test
    void theOutlineShowsATypesMembers() {
        assertThat(Marked.lam("infer\n" + TYPES).snapshot().outline(NEVER))
                .map(item -> item.kind() + " " + item.name() + " " + item.detail())
                .containsExactly("TYPE List Nil | Cons", "TYPE Stream { head; tail }");
    }
}
