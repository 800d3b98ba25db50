package org.chiral.report.internal.html;

import java.util.List;
import java.util.Locale;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.report.internal.derivation.ItemDerivation;

/** Self-contained pages, and the one of a derivation. */
public final class Html {
    /** A browser flattens what is nested past a few hundred elements. */
    private static final int DEEPEST = 200;

    static final String END = "</html>\n";

    private static final String STYLE = """
            :root { color-scheme: light dark; --in: #c01c28; --out: #1a5fb4; --lit: #ffe9a0; --rule: #8885; }
            @media (prefers-color-scheme: dark) { :root { --in: #ff8f8f; --out: #8ab8ff; --lit: #6b5a12; } }
            body { font: 16px/1.45 system-ui, sans-serif; max-width: 80rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
            pre, summary, .condition, .failure { font: 14px/1.45 ui-monospace, "DejaVu Sans Mono", monospace; }
            pre { overflow-x: auto; padding: .6rem; border: 1px solid var(--rule); border-radius: 4px; }
            h2 { border-top: 1px solid var(--rule); padding-top: .8rem; }
            .tree { overflow-x: auto; white-space: nowrap; }
            details details { margin-left: .4rem; padding-left: .5rem; border-left: 1px solid var(--rule); }
            summary { cursor: pointer; }
            .input { color: var(--in); }
            .output { color: var(--out); }
            .condition { margin-left: 1.2rem; opacity: .7; }
            .failure { margin-left: 1.2rem; background: var(--lit); font-weight: bold; }
            .columns { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); }
            .columns > div { min-width: 0; }
            .lit { background: var(--lit); }
            """;

    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** The start of a page, as far as its heading. */
    static String start(String title) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + escape(title) + "</title>\n<style>\n" + STYLE + "</style>\n<h1>" + escape(title) + "</h1>\n";
    }

    public static String derivations(String file, List<ItemDerivation> explanations) {
        StringBuilder body = new StringBuilder(
                "<p>The checker's <span class=\"input\">inputs</span> and <span class=\"output\">outputs</span>."
                        + " A rule's premises are below it; click to fold them.</p>\n");
        for (ItemDerivation explanation : explanations) {
            body.append("<h2>").append(escape(explanation.heading())).append("</h2>\n<div class=\"tree\">\n");
            int open = 0;
            for (ItemDerivation.Row row : explanation.rows()) {
                int depth = Math.min(row.depth(), DEEPEST);
                body.append("</details>".repeat(open - depth));
                open = depth + 1;
                step(row.step(), body);
            }
            body.append("</details>".repeat(open)).append("</div>\n");
        }
        return start(file) + body + END;
    }

    private static void step(DerivationStep step, StringBuilder body) {
        body.append("<details open><summary><b>").append(escape(step.rule())).append("</b> ");
        for (DerivationStep.Piece piece : step.judgement()) {
            body.append("<span class=\"")
                    .append(piece.mode().name().toLowerCase(Locale.ROOT))
                    .append("\">")
                    .append(escape(piece.text()))
                    .append("</span>");
        }
        body.append("</summary>\n");
        step.conditions()
                .forEach(condition -> body.append("<div class=\"condition\">")
                        .append(escape(condition))
                        .append("</div>\n"));
        step.failure()
                .ifPresent(failure -> body.append("<div class=\"failure\">stops here: ")
                        .append(escape(failure))
                        .append("</div>\n"));
    }
}
