package org.chiral.ide.internal.api;

import java.util.List;

/**
 * One item under some embeddings. A {@code .sysl} judgement has the one column {@code core}.
 *
 * @param difference a sentence on how the columns differ; empty if they agree
 * @param embeddings the names of all that could be compared
 */
public record Comparison(String item, Extent extent, List<Column> columns, String difference, List<String> embeddings) {
    /**
     * What one discipline makes of the item.
     *
     * @param name its name: {@code cbv}
     * @param discipline its title: {@code by value}
     * @param verdict as reports spell it: {@code needs-annotation}
     * @param type empty if none is known
     * @param core the translation, laid out on about 60 columns; empty if there is none
     */
    public record Column(
            String name,
            String discipline,
            String verdict,
            String type,
            String core,
            List<Link> links,
            List<Site> sites) {}

    /** A stretch of a column's core text, and the source term that it comes from. Links may nest. */
    public record Link(Extent core, Extent source) {}

    /**
     * A place where the discipline needs a type.
     *
     * @param status {@code written}, {@code carried}, {@code inferred} or {@code missing}
     * @param type empty if it is missing
     */
    public record Site(Extent extent, String wanted, String status, String type) {}
}
