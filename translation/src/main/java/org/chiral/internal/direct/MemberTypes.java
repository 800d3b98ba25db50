package org.chiral.internal.direct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.chiral.embedding.Annotation;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.DataType;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** {@code F[A…]}: the types of a constructor's fields, or of an object's field, at the arguments of their type. */
final class MemberTypes {
    private record Use(DataType.Member member, List<SurfaceType> arguments) {}

    private final Substitutions substitutions;

    /** So that every cell of a long list has the same type, and not a copy. */
    private final Map<Use, List<Annotation>> known = new HashMap<>();

    MemberTypes(Substitutions substitutions) {
        this.substitutions = substitutions;
    }

    static DataType.Member member(Term.MemberName name) {
        return Objects.requireNonNull(name.member());
    }

    /** The type itself if it is the declared one; otherwise that over holes. */
    static Annotation shaped(Annotation type, DataType owner) {
        return type.type().declaration() == owner
                ? type
                : Annotation.fixed(SurfaceType.declared(
                        owner, Collections.nCopies(owner.parameters().size(), SurfaceType.HOLE)));
    }

    List<Annotation> of(Term.MemberName name, Annotation whole) {
        return of(member(name), whole);
    }

    List<Annotation> of(DataType.Member member, Annotation whole) {
        return known.computeIfAbsent(new Use(member, whole.type().parts()), this::instantiate);
    }

    private List<Annotation> instantiate(Use use) {
        Map<Symbol, SurfaceType> images = new HashMap<>();
        for (int i = 0; i < use.arguments.size(); i++) {
            images.put(use.member.owner().parameters().get(i), use.arguments.get(i));
        }
        List<Annotation> types = new ArrayList<>();
        for (SurfaceType field : use.member.types()) {
            types.add(new Annotation(
                    substitutions.apply(field, images),
                    use.member.written().get(types.size()).span(),
                    Optional.empty()));
        }
        return types;
    }
}
