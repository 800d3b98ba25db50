package org.chiral.semantics.internal.verify;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.driver.AnnotationRounds;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.semantics.Counterexample;
import org.chiral.semantics.internal.census.PureTerms;
import org.chiral.semantics.internal.generate.Generator;
import org.chiral.semantics.internal.generate.ProgramVariants;
import org.chiral.semantics.internal.reference.Reference;
import org.chiral.surface.Item;
import org.chiral.surface.internal.Form;

/** Tries programs under embeddings, counts what it covered, and shrinks the first failure. It needs a deep stack. */
public final class Verifier {
    public static final int COUNT = 2_000;
    public static final int SIZE = 5;

    /** What decides the programs that are generated. Embeddings that agree on it are tried on the same ones. */
    private record Family(Set<Form> forms, Set<Form> linear) {}

    private final List<Embedding> embeddings;
    private final List<Target> targets;
    private final Map<Embedding, CoveredForms> covered = new IdentityHashMap<>();
    private final Map<Family, List<Embedding>> families = new LinkedHashMap<>();
    private final Set<String> forms = new TreeSet<>();
    private int programs;
    private int skipped;
    private int runs;

    public Verifier(List<Embedding> embeddings, List<Target> targets) {
        this.embeddings = embeddings;
        this.targets = targets;
        for (Embedding embedding : embeddings) {
            CoveredForms known = covered(embedding);
            families.computeIfAbsent(
                            new Family(known.in(mainSection()), known.in(Section.LLAM)), unused -> new ArrayList<>())
                    .add(embedding);
        }
    }

    public CoveredForms covered(Embedding embedding) {
        return covered.computeIfAbsent(embedding, CoveredForms::of);
    }

    /** Those that were asked for. */
    public List<Section> sections() {
        return Stream.concat(targets.stream().map(target -> Section.of(Language.LAM, target)), Stream.of(Section.LLAM))
                .toList();
    }

    private Section mainSection() {
        return sections().get(0);
    }

    /** Whether random {@code .lam} programs can be written in the embedding's forms. */
    public boolean generatesFor(Embedding embedding) {
        return Generator.suffice(covered(embedding).in(mainSection()));
    }

    public int programs() {
        return programs;
    }

    /** How many more programs no embedding had a translation for. */
    public int skipped() {
        return skipped;
    }

    /** How many runs on the machine were compared with an interpreter's. */
    public int runs() {
        return runs;
    }

    /** The forms of term that were met. */
    public Set<String> forms() {
        return forms;
    }

    public Optional<Counterexample> file(Source source) {
        return file(source, embeddings);
    }

    public Optional<Counterexample> file(Source source, List<Embedding> under) {
        // The reference knows no implicit polymorphism, so it is given what inference writes out.
        boolean infers = new SurfaceReader().read(source).items().stream().anyMatch(Item.Infer.class::isInstance);
        Source explicit = infers
                ? AnnotationRounds.annotate(source, Disciplines.BUILT_IN, unused -> under, targets.get(0))
                        .source()
                : source;
        return attempt(explicit, under, false, source.name());
    }

    /** Every closed pure term of a size, with the annotations that inference finds for it. */
    public Optional<Counterexample> closedTerms(int size) {
        for (String term : PureTerms.closed(size)) {
            Source bare = new Source("closed.lam", Language.LAM, "def it = " + term);
            for (List<Embedding> family : families.values()) {
                Source annotated = AnnotationRounds.annotate(bare, Disciplines.BUILT_IN, unused -> family, Target.L)
                        .source();
                Optional<Counterexample> failure = attempt(annotated, family, false, "a closed term of size " + size);
                if (failure.isPresent()) {
                    return failure;
                }
            }
        }
        return Optional.empty();
    }

    /** The seed decides the language, the program, and whether it is damaged: half are. */
    public Optional<Counterexample> random(long seed) {
        return families.keySet().stream()
                .flatMap(family -> random(seed, family).stream())
                .findFirst();
    }

    private Optional<Counterexample> random(long seed, Family family) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        boolean linear = random.nextInt(3) == 0 && !family.linear.isEmpty();
        if (!linear && !Generator.suffice(family.forms)) {
            return Optional.empty();
        }
        Source program = linear
                ? Generator.program(random, Language.LLAM, family.linear)
                : Generator.program(random, Language.LAM, family.forms);
        boolean intact = random.nextBoolean();
        if (!intact) {
            program = new ProgramVariants(program).damaged(random);
        } else if (seed % 2 == 0 && family.forms.containsAll(List.of(Form.PAIR, Form.UNIT))) {
            program = Generator.undeclared(program);
        }
        return attempt(
                program,
                Objects.requireNonNull(families.get(family)),
                intact && (linear || family.forms.contains(Form.ASCRIPTION)),
                "--seed " + seed + " --count 1 --size 0");
    }

    private Optional<Counterexample> attempt(Source source, List<Embedding> under, boolean annotated, String origin) {
        Document<Item> document = new SurfaceReader().read(source);
        if (!document.findings().isEmpty()) {
            if (annotated) {
                throw new IllegalStateException("a generated program does not parse: " + origin);
            }
            // Damage may break the syntax, which is no test of an embedding.
            return Optional.empty();
        }
        Reference reference = reference(document);
        boolean tried = false;
        for (Embedding embedding : under) {
            for (Target target : source.language() == Language.LLAM ? List.of(Target.LNL) : targets) {
                if (!covered(embedding).covers(Section.of(source.language(), target))) {
                    continue;
                }
                PropertyCheck trial = new PropertyCheck(document, reference, embedding, target);
                Optional<PropertyCheck.Breach> breach = trial.breach(annotated);
                Source program = source;
                if (breach.isEmpty() && trial.wantsMore()) {
                    program = AnnotationRounds.annotate(
                                    source, Disciplines.BUILT_IN, unused -> List.of(embedding), target)
                            .source();
                    Document<Item> filled = new SurfaceReader().read(program);
                    trial = new PropertyCheck(filled, reference(filled), embedding, target);
                    breach = trial.breach(false);
                }
                runs += trial.runs();
                tried |= trial.wasSupported();
                if (breach.isPresent()) {
                    count(document);
                    return Optional.of(shrink(program, embedding, target, breach.get(), origin));
                }
            }
        }
        if (tried) {
            count(document);
        } else {
            skipped++;
        }
        return Optional.empty();
    }

    private void count(Document<Item> document) {
        programs++;
        new ProgramVariants(document)
                .terms()
                .forEach(term -> forms.add(term.getClass().getSimpleName()));
    }

    private static Reference reference(Document<Item> document) {
        return new Reference(document.items(), document.source().language());
    }

    private static Counterexample shrink(
            Source start, Embedding embedding, Target target, PropertyCheck.Breach first, String origin) {
        Source program = start;
        PropertyCheck.Breach breach = first;
        ProgramVariants edits = new ProgramVariants(program);
        // After a success the search goes on from the same place. It starts again until a whole round has none.
        for (long before = Long.MAX_VALUE; edits.size() < before; ) {
            before = edits.size();
            int failed = 0;
            for (Iterator<Source> candidates = edits.smaller().iterator(); candidates.hasNext(); ) {
                Source candidate = candidates.next();
                Document<Item> document = new SurfaceReader().read(candidate);
                ProgramVariants next = new ProgramVariants(document);
                Optional<PropertyCheck.Breach> again =
                        next.size() < edits.size() && document.findings().isEmpty()
                                ? new PropertyCheck(document, reference(document), embedding, target)
                                        .breach(false)
                                        .filter(other -> other.property() == first.property())
                                : Optional.empty();
                if (again.isPresent()) {
                    program = candidate;
                    breach = again.get();
                    edits = next;
                    candidates = edits.smaller().skip(failed).iterator();
                } else {
                    failed++;
                }
            }
        }
        return new Counterexample(
                embedding,
                target,
                breach.property(),
                breach.detail(),
                program,
                edits.terms().size(),
                origin);
    }
}
