package org.chiral.report.internal.latex

import java.io.PrintWriter
import org.chiral.report.internal.rules.RuleTable

/** Derived rules, in a table with a column for each embedding. Each rule can be lifted out as it stands. */
class RulesLatex {
    def static void write(RuleTable it, PrintWriter out) {
        LatexDocument.write(out, '''
            \usepackage{ebproof,longtable}
            \usepackage[margin=15mm«IF columns.size > 2»,landscape«ENDIF»]{geometry}
            \newlength\column\setlength\column{\dimexpr(\textwidth-35mm)/«columns.size»-2\tabcolsep}
        ''', '''
            \section*{\boldmath$«title»$}
            «IF summary.present»«summary.get»«ENDIF»
            \begin{longtable}{p{30mm}*{«columns.size»}{p{\column}}}
            «FOR column : columns» & \boldmath$«column»$«ENDFOR» \\[2ex] \endhead
            «FOR row : rows»
                $«row.name»$«IF row.differs» $\neq$«ENDIF»
                «FOR cell : row.cells»
                    «IF cell.rule.present»
                        & \fit{%
                        «ProofTreeLatex.draw(cell.rule.get, false)»
                        }
                    «ELSE»
                        & \small «cell.absence»
                    «ENDIF»
                «ENDFOR»
                \\[1ex]
            «ENDFOR»
            \end{longtable}
            \begin{itemize}
            «FOR note : notes»
                \item{} «note»
            «ENDFOR»
            \end{itemize}
        ''')
    }
}
