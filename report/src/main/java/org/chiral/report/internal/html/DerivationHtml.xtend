package org.chiral.report.internal.html

import java.io.PrintWriter
import java.util.List
import org.chiral.report.internal.derivation.DerivationStep.Piece
import org.chiral.report.internal.derivation.ItemDerivation
import org.chiral.report.internal.derivation.ProofLine
import org.chiral.report.internal.markup.PlainText
import org.eclipse.xtend2.lib.StringConcatenationClient

/** Derivations as trees that fold. */
class DerivationHtml {
    /** A browser flattens what is nested past a few hundred elements. */
    static val DEEPEST = 200

    def static void write(PlainText title, List<ItemDerivation> derivations, PrintWriter out) {
        HtmlPage.write(title, out, '''
            <p>The checker's <span class="input">inputs</span> and <span class="output">outputs</span>. A rule's premises are below it; click to fold them.</p>
            «FOR derivation : derivations»
                <h2>«derivation.heading»</h2>
                «tree(derivation.lines)»
            «ENDFOR»
        ''')
    }

    package def static StringConcatenationClient tree(List<ProofLine> lines) '''
        <div class="tree">
        «FOR i : 0 ..< lines.size»
            «val line = lines.get(i)»
            «close(lines, i)»<details open><summary><b>«line.rule»</b> «FOR piece : line.judgement»«coloured(piece)»«ENDFOR»</summary>
            «FOR condition : line.conditions»
                <div class="condition">«condition»</div>
            «ENDFOR»
            «IF line.failure.present»<div class="failure">«line.failure.get»</div>«ENDIF»
        «ENDFOR»
        «close(lines, lines.size)»</div>
    '''

    /** Closes the rules that end before a line. */
    private def static StringConcatenationClient close(List<ProofLine> lines, int next) {
        val open = if (next == 0) 0 else Math.min(lines.get(next - 1).depth, DEEPEST) + 1
        val staying = if (next == lines.size) 0 else Math.min(lines.get(next).depth, DEEPEST)
        '''«FOR level : staying ..< open»</details>«ENDFOR»'''
    }

    private def static StringConcatenationClient coloured(Piece it) '''<span class="«
        switch mode { case INPUT: 'input' case OUTPUT: 'output' case PLAIN: 'plain' }»">«plainText»</span>'''
}
