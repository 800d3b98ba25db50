package org.chiral.cli.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.cli.Call;
import org.chiral.cli.Golden;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.equations.NeighbouringFiles;
import org.chiral.semantics.Verification;
import org.junit.jupiter.api.Test;

/**
 * Changes one name, one tag and one type in each shipped equation, where it has them. Each mutant is refused by the check,
 * is caught by random programs, or has a reason in {@code equivalent.txt}. With {@code -Dmutants=all}, every mutant is tried.
 */
class MutationTest {
    private static final long SEED = 1;
    private static final int PROGRAMS = 2_000;
    private static final boolean ALL = "all".equals(System.getProperty("mutants"));
    private static final Path PAGE = Call.ROOT.resolve("docs/equations.md");
    private static final Path EQUIVALENT = Call.ROOT.resolve("cli/src/test/golden/equivalent.txt");

    private enum Fate {
        REFUSED,
        CAUGHT,
        EQUIVALENT
    }

    @Test
    void everyMutantIsRefusedOrCaughtOrEquivalent() throws IOException, UnreadableSourceException {
        List<String> listed = Files.readAllLines(EQUIVALENT).stream()
                .filter(line -> line.startsWith("  "))
                .map(String::strip)
                .toList();
        Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
        List<String> known = new ArrayList<>();
        List<Mutant> survivors = new ArrayList<>();
        for (EmbeddingFile file : shipped()) {
            assertThat(read(Mutant.renamed(file.document().source().text())))
                    .as("%s, unchanged", file.name())
                    .isPresent();
            for (EmbeddingFile.Line line : file.lines()) {
                List<Mutant> all = Mutant.of(file, line);
                all.forEach(mutant -> known.add(mutant.toString()));
                assertThat(all.isEmpty())
                        .as(line.label())
                        .isEqualTo(!line.span().text().contains("~>"));
                for (Mutant mutant : ALL ? all : chosen(all)) {
                    fate(mutant, listed.contains(mutant.toString()))
                            .ifPresentOrElse(fate -> counts.merge(fate, 1, Integer::sum), () -> survivors.add(mutant));
                }
            }
        }

        assertThat(survivors).isEmpty();
        assertThat(known).containsAll(listed);
        String row = ALL ? "| all |" : "| seeded |";
        String cells = " %,d | %,d | %,d |"
                .formatted(counts.get(Fate.REFUSED), counts.get(Fate.CAUGHT), counts.getOrDefault(Fate.EQUIVALENT, 0));
        String page = Files.readString(PAGE);
        assertThat(page).contains(row);
        Golden.assertMatches(PAGE, page.replaceFirst("\\Q" + row + "\\E.*", row + cells));
    }

    private static List<EmbeddingFile> shipped() throws IOException, UnreadableSourceException {
        List<EmbeddingFile> files = new ArrayList<>(
                EmbeddingFile.BUILT_IN.stream().map(EmbeddingFile::builtIn).toList());
        try (Stream<Path> examples = Files.list(Call.ROOT.resolve("examples/embeddings"))) {
            for (Path path : examples.filter(path -> path.toString().endsWith(".emb"))
                    .sorted()
                    .toList()) {
                files.add(EmbeddingFile.read(Source.read(path), NeighbouringFiles.NONE));
            }
        }
        return files;
    }

    /** Each equation has its own seed, so that a change to one leaves the others' mutants as they were. */
    private static List<Mutant> chosen(List<Mutant> all) {
        List<Mutant> chosen = new ArrayList<>();
        for (Mutant.Kind kind : Mutant.Kind.values()) {
            List<Mutant> alike =
                    all.stream().filter(mutant -> mutant.token().kind() == kind).toList();
            if (!alike.isEmpty()) {
                chosen.add(alike.get(new Random(SEED + alike.get(0).toString().hashCode()).nextInt(alike.size())));
            }
        }
        return chosen;
    }

    /** A mutant that is listed is tried too, if on fewer programs, so that a wrong reason can show. */
    private static Optional<Fate> fate(Mutant mutant, boolean listed) {
        EquationEmbedding embedding = read(mutant.source()).orElse(null);
        if (embedding == null) {
            assertThat(listed).as("%s is listed, but refused", mutant).isFalse();
            return Optional.of(Fate.REFUSED);
        }
        if (Verification.onRandomPrograms(embedding, SEED, listed ? PROGRAMS / 40 : PROGRAMS)
                .isPresent()) {
            assertThat(listed).as("%s is listed, but caught", mutant).isFalse();
            return Optional.of(Fate.CAUGHT);
        }
        return listed ? Optional.of(Fate.EQUIVALENT) : Optional.empty();
    }

    private static Optional<EquationEmbedding> read(Source source) {
        return EmbeddingFile.read(source, NeighbouringFiles.NONE).embedding();
    }
}
