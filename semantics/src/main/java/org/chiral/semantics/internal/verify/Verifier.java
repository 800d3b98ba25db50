package org.chiral.semantics.internal.verify;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.embedding.Embedding;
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

/** Tries programs under embeddings, counts what it covered, and shrinks the first failure. It needs a deep stack. */
public final class Verifier {
    public static final int COUNT = 2_000;
    public static final int SIZE = 5;

    private final List<Embedding> embeddings;
    private final List<Target> targets;
    private final Set<String> forms = new TreeSet<>();
    private int programs;
    private int runs;

    public Verifier(List<Embedding> embeddings, List<Target> targets) {
        this.embeddings = embeddings;
        this.targets = targets;
    }

    public int programs() {
        return programs;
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
        return attempt(source, false, source.name());
    }

    /** Every closed pure term of a size, with the annotations that inference finds for it. */
    public Optional<Counterexample> closedTerms(int size) {
        for (String term : PureTerms.closed(size)) {
            Source bare = new Source("closed.lam", Language.LAM, "def it = " + term);
            Source annotated = AnnotationRounds.annotate(
                            bare, Disciplines.BUILT_IN, Disciplines.BUILT_IN::defaultFor, Target.L)
                    .source();
            Optional<Counterexample> failure = attempt(annotated, false, "a closed term of size " + size);
            if (failure.isPresent()) {
                return failure;
            }
        }
        return Optional.empty();
    }

    /** The seed decides the language, the program, and whether it is damaged: half are. */
    public Optional<Counterexample> random(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Source program = Generator.program(random, random.nextInt(3) == 0 ? Language.LLAM : Language.LAM);
        boolean intact = random.nextBoolean();
        return attempt(
                intact
                        ? (seed % 2 == 0 ? Generator.undeclared(program) : program)
                        : new ProgramVariants(program).damaged(random),
                intact,
                "--seed " + seed + " --count 1 --size 0");
    }

    private Optional<Counterexample> attempt(Source source, boolean annotated, String origin) {
        Document<Item> document = new SurfaceReader().read(source);
        if (!document.findings().isEmpty()) {
            if (annotated) {
                throw new IllegalStateException("a generated program does not parse: " + origin);
            }
            // Damage may break the syntax, which is no test of an embedding.
            return Optional.empty();
        }
        programs++;
        Reference reference = reference(document);
        new ProgramVariants(document)
                .terms()
                .forEach(term -> forms.add(term.getClass().getSimpleName()));
        for (Embedding embedding : embeddings) {
            for (Target target : source.language() == Language.LLAM ? List.of(Target.LNL) : targets) {
                PropertyCheck trial = new PropertyCheck(document, reference, embedding, target);
                Optional<PropertyCheck.Breach> breach = trial.breach(annotated);
                runs += trial.runs();
                if (breach.isPresent()) {
                    return Optional.of(shrink(source, embedding, target, breach.get(), origin));
                }
            }
        }
        return Optional.empty();
    }

    private static Reference reference(Document<Item> document) {
        return new Reference(document.items(), document.source().language());
    }

    private static Counterexample shrink(
            Source start, Embedding embedding, Target target, PropertyCheck.Breach first, String origin) {
        Source program = start;
        PropertyCheck.Breach breach = first;
        ProgramVariants edits = new ProgramVariants(program);
        for (Iterator<Source> candidates = edits.smaller().iterator(); candidates.hasNext(); ) {
            Source candidate = candidates.next();
            Document<Item> document = new SurfaceReader().read(candidate);
            ProgramVariants next = new ProgramVariants(document);
            Optional<PropertyCheck.Breach> again =
                    next.terms().size() < edits.terms().size()
                                    && document.findings().isEmpty()
                            ? new PropertyCheck(document, reference(document), embedding, target)
                                    .breach(false)
                                    .filter(other -> other.property() == first.property())
                            : Optional.empty();
            if (again.isPresent()) {
                program = candidate;
                breach = again.get();
                edits = next;
                candidates = edits.smaller().iterator();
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
