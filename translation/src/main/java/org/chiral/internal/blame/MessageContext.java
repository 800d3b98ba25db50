package org.chiral.internal.blame;

import org.chiral.core.Origin;
import org.chiral.core.Type;
import org.chiral.embedding.Place;
import org.chiral.embedding.Strategy;
import org.chiral.internal.embed.Translation;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;

/** What the messages about one translated item draw on. */
final class MessageContext {
    final Translation translation;
    final TermPositions outline;
    final Wording wording;

    MessageContext(Translation translation) {
        this.translation = translation;
        this.wording = new Wording(
                translation.elaboration().types().scope(),
                translation.elaboration().language());
        this.outline = new TermPositions(translation.elaboration().item());
    }

    /** The place of a core node. One that an embedding left without a place is put on the whole body. */
    Place place(Origin origin) {
        return origin instanceof Place place && place.span() != Span.NONE
                ? place
                : Place.within(translation.elaboration().item().body());
    }

    Span span(Origin origin) {
        return place(origin).span();
    }

    SurfaceType surface(Type type) {
        return translation.readBack(type);
    }

    /** A type, or "a function" and the like if only its head is known. */
    String show(SurfaceType type) {
        return wording.show(type);
    }

    boolean byValue() {
        return translation.embedding().strategy() == Strategy.BY_VALUE;
    }

    /** A line on why this discipline complains here. */
    String because(String reason) {
        return translation.embedding().title() + ", " + reason;
    }
}
