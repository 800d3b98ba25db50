package org.chiral.report.internal.latex

import java.io.PrintWriter
import java.util.List
import org.chiral.report.internal.rules.ItemProof
import org.chiral.report.internal.rules.ProofPart

/** Derivations in the derived rules, as proof trees. */
class ProofLatex {
    /** In characters. */
    static val WIDTH = 190

    def static void write(List<ItemProof> proofs, PrintWriter out) {
        LatexDocument.write(out, '''
            \usepackage{ebproof}
            \usepackage[margin=15mm,landscape]{geometry}
        ''', '''
            «FOR proof : proofs»
                \section*{\boldmath$«proof.heading»$}
                «FOR part : ProofPart.of(proof.tree, WIDTH)»
                    \fit{«IF part.name.present»«part.name.get» = {}«ENDIF»%
                    «ProofTreeLatex.draw(part.tree, true)»
                    }\bigskip
                    «FOR failure : part.failures»
                        \noindent «failure»\par\medskip
                    «ENDFOR»
                «ENDFOR»
            «ENDFOR»
        ''')
    }
}
