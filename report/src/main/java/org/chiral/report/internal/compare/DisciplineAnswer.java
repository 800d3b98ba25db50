package org.chiral.report.internal.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Range;
import org.chiral.Result;
import org.chiral.Site;
import org.chiral.TypeText;
import org.chiral.Verdict;
import org.chiral.embedding.Embedding;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.sysl.SyslFile;
import org.chiral.internal.verdict.Verdicts;

/** What one discipline makes of an item. */
public record DisciplineAnswer(Discipline discipline, Result result) {
    private record Fault(Code code, Range range) {}

    /** Two disciplines agree if they give one verdict and one typing, and blame the same places for the same things. */
    boolean agreesWith(DisciplineAnswer other) {
        return result.verdict() == other.result.verdict()
                && faults().equals(other.faults())
                && (result.verdict() != Verdict.OK || typing().equals(other.typing()));
    }

    private List<Fault> faults() {
        return diagnostics().stream()
                .map(diagnostic -> new Fault(diagnostic.code(), diagnostic.range()))
                .toList();
    }

    /** What the discipline itself finds. A fault that only inference sees is the {@link #obstacle}. */
    public List<Diagnostic> diagnostics() {
        return result.verdict() == Verdict.NEEDS_ANNOTATION ? grounds() : result.diagnostics();
    }

    /** The type, and what the open variables must be: "Int, given x : Int". Empty if there is neither. */
    public String typing() {
        String type = result.type().map(TypeText::written).orElse("");
        if (result.context().isEmpty() || result.verdict() != Verdict.OK) {
            return type;
        }
        return result.context().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(variable -> variable.getKey() + " : " + variable.getValue().written())
                .collect(Collectors.joining(", ", type.isEmpty() ? "given " : type + ", given ", ""));
    }

    /** The diagnostics that gave the verdict. An ill-typed item may lack annotations too. */
    public List<Diagnostic> grounds() {
        return result.diagnostics().stream()
                .filter(diagnostic -> Verdicts.of(diagnostic.code()) == result.verdict())
                .toList();
    }

    /** The verdict in a table: "ok", "needs 2". */
    public String verdict() {
        return result.verdict() == Verdict.NEEDS_ANNOTATION
                ? "needs " + grounds().size()
                : result.verdict().id();
    }

    public String sign() {
        return switch (result.verdict()) {
            case OK -> "✓";
            case NEEDS_ANNOTATION -> "?";
            case ILL_TYPED -> "✗";
            case BLOCKED, UNSUPPORTED -> "·";
        };
    }

    /** How a site came by the type that it has. */
    public static String provenance(Site site) {
        if (site.status() != Site.Status.CARRIED) {
            return site.status() == Site.Status.WRITTEN ? "written" : "inferred";
        }
        Range from = site.from().orElse(site.range());
        return from.equals(site.range()) ? "evident" : "carried from " + from.line() + ":" + from.column();
    }

    /** What a missing annotation's message asks for: "the type of the parameter `x`". */
    static String wanted(Diagnostic missing) {
        String message = missing.message();
        int end = message.indexOf(" is needed");
        return end < 0 ? message : message.substring(0, end);
    }

    /** Why this discipline complains, without the words that name it; empty if it does not say. */
    public Optional<String> reason(Diagnostic diagnostic) {
        String lead = adverbial() + ", ";
        return diagnostic.notes().stream()
                .filter(note -> note.startsWith(lead))
                .findFirst()
                .map(note -> note.substring(lead.length()));
    }

    /** Why no annotation would do, as for {@code \x. x x}: the last note of the first site, or of a fault before it. */
    public Optional<String> obstacle() {
        return result.diagnostics().stream()
                .filter(diagnostic ->
                        result.verdict() == Verdict.NEEDS_ANNOTATION || diagnostic.code() == Code.MISSING_ANNOTATION)
                .limit(1)
                .filter(diagnostic -> diagnostic.fix().isEmpty())
                .flatMap(diagnostic -> diagnostic.notes().stream())
                .filter(note -> !note.startsWith(adverbial()) && !note.startsWith("or "))
                .reduce((earlier, later) -> later);
    }

    /** "by value", or "in the standard discipline". */
    public String adverbial() {
        return isEmbedding() ? discipline.title() : "in the " + discipline.title() + " discipline";
    }

    /** Whether the item is of a {@code .sysl} or {@code .emb} file, which has no other discipline. */
    public boolean isCore() {
        return discipline == SyslFile.CORE || discipline == EmbeddingFile.EQUATIONS;
    }

    public boolean isEmbedding() {
        return discipline instanceof Embedding;
    }
}
