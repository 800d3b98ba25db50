package org.chiral.report.internal.html

import org.chiral.report.internal.derivation.DerivationStep.Piece
import org.chiral.report.internal.rules.ProofTree
import org.eclipse.xtend2.lib.StringConcatenationClient

/** A judgement under a bar, with its premises abreast above. */
package class ProofTreeHtml {
    /** It touches nothing outside the classes named here, so that it can stand in another page. */
    def static StringConcatenationClient style() '''
        <style>
        .proof { display: inline-grid; grid-template-columns: auto auto; justify-content: start; white-space: pre;
          font: 14px/1.5 ui-monospace, "DejaVu Sans Mono", monospace; }
        .proof > .above { grid-area: 1 / 1; display: flex; gap: 0 2em; align-items: flex-end; justify-content: center; }
        .proof > .below { grid-area: 2 / 1; border-top: 1px solid; text-align: center; padding: 0 .2em; }
        .proof > .label { grid-area: 2 / 2; font-size: 12px; line-height: 1; margin: -.5em 0 0 .4em; }
        .proof .label i { font-style: normal; font-variant: small-caps; opacity: .7; }
        .proof.stopped > .below { border-top: 3px double; background: var(--lit, #ffe9a0); }
        .proof .input { color: var(--in, #c01c28); }
        .proof .output { color: var(--out, #1a5fb4); }
        .proofs { display: flex; gap: 1em; align-items: flex-end; overflow-x: auto; padding: .8em 0; white-space: pre; }
        .proofs ~ .stop { font-weight: bold; }
        table.rules { border-collapse: collapse; overflow-wrap: normal; }
        .rules th, .rules td { padding: .9em 1em; border-top: 1px solid #8885; text-align: left; vertical-align: bottom; }
        .rules th { white-space: nowrap; }
        .rules .above { flex-wrap: wrap; }
        .rules .differs th { box-shadow: inset 4px 0 #e5a50a; }
        </style>
    '''

    def static StringConcatenationClient draw(ProofTree it, boolean named) {
        if (!rule.present) {
            return '''<div>«FOR piece : judgement»«coloured(piece)»«ENDFOR»</div>'''
        }
        '''<div class="proof«IF failure.present» stopped«ENDIF»"><div class="above">«
            FOR premise : premises»«draw(premise, named)»«ENDFOR»</div><div class="below">«
            FOR piece : judgement»«coloured(piece)»«ENDFOR»</div><div class="label">«
            IF named»<i>«rule.get»</i> «ENDIF»«IF side.present»«side.get»«ENDIF»«
            IF failure.present» <b>✗ stops here</b>«ENDIF»</div></div>'''
    }

    private def static StringConcatenationClient coloured(Piece it) {
        switch mode {
            case INPUT: '''<span class="input">«mathText»</span>'''
            case OUTPUT: '''<span class="output">«mathText»</span>'''
            case PLAIN: '''«mathText»'''
        }
    }
}
