package org.chiral.report.internal.html

import java.io.PrintWriter
import java.util.List
import org.chiral.report.internal.html.LinkedText.Linked
import org.chiral.report.internal.html.LinkedTranslations.Column
import org.chiral.report.internal.html.LinkedTranslations.Section
import org.eclipse.xtend2.lib.StringConcatenationClient

/** The verdicts, then each item's sites and translations. Text lights up if its span lies within the one pointed at. */
class ComparisonHtml {
    def static void write(LinkedTranslations file, PrintWriter out) {
        HtmlPage.write(file.title, out, '''
            «style»
            «FOR it : file.findings»
                <p«attributes(it)»>«text»</p>
            «ENDFOR»
            «table(file)»
            <p>A <i>site</i> is a place where a discipline needs a type. Below, brackets mark
            <span class="open ok"></span>a site that has its type<span class="close ok"></span>,
            <span class="open needs-annotation"></span>one that lacks it<span class="close needs-annotation"></span> and
            <span class="open ill-typed"></span>a fault<span class="close ill-typed"></span>.
            Point at a term to see what it becomes in System L.</p>
            «FOR item : file.sections»
                «section(item)»
            «ENDFOR»
            <script>
            document.addEventListener('pointerover', event => {
              document.querySelectorAll('.lit').forEach(mark => mark.classList.remove('lit'));
              const pointed = event.target.closest('section [data-from]');
              if (!pointed) return;
              for (const mark of pointed.closest('section').querySelectorAll('[data-from]')) {
                if (+mark.dataset.from >= +pointed.dataset.from && +mark.dataset.to <= +pointed.dataset.to) mark.classList.add('lit');
              }
            });
            </script>
        ''')
    }

    private def static StringConcatenationClient style() '''
        <style>
        :root { --good: #1a7338; --lacks: #a15c00; --keyword: #813d9c; }
        @media (prefers-color-scheme: dark) { :root { --good: #7bd88f; --lacks: #f5b95f; --keyword: #dba4f0; } }
        .ok { color: var(--good); }
        .needs-annotation { color: var(--lacks); }
        .ill-typed { color: var(--in); }
        .blocked, .unsupported, .comment { color: GrayText; }
        .keyword { color: var(--keyword); }
        .type { color: var(--out); }
        .open::before, .close::before { content: ""; display: inline-block; width: .25em; height: 1.1em; margin: 0 1px; vertical-align: -.3em; border: 2px solid; }
        .open::before { border-right: 0; }
        .close::before { border-left: 0; }
        pre .open, pre .close { font-size: 11px; font-weight: bold; user-select: none; }
        .verdicts { overflow-x: auto; }
        table { border-collapse: collapse; }
        th, td { padding: .2rem 1.5rem .2rem 0; text-align: left; white-space: nowrap; border-bottom: 1px solid var(--rule); }
        td.type { white-space: normal; min-width: 14rem; }
        th a { color: inherit; }
        pre.source { white-space: pre-wrap; }
        ol { font-size: 14px; }
        h2 small { font-size: 14px; font-weight: normal; color: GrayText; }
        h3 { margin: .4rem 0; }
        </style>
    '''

    private def static StringConcatenationClient table(LinkedTranslations file) '''
        <div class="verdicts"><table>
        <tr><th>item</th>«FOR title : file.disciplines»<th>«title»</th>«ENDFOR»<th>type</th></tr>
        «FOR row : file.rows»
            <tr><th><a href="#item«row.index»">«row.name»</a></th>«FOR it : row.verdicts»<td class="«it.style»">«text»</td>«ENDFOR»
            <td class="type">«FOR type : row.types SEPARATOR '<br>'»«type»«ENDFOR»</td></tr>
        «ENDFOR»
        </table></div>
    '''

    private def static StringConcatenationClient section(Section it) '''
        <section id="item«index»">
        «IF !columns.empty»<h2>«name» <small>line «line»</small></h2>«ENDIF»
        «IF columns.empty»<pre class="source">«code(source)»</pre>«ENDIF»
        «IF gist.present»<p>«gist.get»</p>«ENDIF»
        <div class="columns">
        «FOR each : columns»
            «column(each)»
        «ENDFOR»
        </div></section>
    '''

    private def static StringConcatenationClient column(Column column) '''
        <div><h3>«column.title» <span class="«column.verdict.style»">«column.verdict.text»</span></h3>
        <pre class="source">«code(column.source)»</pre>
        <ol>
        «FOR it : column.remarks»
            <li«attributes(it)»>«text»</li>
        «ENDFOR»
        </ol>
        «IF column.omitted > 0»<p>and «column.omitted» more sites that have their types</p>«ENDIF»
        <pre>«code(column.core)»</pre>
        </div>
    '''

    private def static StringConcatenationClient code(List<Linked> parts) '''«FOR it : parts»«IF span === null && !styled»«text»«ELSE»<span«attributes(it)»>«text»</span>«ENDIF»«ENDFOR»'''

    private def static StringConcatenationClient attributes(Linked it) '''«IF styled» class="«it.style»"«ENDIF»«IF span !== null» data-from="«span.start»" data-to="«span.end»"«ENDIF»'''
}
