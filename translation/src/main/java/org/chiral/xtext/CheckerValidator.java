package org.chiral.xtext;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.core.internal.DeepStack;
import org.chiral.dsl.internal.writing.ModelResource;
import org.chiral.dsl.internal.writing.Unwritable;
import org.chiral.dsl.internal.writing.WrittenProgram;
import org.chiral.internal.read.Lines;
import org.chiral.internal.read.ModelText;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;

/**
 * Judges the model as it is now, and gives {@link Chiral#check}'s diagnostics as Xtext issues. They stand in for ANTLR's
 * and the linker's own. An issue has the URI of its object, and its place in the text that a save would write.
 */
final class CheckerValidator implements IResourceValidator {
    /** The object at a range of the text. */
    private interface Locator {
        @Nullable
        URI at(int start, int end);
    }

    private final Language language;

    CheckerValidator(Language language) {
        this.language = language;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator indicator) {
        if (resource.getContents().isEmpty()) {
            return issues(resource, ModelResource.textWithoutModel(resource), (start, end) -> resource.getURI());
        }
        try {
            WrittenProgram written =
                    ModelText.write(language, resource.getContents().get(0));
            return DeepStack.call(() -> issues(resource, written.text(), (start, end) -> uri(written.at(start, end))));
        } catch (Unwritable e) {
            Diagnostic refusal = ModelText.refusal(e).diagnostic();
            return List.of(issue((start, end) -> uri(e.culprit()), new Lines(""), refusal, refusal.message()));
        }
    }

    private static @Nullable URI uri(EObject object) {
        return object.eResource().getURI() == null ? null : EcoreUtil.getURI(object);
    }

    private List<Issue> issues(Resource resource, String text, Locator locator) {
        Report report = new Chiral().check(new Source(String.valueOf(resource.getURI()), language, text));
        Lines lines = new Lines(text);
        List<Issue> issues = new ArrayList<>();
        for (Diagnostic diagnostic : report.diagnostics()) {
            issues.add(issue(locator, lines, diagnostic, diagnostic.message()));
        }
        Map<String, String> titles =
                report.disciplines().stream().collect(Collectors.toMap(Discipline::name, Discipline::title));
        for (Result result : report.results()) {
            for (Diagnostic diagnostic : result.diagnostics()) {
                issues.add(issue(
                        locator, lines, diagnostic, titles.get(result.discipline()) + ": " + diagnostic.message()));
            }
        }
        return issues;
    }

    /** Xtext counts columns in UTF-16 units. */
    private static Issue issue(Locator locator, Lines lines, Diagnostic diagnostic, String message) {
        Range range = diagnostic.range();
        int start = lines.offset(range.line(), range.column());
        int end = lines.offset(range.endLine(), range.endColumn());
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setCode(diagnostic.code().id());
        issue.setMessage(message);
        issue.setSeverity(diagnostic.severity() == Diagnostic.Severity.ERROR ? Severity.ERROR : Severity.WARNING);
        issue.setSyntaxError(diagnostic.code() == Code.SYNTAX);
        issue.setType(CheckType.FAST);
        issue.setUriToProblem(locator.at(start, end));
        issue.setOffset(start);
        issue.setLength(end - start);
        issue.setLineNumber(range.line());
        issue.setColumn(start - lines.offset(range.line(), 1) + 1);
        issue.setLineNumberEnd(range.endLine());
        issue.setColumnEnd(end - lines.offset(range.endLine(), 1) + 1);
        return issue;
    }
}
