package org.chiral.report.internal.latex

import org.chiral.report.internal.derivation.DerivationStep.Piece
import org.chiral.report.internal.rules.ProofTree
import org.eclipse.xtend2.lib.StringConcatenationClient

/** A proof tree for the package ebproof, which takes each inference after its premises. */
package class ProofTreeLatex {
    def static StringConcatenationClient draw(ProofTree tree, boolean named) '''
        \begin{prooftree}[center=false]
        «steps(tree, named)»
        \end{prooftree}%
    '''

    private def static StringConcatenationClient steps(ProofTree it, boolean named) '''
        «FOR premise : premises»
            «steps(premise, named)»
        «ENDFOR»
        «IF rule.present»\infer«IF failure.present»[double]«ENDIF»{«premises.size»}«label(it, named)»«ELSE»\hypo«ENDIF»{«
            FOR piece : judgement»«coloured(piece)»«ENDFOR»}
    '''

    private def static StringConcatenationClient label(ProofTree it, boolean named) '''«
        IF named || side.present»[{\footnotesize«IF named»$«rule.get»$ «ENDIF»«IF side.present»$«side.get»$«ENDIF»«
        IF failure.present» \fbox{stops here}«ENDIF»}]«ENDIF»'''

    private def static StringConcatenationClient coloured(Piece it) {
        switch mode {
            case INPUT: '''\inputs{«mathText»}'''
            case OUTPUT: '''\outputs{«mathText»}'''
            case PLAIN: '''«mathText»'''
        }
    }
}
