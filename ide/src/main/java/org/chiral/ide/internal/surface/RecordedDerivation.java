package org.chiral.ide.internal.surface;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.core.Checker;
import org.chiral.core.Connective;
import org.chiral.core.Derivation;
import org.chiral.core.Expression;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.chiral.core.Typing;
import org.chiral.core.internal.Subtyping;
import org.chiral.embedding.Place;
import org.chiral.embedding.Strategy;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.sites.KnownType;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** The recorded derivation of one item, looked up by surface term and by binder. */
final class RecordedDerivation {
    private final Translation translation;
    private final Typing typing;
    private final Subtyping subtyping = new Subtyping();
    private final Map<Span, Derivation.Binding> bindings = new HashMap<>();
    private final Map<Span, Symbol> unannotated = new HashMap<>();

    RecordedDerivation(Translation translation) {
        this.translation = translation;
        TermSearch.unannotated(translation.elaboration().item().body())
                .forEach(name -> unannotated.put(name.span(), name));
        this.typing = Checker.derive(translation.judgement(), translation.scoping());
        steps().forEach(step -> step.bindings().forEach(this::index));
    }

    /** Each step comes before its premises. */
    private Stream<Derivation> steps() {
        Deque<Derivation> pending =
                new ArrayDeque<>(wholeBody(typing.derivation().orElseThrow()));
        return Stream.iterate(pending.poll(), Objects::nonNull, step -> {
            step.premises().forEach(pending::push);
            return pending.poll();
        });
    }

    /** By name a signature is an ascription around the body, which is no part of the body's own translation. */
    private List<Derivation> wholeBody(Derivation root) {
        return root.subject() instanceof Pattern
                        && translation.elaboration().item() instanceof Item.Definition definition
                        && definition.signature() != null
                ? root.premises()
                : List.of(root);
    }

    private void index(Derivation.Binding binding) {
        if (!binding.name().isGenerated() && binding.name().origin() instanceof Place place) {
            bindings.putIfAbsent(place.span(), binding);
        }
    }

    Translation translation() {
        return translation;
    }

    /**
     * A term's translation is the outermost node that comes from its text and is a term of the embedding's polarity. Plumbing
     * is the last resort, as the parts of a scrutinee are placed at the whole.
     */
    Optional<Derivation> step(Term term) {
        Strategy strategy = translation.embedding().strategy();
        return steps().filter(step -> step.subject().origin() instanceof Place place
                        && place.term()
                                .filter(source -> source.span().equals(term.span()))
                                .isPresent()
                        && step.subject() instanceof Expression == (strategy == Strategy.BY_VALUE)
                        && step.type()
                                .filter(type -> type.polarity() == strategy.polarity())
                                .isPresent())
                .min(Comparator.comparing(step -> ((Place) step.subject().origin()).isPlumbing()));
    }

    /** By the span of the name at its binder. */
    Map<Span, Derivation.Binding> bindings() {
        return bindings;
    }

    SurfaceType typeOf(Derivation step) {
        Term term = ((Place) step.subject().origin()).term().orElseThrow();
        return spelt(step.type().orElseThrow(), translation.elaboration().typeOf(term));
    }

    /** A variable that may be copied is a box in System LNL, but has the type of what is inside. */
    SurfaceType typeOf(Derivation.Binding binding) {
        Type type = binding.type();
        Symbol name = binding.name().origin() instanceof Place place ? unannotated.get(place.span()) : null;
        return spelt(
                type.is(Connective.ADJOINT) ? type.part(0) : type,
                name == null ? null : translation.elaboration().typeOf(name));
    }

    /** The core forgets an alias when it instantiates a quantifier. A declared type that says the same still has it. */
    private SurfaceType spelt(Type found, @Nullable KnownType declared) {
        SurfaceType type = translation.readBack(found);
        boolean same = declared != null
                && declared.type() != type
                && !type.hasHoles()
                && !declared.type().hasHoles()
                && subtyping.equivalent(translation.types().translate(declared.type()), found);
        return declared != null && same ? declared.type() : type;
    }
}
