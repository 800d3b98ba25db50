package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Code;
import org.chiral.Verdict;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.program.Placement;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.judge.Outcome;
import org.chiral.surface.Item;
import org.chiral.surface.Span;

/** The problems of a file. An item that every embedding in force rejects has errors; any other has warnings. */
final class Problems {
    private record Fault(Span span, Code code, String message) {}

    private Problems() {}

    static List<Problem> of(CheckedFile checked) {
        Analysis analysis = checked.own();
        List<Problem> problems = new ArrayList<>();
        analysis.findings().forEach(finding -> problems.add(checked.placement().problem(finding)));
        for (int i = 0; i < checked.document().items().size(); i++) {
            if (hasFindings(analysis, i)) {
                problems.addAll(ofItem(checked.placement(), CheckedFile.judged(analysis, i)));
            }
        }
        problems.sort(Comparator.comparingInt(problem -> problem.extent().start()));
        return problems;
    }

    private static boolean hasFindings(Analysis analysis, int item) {
        for (Pass pass : analysis.passes()) {
            Outcome outcome = pass.entries().get(item).outcome();
            if (outcome != null && !outcome.findings().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static List<Problem> ofItem(Placement<Item> placement, List<JudgedItem> judged) {
        boolean rejected = judged.stream().noneMatch(one -> one.outcome().verdict() == Verdict.OK);
        Map<Fault, Map<String, Finding>> faults = new LinkedHashMap<>();
        for (JudgedItem one : judged) {
            for (Finding finding : one.outcome().findings()) {
                faults.computeIfAbsent(
                                new Fault(finding.span(), finding.code(), finding.message()),
                                unused -> new LinkedHashMap<>())
                        .put(one.title(), finding);
            }
        }
        return faults.values().stream()
                .map(alike -> placement.problem(
                        List.copyOf(alike.values()),
                        String.join(" and ", alike.keySet()) + ": ",
                        rejected ? Problem.Severity.ERROR : Problem.Severity.WARNING))
                .toList();
    }
}
