package org.chiral.semantics.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.core.Checker;
import org.chiral.core.Derivation;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Polarity;
import org.chiral.core.Typing;
import org.chiral.core.internal.DeepStack;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.TranslationTrace.Frame;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.internal.rules.TracedTranslation;
import org.chiral.internal.rules.TypingRule;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypePrinter;
import org.chiral.semantics.internal.TestEmbeddings;
import org.chiral.semantics.internal.generate.Generator;
import org.chiral.semantics.internal.generate.ProgramVariants;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The derived rules, run by {@link RuleInterpreter}, give an embedding's verdicts, and its type for every subterm. */
class DerivedRulesTest {
    /** {@code -Dprograms=N} tries more. */
    private static final int PROGRAMS = Integer.getInteger("programs", 60);

    private static final Set<Code> OF_TYPES =
            EnumSet.of(Code.MISMATCH, Code.CONFLICTING_USES, Code.ESCAPE, Code.MISSING_ANNOTATION);

    private static final Map<Language, List<Document<Item>>> CORPUS = new EnumMap<>(Language.class);

    /** Generated programs, a third each as they are, with a fault and with two; and those that the project keeps. */
    private static synchronized List<Document<Item>> corpus(Language language) {
        return CORPUS.computeIfAbsent(language, unused -> {
            List<Source> sources = new ArrayList<>();
            Random random = new Random(16);
            for (int i = 0; i < PROGRAMS; i++) {
                Source program = Generator.program(random, language);
                program = i % 2 == 0 ? program : Generator.undeclared(program);
                for (int fault = 0; fault < i % 3; fault++) {
                    ProgramVariants variants = new ProgramVariants(program);
                    program = variants.terms().isEmpty() ? program : variants.damaged(random);
                }
                sources.add(program);
            }
            Stream.of("blame.lam", "control.lam", "data.lam", "functions.lam", "open.lam", "poly.lam", "linear.llam")
                    .filter(name -> Language.ofFile(name).orElseThrow() == language)
                    .forEach(name -> sources.add(
                            new Source(name, language, TestEmbeddings.text(Path.of("..", "conformance", name)))));
            String declared = "declared." + language.extension();
            Source kept = new Source(
                    declared, language, TestEmbeddings.text(Path.of("src", "test", "resources", "rules", declared)));
            sources.add(kept);
            for (int i = 0; i < PROGRAMS / 15; i++) {
                sources.add(new ProgramVariants(kept).damaged(random));
            }
            return sources.stream().map(new SurfaceReader()::read).toList();
        });
    }

    private static Embedding embedding(String name) {
        Path shipped = Path.of("..", "examples", "embeddings", name + ".emb");
        return switch (name) {
            case "cbv" -> Disciplines.BY_VALUE;
            case "cbn" -> Disciplines.BY_NAME;
            case "rtl", "thunks", "uncurried" -> TestEmbeddings.of(name + ".emb", TestEmbeddings.text(shipped));
            default -> TestEmbeddings.named(name);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "cbv, LAM",
        "cbv, LNL",
        "cbv, LLAM",
        "cbn, LAM",
        "cbn, LNL",
        "cbn, LLAM",
        "rtl, LAM",
        "rtl, LLAM",
        "thunks, LAM",
        "uncurried, LAM",
        "church, LAM",
        "scott, LAM"
    })
    void theRulesJudgeAsTheEmbeddingDoes(String name, Section section) {
        Embedding embedding = embedding(name);
        DerivedRules rules = DerivedRules.of(embedding, section).orElseThrow();
        Agreement agreement = new Agreement(embedding, rules);
        assertThat(rules.absent().values()).noneMatch(reason -> reason.contains("cannot be put in surface types"));
        assertThat(agreement.disagreements()).isEmpty();
        assertThat(agreement.verdicts).containsOnlyKeys(Verdict.OK, Verdict.ILL_TYPED, Verdict.NEEDS_ANNOTATION);
        assertThat(agreement.forms)
                .as("the forms in accepted items")
                .containsAll(rules.rules().keySet().stream()
                        .filter(form -> form != Form.REC && form != Form.SHARE)
                        .toList());
        if (System.getProperty("programs") != null) {
            System.out.println(name + ", " + section.id() + ": " + agreement.verdicts);
        }
    }

    @Test
    void aRuleThatLacksAConditionIsFoundOut() {
        DerivedRules rules = DerivedRules.of(Disciplines.BY_NAME, Section.LAM).orElseThrow();
        TypingRule rule = rules.rules().get(Form.APPLICATION);
        rules.rules()
                .put(
                        rule.form(),
                        new TypingRule(
                                rule.name(),
                                rule.form(),
                                rule.polarity(),
                                rule.premises(),
                                List.of(),
                                rule.conclusion(),
                                rule.needs(),
                                rule.supplied()));
        assertThat(new Agreement(Disciplines.BY_NAME, rules).disagreements()).isNotEmpty();
    }

    /** The corpus, under one embedding and under some rules. */
    private static final class Agreement {
        final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
        final Set<Form> forms = EnumSet.noneOf(Form.class);
        private final Embedding embedding;
        private final DerivedRules rules;
        private final Language language;
        private final List<String> disagreements = new ArrayList<>();

        Agreement(Embedding embedding, DerivedRules rules) {
            this.embedding = embedding;
            this.rules = rules;
            this.language = rules.section().language();
        }

        /** The rules say nothing of unbound names, or of how often a name is used: items with such faults are left out. */
        List<String> disagreements() {
            Settings settings = new Settings(rules.section() == Section.LAM ? Target.L : Target.LNL, false);
            return DeepStack.call(() -> {
                for (Document<Item> document : corpus(language)) {
                    Pass pass = new Driver()
                            .analyse(document, List.of(embedding), settings)
                            .passes()
                            .get(0);
                    for (Entry entry : pass.entries()) {
                        Outcome outcome = entry.outcome();
                        if (outcome != null
                                && disagreements.size() < 3
                                && outcome.findings().stream().allMatch(fault -> OF_TYPES.contains(fault.code()))) {
                            compare(TracedTranslation.of(pass.translate(entry)), outcome);
                        }
                    }
                }
                return disagreements;
            });
        }

        private void compare(TracedTranslation traced, Outcome outcome) {
            Translation translation = traced.translation();
            List<Frame> frames = frames(traced.item()).toList();
            // A constructor with too many arguments is refused before any discipline, and leaves an unbound name.
            if (!translation.elaboration().findings().isEmpty()
                    || (language == Language.LLAM && rules.polarity() == Polarity.NEGATIVE && absorbs(frames))) {
                return;
            }
            Set<Name> shared = new HashSet<>();
            frames.forEach(frame -> shared.addAll(frame.shared));
            Set<Symbol> boxed = new HashSet<>();
            for (MarkedSite site : translation.sites()) {
                if (site.subject() instanceof MarkedSite.OfOpenVariable open) {
                    boxed.add(translation.elaboration().global(open.use()).symbol());
                }
            }
            RuleInterpreter interpreter = new RuleInterpreter(
                    new TypeOrdering(rules, translation.types().style()),
                    translation.elaboration(),
                    translation.flattening(),
                    variable -> boxed.contains(variable)
                            || shared.contains(traced.context().name(variable)));
            Verdict verdict = interpreter.verdict();
            verdicts.merge(verdict, 1, Integer::sum);
            List<String> byRules = new ArrayList<>(List.of(verdict.id()));
            List<String> byCore = new ArrayList<>(List.of(outcome.verdict().id()));
            if (verdict == Verdict.OK && outcome.verdict() == Verdict.OK) {
                Typing typing = Checker.derive(translation.judgement(), translation.scoping());
                Map<Node, Derivation> steps = new IdentityHashMap<>();
                index(typing.derivation().orElseThrow(), steps);
                for (Frame frame : frames) {
                    if (frame.term != null && translation.flattening().flat(frame.term) == frame.term) {
                        forms.add(Parts.of(frame.term, language).form());
                        byCore.add(typed(
                                frame.term,
                                translation.readBack(
                                        steps.get(frame.node).type().orElseThrow())));
                    }
                }
                interpreter.judged.forEach(judged -> byRules.add(typed(judged.term(), judged.type())));
                typing.sigma()
                        .forEach((name, type) -> byCore.add(name.text() + " : " + text(translation.readBack(type))));
                interpreter.open.forEach((name, type) -> byRules.add(name.name() + " : " + text(type)));
            }
            List<String> onlyByRules = new ArrayList<>(byRules);
            byCore.forEach(onlyByRules::remove);
            byRules.forEach(byCore::remove);
            if (!onlyByRules.isEmpty() || !byCore.isEmpty()) {
                disagreements.add(outcome.checked().span().text() + "\nby the rules: " + onlyByRules + "\nby the core: "
                        + byCore + "\n");
            }
        }

        /** The rules take a variable to be used. By name, one that `absurd` absorbs has a wider type than they give it. */
        private static boolean absorbs(List<Frame> frames) {
            Set<Symbol> unused = new HashSet<>();
            for (Frame frame : frames) {
                if (frame.term instanceof Term.Variable use) {
                    unused.remove(use.symbol());
                } else if (frame.term != null
                        && !(frame.term instanceof Term.LetBang || frame.term instanceof Term.Match)) {
                    Parts.of(frame.term).variables().forEach(binder -> unused.add(binder.symbol()));
                }
            }
            return !unused.isEmpty();
        }

        private static Stream<Frame> frames(Frame frame) {
            return Stream.concat(Stream.of(frame), frame.subterms.stream().flatMap(Agreement::frames));
        }

        private static void index(Derivation step, Map<Node, Derivation> steps) {
            steps.put(step.subject(), step);
            step.premises().forEach(premise -> index(premise, steps));
        }

        private String typed(Term term, SurfaceType type) {
            return Parts.of(term).form() + " at " + term.span().start() + " : " + text(type);
        }

        /** Bound variables are called by their depth. */
        private String text(SurfaceType type) {
            return TypePrinter.text(renamed(type, 0), language, ShownNames.AS_SPELT)
                    .canonical();
        }

        private static SurfaceType renamed(SurfaceType type, int depth) {
            if (type.former() != Former.FORALL) {
                return type.with(
                        type.parts().stream().map(part -> renamed(part, depth)).toList());
            }
            Symbol variable = new Symbol("bound" + depth, Span.NONE);
            return SurfaceType.forall(
                    variable, renamed(new Substitutions().instantiate(type, SurfaceType.atom(variable)), depth + 1));
        }
    }
}
