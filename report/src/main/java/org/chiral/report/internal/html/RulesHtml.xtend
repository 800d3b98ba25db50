package org.chiral.report.internal.html

import java.io.PrintWriter
import org.chiral.report.internal.markup.TemplateWriter
import org.chiral.report.internal.rules.RuleTable
import org.eclipse.xtend2.lib.StringConcatenationClient

/** Derived rules, in a table with a column for each embedding. */
class RulesHtml {
    def static void write(RuleTable table, PrintWriter out) {
        HtmlPage.write(table.title, out, body(table))
    }

    /** For a page of the caller's own. It brings its style with it. */
    def static void fragment(RuleTable table, PrintWriter out) {
        TemplateWriter.html(out, body(table))
    }

    private def static StringConcatenationClient body(RuleTable it) '''
        «ProofTreeHtml.style»
        «IF summary.present»<p>«summary.get»</p>«ENDIF»
        <div class="proofs"><table class="rules">
        <tr><td></td>«FOR column : columns»<th scope="col">«column»</th>«ENDFOR»</tr>
        «FOR row : rows»
            <tr«IF row.differs» class="differs"«ENDIF»><th scope="row">«row.name»«IF row.differs» <abbr title="differs">≠</abbr>«ENDIF»</th>
            «FOR cell : row.cells»
                <td>«IF cell.rule.present»«ProofTreeHtml.draw(cell.rule.get, false)»«ELSE»«cell.absence»«ENDIF»</td>
            «ENDFOR»
            </tr>
        «ENDFOR»
        </table></div>
        <ul>
        «FOR note : notes»
            <li>«note»</li>
        «ENDFOR»
        </ul>
    '''
}
