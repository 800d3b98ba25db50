package org.chiral.core.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.TypeError;
import org.jspecify.annotations.Nullable;

/**
 * The linear names of one context that a term uses, and whether it can absorb more. This stands for every scoped
 * context that a search over covers would accept for the term: exactly these names, or any superset if it absorbs.
 *
 * <p>Combining two usages consumes both, and moves the smaller into the larger.
 */
final class Usage {
    /** One binding of a linear name. After its first error it is left alone: one fault, one error. */
    static final class Resource {
        final Name name;
        final boolean checked;
        private boolean faulty;

        Resource(Name name, boolean checked) {
            this.name = name;
            this.checked = checked;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        void report(TypeError error, Log log) {
            if (!faulty) {
                faulty = true;
                log.report(error);
            }
        }
    }

    private final Map<Resource, Origin> used = new LinkedHashMap<>();
    private boolean absorbs;

    Usage(boolean absorbs) {
        this.absorbs = absorbs;
    }

    void use(Resource resource, Origin at) {
        used.put(resource, at);
    }

    /** A linear thinning is the identity: the bound name must be used, or absorbed. */
    void bind(Resource resource, Log log) {
        if (used.remove(resource) == null && !absorbs) {
            resource.report(new TypeError.Dropped(resource.name), log);
        }
    }

    /** A linear cover: each name goes to one side. If either side absorbs, the whole does. */
    static Usage cover(Usage left, Usage right, Log log) {
        Usage larger = left.used.size() >= right.used.size() ? left : right;
        Usage smaller = larger == left ? right : left;
        for (Map.Entry<Resource, Origin> use : smaller.used.entrySet()) {
            Resource resource = use.getKey();
            Origin other = larger.used.putIfAbsent(resource, use.getValue());
            if (other != null) {
                boolean otherIsFirst = other.offset() <= use.getValue().offset();
                Origin earlier = otherIsFirst ? other : use.getValue();
                Origin later = otherIsFirst ? use.getValue() : other;
                resource.report(new TypeError.Copied(later, resource.name, earlier), log);
            }
        }
        larger.absorbs |= smaller.absorbs;
        return larger;
    }

    static Usage cover(List<Usage> parts, Log log) {
        Usage whole = parts.get(0);
        for (Usage part : parts.subList(1, parts.size())) {
            whole = cover(whole, part, log);
        }
        return whole;
    }

    /** Branches share one context: each uses or absorbs what another uses. The whole absorbs if all do. */
    static Usage share(List<Usage> usages, List<? extends Node> branches, Log log) {
        Usage whole = usages.get(0);
        // The first branch that absorbs nothing is blamed for what the branches so far lack.
        int strict = 0;
        for (int i = 1; i < usages.size(); i++) {
            strict = whole.absorbs ? i : strict;
            whole = share(
                    whole,
                    branches.get(strict).origin(),
                    usages.get(i),
                    branches.get(i).origin(),
                    log);
        }
        return whole;
    }

    private static Usage share(Usage left, Origin leftBranch, Usage right, Origin rightBranch, Log log) {
        left.match(right, leftBranch, log);
        right.match(left, rightBranch, log);
        Usage larger = left.used.size() >= right.used.size() ? left : right;
        Usage smaller = larger == left ? right : left;
        smaller.used.forEach(larger.used::putIfAbsent);
        larger.absorbs &= smaller.absorbs;
        return larger;
    }

    private void match(Usage other, Origin branch, Log log) {
        if (absorbs) {
            return;
        }
        // A name that has had its error is not carried further, so it is not compared at every enclosing branch.
        other.used.entrySet().removeIf(use -> {
            Resource resource = use.getKey();
            if (!used.containsKey(resource)) {
                resource.report(new TypeError.UnevenBranches(branch, resource.name, use.getValue()), log);
            }
            return resource.faulty;
        });
    }

    /** A strict promotion has an empty linear context: it uses nothing, and absorbs nothing. */
    void promote(Origin promotion, Log log) {
        used.forEach((resource, at) -> resource.report(new TypeError.Promoted(at, resource.name, promotion), log));
        used.clear();
        absorbs = false;
    }
}
