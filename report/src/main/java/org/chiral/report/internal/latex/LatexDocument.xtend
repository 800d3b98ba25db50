package org.chiral.report.internal.latex

import java.io.PrintWriter
import org.chiral.report.internal.markup.TemplateWriter
import org.eclipse.xtend2.lib.StringConcatenationClient

/** The frame of every document for plain pdflatex. Text becomes a formula, so it belongs in math mode. */
package class LatexDocument {
    def static void write(PrintWriter out, StringConcatenationClient body) {
        write(out, '''''', body)
    }

    def static void write(PrintWriter out, StringConcatenationClient preamble, StringConcatenationClient body) {
        TemplateWriter.latex(out, '''
            \documentclass{article}
            \usepackage{amssymb,color,graphicx}
            \newcommand\inputs[1]{{\color{red}#1}}
            \newcommand\outputs[1]{{\color{blue}#1}}
            \newcommand\parr{\mathbin{\rotatebox[origin=c]{180}{\&}}}
            \newsavebox\row
            \newcommand\fit[1]{\sbox\row{$\displaystyle #1$}\noindent
              \ifdim\wd\row>\linewidth\resizebox{\linewidth}{!}{\usebox\row}\else\usebox\row\fi\par\medskip}
            \setlength\textwidth{18cm}\setlength\oddsidemargin{-1cm}
            «preamble»
            \begin{document}
            «body»
            \end{document}
        ''')
    }
}
