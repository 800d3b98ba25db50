package org.chiral.dsl.internal.formatting;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.chiral.dsl.LamStandaloneSetup;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
    private static final List<String> GAPS = List.of(
            " ", "  ", "\n", "\n\n\n  ", "\t", " -- note\n", "\n-- note\n", " {- a {- b -} -} ", " {- a\n b -} ");

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            LAM  # eval(\\x . x)y                                # eval (\\x. x) y
            LAM  # assume f:A->( B->C )->D                      # assume f : A -> (B -> C) -> D
            LAM  # eval ((1))+( 2*3 )                           # eval ((1)) + (2 * 3)
            LAM  # def i:∀ a.a→a=Λ a.λ x.x                      # def i : ∀a. a → a = Λa. λx. x
            LAM  # eval case s of{inl x=>f[A]x;inr _=>( )}      # eval case s of { inl x => f [A] x; inr _ => () }
            LAM  # data L a=|N|C a(L a)                         # data L a = | N | C a (L a)
            LAM  # eval f s . h(- x)-1<=- 2||{h=1;t(x,y)=x} . h # eval f s.h (-x) - 1 <= -2 || { h = 1; t (x, y) = x }.h
            LAM  # eval case x of{ - 1=>(1,2,3);K(- 2)_=>1/2%3} # eval case x of { -1 => (1, 2, 3); K (-2) _ => 1 / 2 % 3 }
            LAM  # embedding my - cbv                           # embedding my-cbv
            LLAM # def f:! A-o A&A=\\b.let ! x=b in lazy(x,x)    # def f : !A -o A & A = \\b. let !x = b in lazy (x, x)
            SYSL # type A +                                     # type A+
            SYSL # command c(out k:Int)=add (- 1,2|k)           # command c (out k : Int) = add(-1, 2 | k)
            SYSL # synth s=match{down(f::not A)=>< [ ]|f >}     # synth s = match { down (f :: not A) => <[] | f> }
            SYSL # synth s=match{↓ (f∷¬ A)⇒⟨ [ ]|f ⟩}           # synth s = match { ↓(f ∷ ¬A) ⇒ ⟨[] | f⟩ }
            SYSL # type T = forall mu +. Bot                    # type T = forall mu +. Bot
            SYSL # data L a +={Nil:I;Cons:a*L(a*a)} # data L a+ = { Nil : I; Cons : a * L (a * a) }
            SYSL # synth s=match[L Int]{Nil()=>div (1,2|k);Cons p=><Cons(p)|k>} # synth s = match [L Int] { Nil () => div(1, 2 | k); Cons p => <Cons (p) | k> }
            EMB # term case t~>mu+ a.<t|match{K x=><u|a>;...}> # term case t ~> mu+ a. <t | match { K x => <u | a>; ... }>
            EMB # type data D = K F | … ~> up D where K=down F # type data D = K F | … ~> up D where K = down F
            SYSL # synth s=comatch{[not(x,( )),inst[a +]b]<=<b|f>} # synth s = comatch { [not (x, ()), inst [a+] b] <= <b | f> }
            EMB  # embedding my - cbv"a  title"                 # embedding my-cbv "a  title"
            EMB  # evaluates by value ,right                    # evaluates by value, right
            EMB  # type ∀ a . ! A-o(B)↦forall a.A               # type ∀a. !A -o (B) ↦ forall a. A
            EMB  # term t<u   ~>mu+ a.< t [x:=u ,y:=- 1]|a >    # term t < u   ~> mu+ a. <t[x := u, y := -1] | a>
            EMB  # term t>u unsupported  because"no"            # term t > u unsupported because "no"
            """)
    void onlySpacesChange(Dialect dialect, String text, String formatted) {
        assertThat(format(dialect, text)).isEqualTo(formatted + "\n");
    }

    @Test
    void oneBreakInAChainBreaksItAll() {
        assertThat(format(Dialect.LAM, """
                def f = \\s. let a = 1 in let b = 2 in
                case s of { inl x => if x then a else if b then b
                      else 0; inr y => y }""")).isEqualTo("""
                def f = \\s.
                  let a = 1 in
                  let b = 2 in
                  case s of {
                    inl x =>
                      if x then a
                      else if b then b
                      else 0;
                    inr y => y
                  }
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "rtl", "thunks"})
    void equationsKeepTheirAuthorsLayout(String name) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/equations", name + ".emb"));
        assertThat(format(Dialect.EMB, text)).isEqualTo(text);
        assertThat(format(Dialect.EMB, text.replaceAll("\n +(needs|where)", " $1")))
                .isEqualTo(text);
        assertThat(format(Dialect.EMB, text.replaceAll("\n +", " ")).lines())
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(120));
    }

    @ParameterizedTest
    @ValueSource(strings = {"forms.lam", "forms.llam"})
    void declarationsRowsAndFieldsAreIndentedAsATeacherWould(String name) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/programs", name));
        Dialect dialect = name.endsWith(".lam") ? Dialect.LAM : Dialect.LLAM;
        assertThat(format(dialect, text.replaceAll("\n +", "\n"))).isEqualTo(text);
    }

    @Test
    void oneBreakAmongConstructorsBreaksThemAll() {
        assertThat(format(Dialect.LAM, "data T = A | B\n| C")).isEqualTo("data T\n  = A\n  | B\n  | C\n");
        assertThat(format(Dialect.LAM, "data T =\nA | B")).isEqualTo("data T\n  = A\n  | B\n");
    }

    @Test
    void substitutesMayStartOnALineOfTheirOwn() {
        assertThat(format(Dialect.EMB, "term x ~> u[\nx := a,\ny := b]"))
                .isEqualTo("term x ~> u[\n    x := a,\n    y := b]\n");
    }

    @Test
    void aLongLineIsWrapped() {
        String formatted = format(Dialect.LAM, "eval f" + " argument".repeat(20));
        assertThat(formatted).isEqualTo("eval f" + " argument".repeat(12) + "\n " + " argument".repeat(8) + "\n");
    }

    @Test
    void commentsAndLineEndsStay() {
        assertThat(format(Dialect.LAM, "\r\n-- a\r\n\r\n\r\neval 1   -- b\r\n eval (1,{-c-}2) eval 3"))
                .isEqualTo("-- a\r\n\r\neval 1   -- b\r\neval (1, {-c-} 2)\r\neval 3\r\n");
    }

    @Test
    void anItemThatDoesNotParseIsLeftAlone() {
        assertThat(format(Dialect.LAM, "eval  1\ndef  f=(  1\neval  2 {- open  "))
                .isEqualTo("eval 1\ndef  f=(  1\neval 2\n{- open  ");
    }

    static Stream<Path> programs() throws IOException {
        try (Stream<Path> files = Stream.concat(
                Stream.concat(Files.walk(Path.of("../examples")), Files.walk(Path.of("../conformance"))),
                Files.walk(Path.of("src/test/resources")))) {
            return files.filter(file -> file.toString().matches(".*\\.(l?lam|sysl|emb)")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void anyLayoutKeepsItsTokensAndSettlesInOneRun(Path file) throws IOException {
        Dialect dialect =
                Dialect.valueOf(file.toString().replaceAll(".*\\.", "").toUpperCase(Locale.ROOT));
        Random random = new Random(1);
        for (int oneIn : new int[] {Integer.MAX_VALUE, 40, 10, 2}) {
            String text = scrambled(dialect, Files.readString(file), random, oneIn);
            String once = format(dialect, text);
            assertThat(tokens(dialect, once)).isEqualTo(tokens(dialect, text));
            assertThat(format(dialect, once)).isEqualTo(once);
        }
    }

    @Test
    void xtextsFormattingServiceGivesTheSameText() throws IOException {
        String text = "def  f=\\x.let y=x in\ny -- c";
        Injector injector = new LamStandaloneSetup().createInjectorAndDoEMFRegistration();
        XtextResource resource =
                (XtextResource) injector.getInstance(XtextResourceSet.class).createResource(URI.createURI("a.lam"));
        resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
        ITextRegionAccess access =
                new TextRegionAccessBuilder().forNodeModel(resource).create();
        FormatterRequest request = new FormatterRequest().setTextRegionAccess(access);
        assertThat(access.getRewriter()
                        .renderToString(injector.getInstance(IFormatter2.class).format(request)))
                .isEqualTo("def f = \\x.\n  let y = x in\n  y -- c\n");
    }

    private static String format(Dialect dialect, String text) {
        return new Formatter(dialect, text).text();
    }

    private static String scrambled(Dialect dialect, String text, Random random, int oneIn) {
        StringBuilder out = new StringBuilder();
        Scanner scanner = new Scanner(dialect, text);
        while (scanner.next() != Lexeme.END) {
            out.append(text, scanner.start(), scanner.end());
            if (random.nextInt(oneIn) == 0) {
                out.append(GAPS.get(random.nextInt(GAPS.size())));
            }
        }
        return out.toString();
    }

    /** With the comments. */
    private static List<String> tokens(Dialect dialect, String text) {
        List<String> tokens = new ArrayList<>();
        Scanner scanner = new Scanner(dialect, text);
        for (Lexeme lexeme = scanner.next(); lexeme != Lexeme.END; lexeme = scanner.next()) {
            if (lexeme != Lexeme.SPACE) {
                tokens.add(
                        lexeme + text.substring(scanner.start(), scanner.end()).strip());
            }
        }
        return tokens;
    }
}
