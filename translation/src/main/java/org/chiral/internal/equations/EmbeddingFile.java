package org.chiral.internal.equations;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.Verdict;
import org.chiral.core.Polarity;
import org.chiral.core.internal.DeepStack;
import org.chiral.dsl.emb.TypeEquation;
import org.chiral.dsl.emb.Word;
import org.chiral.embedding.CallByName;
import org.chiral.embedding.CallByValue;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.Finding;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.ItemReader;
import org.chiral.internal.read.Lowering;
import org.chiral.internal.read.ParsedItem;
import org.chiral.surface.Span;
import org.jspecify.annotations.Nullable;

/** An {@code .emb} file, with what it inherits, and each of its equations checked. */
public final class EmbeddingFile {
    /** The one discipline of an {@code .emb} file. */
    public static final Discipline EQUATIONS = new Discipline() {
        @Override
        public String name() {
            return "equations";
        }

        @Override
        public String title() {
            return "in the equation";
        }
    };

    /** The names of the built-in embeddings: the positive one, and the negative. */
    public static final List<String> BUILT_IN = List.of("cbv", "cbn");

    private static final int LONGEST_CHAIN = 100;
    private static final int LONGEST_EQUATION = 20_000;
    private static final Map<String, EmbeddingFile> READ = new ConcurrentHashMap<>();

    /**
     * One equation of this file.
     *
     * @param equation null if its left side is no form
     * @param faults those found in reading it
     */
    public record Line(Span span, String label, @Nullable WrittenEquation equation, List<Finding> faults) {}

    private final Document<Optional<ParsedItem>> document;
    private final List<Finding> findings;
    private final EmbeddingHeaders headers;
    private final @Nullable EmbeddingFile parent;
    private final Polarity polarity;
    private final List<Line> lines = new ArrayList<>();
    private final Set<Section> declared = EnumSet.of(Section.LAM);
    private final Map<Section, SectionEquations> sections = new ConcurrentHashMap<>();

    /** Why the chain of parents has no end, if it has none. */
    private @Nullable String endless;

    private @Nullable EquationEmbedding embedding;

    private EmbeddingFile(Source source, NeighbouringFiles neighbours, List<String> children) {
        document = new ItemReader<>(Language.EMB, Lowering.MODELS).read(source);
        findings = new ArrayList<>(document.findings());
        List<ParsedItem> items =
                document.items().stream().flatMap(Optional::stream).toList();
        headers = new EmbeddingHeaders(findings);
        items.forEach(headers::read);
        if (headers.name == null && findings.isEmpty()) {
            findings.add(Finding.error(Code.SYNTAX, Span.NONE, "the embedding has no name")
                    .noting("start the file with `embedding NAME`"));
        }
        parent = headers.parent == null ? null : parent(headers.parent, neighbours, children);
        polarity = parent != null ? parent.polarity : polarity(items);
        Set<Section> current = Set.of();
        for (ParsedItem item : items) {
            if (item.model() instanceof org.chiral.dsl.emb.Section section) {
                current = sections(item, section.getNames());
                declared.addAll(current);
            } else if (item.model() instanceof org.chiral.dsl.emb.Equation) {
                equation(item, current);
            }
        }
    }

    public static EmbeddingFile read(Source source, NeighbouringFiles neighbours) {
        return DeepStack.call(() -> new EmbeddingFile(source, neighbours, List.of()));
    }

    public static EmbeddingFile builtIn(String name) {
        return READ.computeIfAbsent(name, unused -> {
            String file = name + "." + Language.EMB.extension();
            try (InputStream text = Objects.requireNonNull(Embedding.class.getResourceAsStream(file))) {
                return read(
                        new Source(file, Language.EMB, new String(text.readAllBytes(), StandardCharsets.UTF_8)),
                        NeighbouringFiles.NONE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The equations of an embedding, unless it is a plug-in. */
    public static Optional<EmbeddingFile> of(Embedding embedding) {
        if (embedding instanceof EquationEmbedding equations) {
            return Optional.of(equations.file());
        }
        return isEquations(embedding) ? Optional.of(builtIn(embedding.name())) : Optional.empty();
    }

    /** False for a plug-in. */
    public static boolean isEquations(Embedding embedding) {
        return embedding instanceof EquationEmbedding
                || embedding.getClass() == CallByValue.class
                || embedding.getClass() == CallByName.class;
    }

    private @Nullable EmbeddingFile parent(LeftSide.Word line, NeighbouringFiles neighbours, List<String> children) {
        String name = line.text();
        if (BUILT_IN.contains(name)) {
            return builtIn(name);
        }
        List<String> chain = Stream.concat(children.stream(), Stream.of(name)).toList();
        Finding fault;
        try {
            Source source = children.contains(name) || chain.size() > LONGEST_CHAIN
                    ? null
                    : neighbours.find(name).orElse(null);
            if (source != null) {
                EmbeddingFile file = new EmbeddingFile(source, neighbours, chain);
                Diagnostic first = file.firstError().orElse(null);
                if (first == null) {
                    return file;
                }
                endless = file.endless;
                fault = endless != null
                        ? Finding.error(Code.UNBOUND, line.span(), endless)
                        : Finding.error(Code.BLOCKED, line.span(), "`" + name + ".emb` has an error")
                                .noting("on its line " + first.range().line() + ": " + first.message());
            } else if (children.contains(name) || chain.size() > LONGEST_CHAIN) {
                endless = children.contains(name)
                        ? "`extends` goes round in a cycle: "
                                + String.join(" extends ", chain.subList(chain.indexOf(name), chain.size()))
                        : "more than " + LONGEST_CHAIN + " embeddings extend one another";
                fault = Finding.error(Code.UNBOUND, line.span(), endless);
            } else {
                fault = Finding.error(Code.UNBOUND, line.span(), "there is no embedding `" + name + "`")
                        .noting("an embedding extends cbv, cbn, or a file beside this one, which would be `" + name
                                + ".emb`");
            }
        } catch (IOException | UnreadableSourceException e) {
            fault = Finding.error(Code.BLOCKED, line.span(), "`" + name + ".emb` cannot be read")
                    .noting(String.valueOf(e.getMessage()));
        }
        findings.add(fault);
        return null;
    }

    /** That of most type equations, so that the odd one is reported. */
    private Polarity polarity(List<ParsedItem> items) {
        List<Polarity> found = items.stream()
                .flatMap(item -> item.model() instanceof TypeEquation type
                        ? Stream.ofNullable(EquationReader.polarity(item, type))
                        : Stream.empty())
                .toList();
        Polarity first = !found.isEmpty()
                ? found.get(0)
                : headers.order == EvaluationOrder.BY_NAME ? Polarity.NEGATIVE : Polarity.POSITIVE;
        return 2 * Collections.frequency(found, first) >= found.size() ? first : first.opposite();
    }

    private Set<Section> sections(ParsedItem item, List<Word> names) {
        Set<Section> named = EnumSet.noneOf(Section.class);
        for (Word name : names) {
            Stream.of(Section.values())
                    .filter(section -> section.id().equals(name.getText()))
                    .findFirst()
                    .ifPresentOrElse(
                            named::add,
                            () -> findings.add(Finding.error(
                                            Code.UNBOUND, item.span(name), "`" + name.getText() + "` is not a section")
                                    .noting(Stream.of(Section.values())
                                            .map(section -> "`" + section.id() + "` is " + section.title())
                                            .collect(Collectors.joining("; ")))));
        }
        return named.isEmpty() ? Set.of(Section.LLAM) : named;
    }

    private void equation(ParsedItem item, Set<Section> under) {
        Span span = item.span(item.model());
        EquationReader reader = new EquationReader(item, polarity, under);
        String label = oneLine(reader.left())
                + (under.isEmpty()
                        ? ""
                        : under.stream().map(Section::id).collect(Collectors.joining(", ", " (for ", ")")));
        if (span.end() - span.start() > LONGEST_EQUATION) {
            lines.add(new Line(
                    span,
                    label,
                    null,
                    List.of(Finding.error(
                            Code.LIMIT, reader.left(), "this equation is over the limit of 20,000 characters"))));
            return;
        }
        // Without its parent, the file's polarity and types are not known.
        if (headers.parent != null && parent == null) {
            return;
        }
        WrittenEquation equation = reader.read();
        for (Line line : lines) {
            if (equation != null && line.equation() != null && clash(equation, line.equation())) {
                reader.findings()
                        .add(Finding.error(Code.SYNTAX, equation.left(), "this form has an equation already")
                                .relatedTo(line.equation().left(), "here"));
                equation = null;
            }
        }
        lines.add(new Line(span, label, equation, List.copyOf(reader.findings())));
    }

    private static boolean clash(WrittenEquation one, WrittenEquation other) {
        boolean sameForm = one instanceof WrittenEquation.OfType type
                ? other instanceof WrittenEquation.OfType second && type.former() == second.former()
                : one instanceof WrittenEquation.OfDeclared declared
                        ? other instanceof WrittenEquation.OfDeclared twin && declared.polarity() == twin.polarity()
                        : other instanceof WrittenEquation.OfTerm term
                                && ((WrittenEquation.OfTerm) one).form() == term.form();
        return sameForm
                && (one.sections().equals(other.sections()) || !Collections.disjoint(one.sections(), other.sections()));
    }

    static List<LeftSide.Word> words(ParsedItem item, List<Word> words) {
        return words.stream()
                .map(word -> new LeftSide.Word(word.getText(), item.span(word)))
                .toList();
    }

    static String oneLine(Span span) {
        return span.text().replaceAll("\\s+", " ");
    }

    public Document<Optional<ParsedItem>> document() {
        return document;
    }

    public List<Line> lines() {
        return lines;
    }

    public String name() {
        return Objects.requireNonNullElse(headers.name, "unnamed");
    }

    public String title() {
        return Objects.requireNonNullElse(headers.title, name());
    }

    public Polarity polarity() {
        return polarity;
    }

    public EvaluationOrder order() {
        if (headers.order != null) {
            return headers.order;
        }
        return parent != null ? parent.order() : polarity.of(EvaluationOrder.BY_VALUE, EvaluationOrder.BY_NAME);
    }

    /** The equations that hold in a section. */
    public SectionEquations section(Section section) {
        SectionEquations known = sections.get(section);
        if (known == null) {
            known = DeepStack.call(() -> new SectionEquations(
                    section,
                    polarity,
                    written(section),
                    equation -> lines.stream().noneMatch(line -> line.equation() == equation),
                    () -> builtIn(BUILT_IN.get(polarity.ordinal()))
                            .section(Section.LAM)
                            .terms()));
            sections.put(section, known);
        }
        return known;
    }

    /** The parent's equations, then those before any {@code for}, then the section's own. */
    private List<WrittenEquation> written(Section section) {
        List<WrittenEquation> all = parent == null ? new ArrayList<>() : parent.written(section);
        List<WrittenEquation> own = lines.stream()
                .flatMap(line -> Stream.ofNullable(line.equation()))
                .toList();
        own.stream().filter(equation -> equation.sections().isEmpty()).forEach(all::add);
        own.stream().filter(equation -> equation.sections().contains(section)).forEach(all::add);
        return all;
    }

    /**
     * Whether programs of a section can be translated. A section that the file does not name is inherited if it still
     * passes the check, unless one of the two embeddings is by value and the other by name.
     */
    public boolean covers(Section section) {
        return declared.contains(section)
                || (parent != null
                        && parent.covers(section)
                        && (order() == EvaluationOrder.BY_NAME) == (parent.order() == EvaluationOrder.BY_NAME)
                        && section(section).holds());
    }

    /** The faults of one of this file's equations, in each section that the file names. */
    public List<Finding> findings(Line line) {
        List<Finding> all = new ArrayList<>(line.faults());
        for (Section section : declared) {
            for (Finding fault : line.equation() == null
                    ? List.<Finding>of()
                    : section(section).faults(line.equation())) {
                if (all.stream().noneMatch(known -> known.span().equals(fault.span()))) {
                    all.add(fault);
                }
            }
        }
        return all.stream()
                .sorted(Comparator.comparingInt(finding -> finding.span().start()))
                .toList();
    }

    /** The faults that belong to no equation of this file. Those of an inherited one stand at the {@code extends}. */
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>(findings);
        Set<WrittenEquation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        lines.forEach(line -> seen.add(line.equation()));
        for (Section section : declared) {
            for (WrittenEquation equation : section(section).all()) {
                List<Finding> faults = section(section).faults(equation);
                if (headers.parent != null
                        && equation instanceof WrittenEquation.OfTerm
                        && !faults.isEmpty()
                        && seen.add(equation)) {
                    String form = oneLine(equation.left());
                    all.add(Finding.error(
                                    faults.get(0).code(),
                                    headers.parent.span(),
                                    "the inherited equation for `" + form + "` does not fit this file's: "
                                            + faults.get(0).message())
                            .noting("write your own `term " + form + " ~> …`"
                                    + (section == Section.LAM ? "" : ", under `for " + section.id() + "`")));
                }
            }
        }
        all.sort(Comparator.comparingInt(finding -> document.offset(finding.span())));
        return all;
    }

    public Report report() {
        List<Result> results = new ArrayList<>();
        for (Line line : lines) {
            List<Diagnostic> faults = placed(findings(line));
            Verdict verdict = faults.isEmpty() ? Verdict.OK : Verdict.ILL_TYPED;
            if (faults.isEmpty()
                    && line.equation() instanceof WrittenEquation.OfTerm
                    && declared.stream().anyMatch(section -> !section(section).typesHold())) {
                verdict = Verdict.BLOCKED;
            }
            results.add(new Result(
                    line.label(),
                    document.range(line.span()),
                    EQUATIONS.name(),
                    verdict,
                    Optional.empty(),
                    Map.of(),
                    List.of(),
                    faults));
        }
        return new Report(document.source(), List.of(EQUATIONS), placed(findings()), results);
    }

    private List<Diagnostic> placed(List<Finding> unplaced) {
        return unplaced.stream().map(finding -> finding.placed(document::range)).toList();
    }

    public Optional<Diagnostic> firstError() {
        Report report = report();
        return Stream.concat(
                        report.diagnostics().stream(),
                        report.results().stream().flatMap(result -> result.diagnostics().stream()))
                .findFirst();
    }

    /** Absent if the file has an error. */
    public synchronized Optional<EquationEmbedding> embedding() {
        if (embedding == null && firstError().isEmpty()) {
            embedding = new EquationEmbedding(this);
        }
        return Optional.ofNullable(embedding);
    }

    /** How many equations hold in the sections that it covers, with those that it inherits. */
    public int equations() {
        Set<WrittenEquation> all = Collections.newSetFromMap(new IdentityHashMap<>());
        Stream.of(Section.values())
                .filter(this::covers)
                .forEach(section -> all.addAll(section(section).all()));
        all.removeIf(equation -> equation instanceof WrittenEquation.OfTerm term && term.equation() == null);
        return all.size();
    }

    /** The file that it extends, if that could be read. */
    public Optional<EmbeddingFile> parent() {
        return Optional.ofNullable(parent);
    }

    /** Whether reading this text now would give the same. */
    boolean isCurrent(Source source, NeighbouringFiles neighbours) {
        if (!source.equals(document.source()) || headers.parent == null || BUILT_IN.contains(headers.parent.text())) {
            return source.equals(document.source());
        }
        try {
            Source above = neighbours.find(headers.parent.text()).orElse(null);
            return parent != null && above != null && parent.isCurrent(above, neighbours);
        } catch (IOException | UnreadableSourceException e) {
            return false;
        }
    }
}
