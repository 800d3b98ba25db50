package org.chiral.report.internal.html

import java.io.PrintWriter
import java.util.List
import org.chiral.internal.driver.Analysis
import org.chiral.report.internal.html.LinkedTranslations.Linked
import org.chiral.report.internal.html.LinkedTranslations.Section
import org.eclipse.xtend2.lib.StringConcatenationClient

/** Each item's source, translations and outcomes. Text lights up if its span lies within the one pointed at. */
class ComparisonHtml {
    /** The analysis is under embeddings only. */
    def static void write(Analysis analysis, PrintWriter out) {
        val file = new LinkedTranslations(analysis)
        HtmlPage.write(file.title, out, '''
            <p>Point at a term to see what it becomes in System L.</p>
            «paragraphs(file.findings)»
            «FOR item : file.sections»
                «section(item)»
            «ENDFOR»
            <script>
            document.addEventListener('pointerover', event => {
              document.querySelectorAll('.lit').forEach(mark => mark.classList.remove('lit'));
              const pointed = event.target.closest('[data-from]');
              if (!pointed) return;
              for (const mark of pointed.closest('section').querySelectorAll('[data-from]')) {
                if (+mark.dataset.from >= +pointed.dataset.from && +mark.dataset.to <= +pointed.dataset.to) mark.classList.add('lit');
              }
            });
            </script>
        ''')
    }

    private def static StringConcatenationClient section(Section it) '''
        <section>
        «IF !columns.empty»<h2>«name»</h2>«ENDIF»
        «code(source)»
        «IF difference.present»<p>«difference.get»</p>«ENDIF»
        <div class="columns">
        «FOR column : columns»
            <div><h3>«column.heading»</h3>
            «paragraphs(column.findings)»
            «code(column.core)»
            </div>
        «ENDFOR»
        </div></section>
    '''

    private def static StringConcatenationClient paragraphs(List<Linked> findings) '''
        «FOR it : findings»
            <p «link(it)»>«text»</p>
        «ENDFOR»
    '''

    private def static StringConcatenationClient code(List<Linked> parts) '''
        <pre>«FOR it : parts»«IF span === null»«text»«ELSE»<span «link(it)»>«text»</span>«ENDIF»«ENDFOR»</pre>
    '''

    private def static StringConcatenationClient link(Linked it) '''data-from="«span.start»" data-to="«span.end»"'''
}
