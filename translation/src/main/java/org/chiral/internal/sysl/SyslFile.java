package org.chiral.internal.sysl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.TypeText;
import org.chiral.Verdict;
import org.chiral.core.Checker;
import org.chiral.core.Judgement;
import org.chiral.core.Type;
import org.chiral.core.Typing;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.internal.Finding;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.ItemReader;
import org.chiral.internal.read.Lowering;
import org.chiral.internal.read.ParsedItem;
import org.chiral.internal.verdict.Verdicts;

/** A {@code .sysl} file, with each of its judgements checked. */
public final class SyslFile {
    /** The one discipline of a {@code .sysl} file. */
    public static final Discipline CORE = new Discipline() {
        @Override
        public String name() {
            return "core";
        }

        @Override
        public String title() {
            return "in the core";
        }
    };

    private static final int TYPE_LENGTH = 200_000;

    private final Document<Optional<ParsedItem>> document;
    private final List<Finding> findings;
    private final List<CheckedJudgement> judgements = new ArrayList<>();
    private final TypeScope scope = new TypeScope();
    private final SyslHeaders headers;

    private SyslFile(Source source) {
        document = new ItemReader<>(Language.SYSL, Lowering.MODELS).read(source);
        findings = new ArrayList<>(document.findings());
        headers = new SyslHeaders(findings);
        List<ParsedItem> run = new ArrayList<>();
        for (Optional<ParsedItem> item : document.items()) {
            if (item.isPresent() && TypeScope.declares(item.get())) {
                run.add(item.get());
            } else if (item.isPresent()) {
                findings.addAll(scope.read(run, headers.fragment()));
                run.clear();
                read(item.get());
            }
        }
        findings.addAll(scope.read(run, headers.fragment()));
        findings.sort(Comparator.comparingInt(finding -> document.offset(finding.span())));
    }

    public static SyslFile of(Source source) {
        return DeepStack.call(() -> new SyslFile(source));
    }

    /** An item that does not parse is empty. */
    public Document<Optional<ParsedItem>> document() {
        return document;
    }

    /** The faults that belong to no judgement. */
    public List<Finding> findings() {
        return findings;
    }

    public List<CheckedJudgement> judgements() {
        return judgements;
    }

    private void read(ParsedItem item) {
        if (item.model() instanceof org.chiral.dsl.sysl.Judgement written) {
            TypeReader reader = scope.reader(item, headers.fragment());
            Judgement judgement = new TermReader(reader, scope.tags()).judgement(written);
            Typing typing = Checker.check(judgement, headers.scoping());
            List<Finding> faults = new ArrayList<>(reader.findings);
            // What the reader could not make sense of would only be reported again.
            if (faults.stream().allMatch(fault -> fault.code() == Code.MISSING_ANNOTATION)) {
                CoreMessages messages = new CoreMessages(UnaryOperator.identity());
                typing.errors().forEach(error -> faults.add(messages.explain(error)));
            }
            judgements.add(new CheckedJudgement(
                    written.getName(),
                    item.span(written),
                    judgement,
                    headers.scoping(),
                    typing,
                    Verdicts.inOrder(faults)));
        } else {
            headers.read(item, scope.isEmpty() && judgements.isEmpty());
        }
    }

    public Report report() {
        return new Report(
                document.source(),
                List.of(CORE),
                placed(findings),
                judgements.stream().map(this::result).toList());
    }

    private Result result(CheckedJudgement checked) {
        boolean accepted = checked.verdict() == Verdict.OK;
        CorePrinter printer = new CorePrinter(Notation.ASCII);
        Map<String, TypeText> context = new LinkedHashMap<>();
        if (accepted) {
            checked.typing().sigma().forEach((name, type) -> context.put(name.text(), new Text(printer, type)));
        }
        return new Result(
                checked.name(),
                document.range(checked.span()),
                CORE.name(),
                checked.verdict(),
                checked.typing().type().filter(type -> accepted).map(type -> new Text(printer, type)),
                Collections.unmodifiableMap(context),
                List.of(),
                placed(checked.findings()));
    }

    private List<Diagnostic> placed(List<Finding> unplaced) {
        return unplaced.stream().map(finding -> finding.placed(document::range)).toList();
    }

    private record Text(CorePrinter printer, Type type) implements TypeText {
        @Override
        public String canonical() {
            return printer.type(type, TYPE_LENGTH);
        }

        @Override
        public String written() {
            return canonical();
        }
    }
}
