package org.chiral.report.internal.html

import java.io.PrintWriter
import java.util.List
import org.chiral.report.internal.markup.PlainText
import org.chiral.report.internal.markup.TemplateWriter
import org.chiral.report.internal.rules.ItemProof
import org.chiral.report.internal.rules.ProofPart
import org.eclipse.xtend2.lib.StringConcatenationClient

/** Derivations in the derived rules, as proof trees. */
class ProofHtml {
    /** In characters. */
    static val WIDTH = 140

    def static void write(PlainText title, List<ItemProof> proofs, PrintWriter out) {
        HtmlPage.write(title, out, body(proofs))
    }

    /** For a page of the caller's own. It brings its style with it. */
    def static void fragment(List<ItemProof> proofs, PrintWriter out) {
        TemplateWriter.html(out, body(proofs))
    }

    private def static StringConcatenationClient body(List<ItemProof> proofs) '''
        «ProofTreeHtml.style»
        «FOR proof : proofs»
            <h2>«proof.heading»</h2>
            «FOR part : ProofPart.of(proof.tree, WIDTH)»
                <div class="proofs">«IF part.name.present»<b>«part.name.get» =</b>«ENDIF»«ProofTreeHtml.draw(part.tree, true)»</div>
                «FOR failure : part.failures»
                    <p class="stop">✗ «failure»</p>
                «ENDFOR»
            «ENDFOR»
        «ENDFOR»
    '''
}
