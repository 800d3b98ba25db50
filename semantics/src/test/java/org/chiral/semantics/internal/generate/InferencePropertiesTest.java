package org.chiral.semantics.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.internal.infer.AdvisingJudge;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inference on generated programs that have lost most of their annotations. */
class InferencePropertiesTest {
    private static final int COUNT = Integer.getInteger("programs", 80);
    private static final Chiral PLAIN = new Chiral();
    private static final Chiral INFER = PLAIN.withInference(true);
    private static final Pattern PARAMETER = Pattern.compile("\\\\\\((x\\d+) : [^\\\\]*?\\)\\. ");

    private record Change(Span span, String text) {}

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void swappingBranchesKeepsTheVerdict(String discipline) {
        int swaps = 0;
        for (Source program : programs(true).toList()) {
            Document<Item> document = read(program);
            for (Term term : new ProgramVariants(document)
                    .terms().stream()
                            .filter(InferencePropertiesTest::isWrittenIf)
                            .limit(3)
                            .toList()) {
                Term.If choice = (Term.If) term;
                Source swapped = changed(
                        document,
                        List.of(put(choice.ifTrue(), choice.ifFalse()), put(choice.ifFalse(), choice.ifTrue())));
                assertThat(last(INFER, swapped, discipline).verdict())
                        .as("%s%n%s", program.text(), swapped.text())
                        .isEqualTo(last(INFER, program, discipline).verdict());
                swaps++;
            }
        }
        assertThat(swaps).isGreaterThan(COUNT / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void whatIsSaidOfInferenceIsTrue(String discipline) {
        List<Verdict> met = new ArrayList<>();
        programs(true).flatMap(program -> Stream.of(program, applied(program))).forEach(program -> {
            Result plain = last(PLAIN, program, discipline);
            List<String> notes = plain.diagnostics().stream()
                    .flatMap(diagnostic -> diagnostic.notes().stream())
                    .toList();
            Verdict verdict = last(INFER, program, discipline).verdict();
            if (notes.stream().anyMatch(note -> note.contains("finds no type"))) {
                assertThat(verdict).as(program.text()).isNotEqualTo(Verdict.OK);
                met.add(verdict);
            }
            if (plain.verdict() == Verdict.NEEDS_ANNOTATION) {
                assertThat(notes.contains(AdvisingJudge.OFFER))
                        .as(program.text())
                        .isEqualTo(verdict == Verdict.OK);
                met.add(verdict);
            }
        });
        assertThat(met).contains(Verdict.OK, Verdict.ILL_TYPED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void anUnboundNameIsOneError(String discipline) {
        Random random = new Random(1);
        List<Source> accepted = programs(false)
                .filter(program -> INFER.check(program, discipline).accepted())
                .toList();
        for (Source program : accepted) {
            Document<Item> document = read(program);
            List<Term> leaves = new ProgramVariants(document)
                    .terms().stream()
                            .filter(InferencePropertiesTest::isWrittenLeaf)
                            .toList();
            Span leaf = leaves.get(random.nextInt(leaves.size())).span();
            Source broken = changed(document, List.of(new Change(leaf, " nowhere ")));
            assertThat(INFER.check(broken, discipline).results().stream()
                            .flatMap(result -> result.diagnostics().stream())
                            .map(Diagnostic::code)
                            .filter(code -> code != Code.UNREACHABLE))
                    .as(broken.text())
                    .containsExactly(Code.UNBOUND);
        }
        assertThat(accepted).hasSizeGreaterThan(COUNT / 2);
    }

    /** {@code &&} and {@code ||} are read as {@code if}s. */
    private static boolean isWrittenIf(Term term) {
        return term instanceof Term.If && term.span().text().startsWith("if ");
    }

    /** An operator or a parameter's pattern may imply a leaf that has no text of its own. */
    private static boolean isWrittenLeaf(Term term) {
        String text = term.span().text();
        return term instanceof Term.Variable variable
                ? text.equals(variable.name())
                : term.subterms().isEmpty() && text.matches("-?\\w+|\\(\\)");
    }

    /** Each is blurred, and every second one is damaged too, if that is asked for. */
    private static Stream<Source> programs(boolean damage) {
        return IntStream.range(0, COUNT)
                .mapToObj(seed -> {
                    Random random = new Random(new SplittableRandom(seed).nextLong());
                    Source program = blurred(Generator.program(random, Language.LAM), random);
                    return damage && random.nextBoolean() ? new ProgramVariants(program).damaged(random) : program;
                })
                .filter(program -> read(program).findings().isEmpty());
    }

    /** Drops most ascriptions and types of parameters, and some type arguments. */
    private static Source blurred(Source program, Random random) {
        Document<Item> document = read(program);
        List<Change> changes = new ArrayList<>();
        for (Term term : new ProgramVariants(document).terms()) {
            Span whole = term.span();
            Span type = term instanceof Term.Ascription ascription && random.nextInt(8) > 0
                    ? ascription.type().span()
                    : term instanceof Term.TypeApplication application && random.nextBoolean()
                            ? application.argument().span()
                            : null;
            if (type != null) {
                boolean ascribed = term instanceof Term.Ascription;
                int start = whole.passage().text().lastIndexOf(ascribed ? ':' : '[', type.start());
                changes.add(new Change(new Span(whole.passage(), start, whole.end()), ascribed ? ")" : ""));
            }
        }
        String text = PARAMETER
                .matcher(changed(document, changes).text())
                .replaceAll(parameter -> random.nextInt(4) > 0 ? "\\\\$1. " : "$0");
        return new Source(program.name(), program.language(), text);
    }

    /** The last term is applied where only inference sees its type, which often has none. */
    private static Source applied(Source program) {
        String text = program.text().replace("eval ", "eval (\\it. it 1) ");
        return new Source(program.name(), program.language(), text);
    }

    private static Change put(Term place, Term term) {
        return new Change(place.span(), "(" + term.span().text() + ")");
    }

    private static Source changed(Document<Item> document, List<Change> changes) {
        StringBuilder text = new StringBuilder(document.source().text());
        changes.stream()
                .sorted(Comparator.comparingInt(change -> -document.offset(change.span)))
                .forEach(change -> {
                    int start = document.offset(change.span);
                    text.replace(start, start + change.span.text().length(), change.text);
                });
        return new Source(document.source().name(), Language.LAM, text.toString());
    }

    private static Document<Item> read(Source source) {
        return new SurfaceReader().read(source);
    }

    private static Result last(Chiral chiral, Source source, String discipline) {
        List<Result> results = chiral.check(source, discipline).results();
        return results.get(results.size() - 1);
    }
}
