package org.chiral.report.internal.latex

import java.io.PrintWriter
import java.util.List
import org.chiral.report.internal.derivation.DerivationStep.Piece
import org.chiral.report.internal.derivation.ItemDerivation
import org.chiral.report.internal.derivation.ProofLine
import org.eclipse.xtend2.lib.StringConcatenationClient

/** Derivations with one numbered inference for each rule, so that none outgrows the page. */
class DerivationLatex {
    def static void write(List<ItemDerivation> derivations, PrintWriter out) {
        LatexDocument.write(out, '''
            «FOR derivation : derivations»
                \section*{\boldmath$«derivation.heading»$}
                «tree(derivation.lines)»
            «ENDFOR»
        ''')
    }

    package def static StringConcatenationClient tree(List<ProofLine> lines) '''
        «FOR i : 0 ..< lines.size»
            «val line = lines.get(i)»
            \fit{(«i + 1»)\quad\frac{«above(line)»}{«FOR piece : line.judgement»«coloured(piece)»«ENDFOR»}\;(«line.rule»)}
            «IF line.failure.present»\fit{\fbox{$«line.failure.get»$}}«ENDIF»
        «ENDFOR»
    '''

    private def static StringConcatenationClient above(ProofLine it) '''«
        FOR premise : premises SEPARATOR ' \\qquad '»«IF premise.present»(«premise.get»)«ELSE»\ldots«ENDIF»«ENDFOR»«
        IF !premises.empty && !conditions.empty» \qquad «ENDIF»«
        FOR condition : conditions SEPARATOR ' \\qquad '»«condition»«ENDFOR»'''

    private def static StringConcatenationClient coloured(Piece it) '''«
        switch mode { case INPUT: '\\inputs' case OUTPUT: '\\outputs' case PLAIN: '' }»{«plainText»}'''
}
