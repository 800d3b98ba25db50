package org.chiral.report.internal.html

import java.io.PrintWriter
import org.chiral.report.internal.markup.PlainText
import org.chiral.report.internal.markup.TemplateWriter
import org.eclipse.xtend2.lib.StringConcatenationClient

/** The frame of every page, which needs no other file. */
package class HtmlPage {
    def static void write(PlainText title, PrintWriter out, StringConcatenationClient body) {
        TemplateWriter.html(out, '''
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>«title»</title>
            <style>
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
            </style>
            <h1>«title»</h1>
            «body»
            </html>
        ''')
    }
}
