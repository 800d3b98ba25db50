package org.chiral.internal.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.core.Atom;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.dsl.emb.UnsignedVariable;
import org.chiral.dsl.sysl.NamedType;
import org.chiral.dsl.sysl.SyslType;
import org.chiral.dsl.sysl.TypeVariable;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.internal.Finding;
import org.chiral.internal.read.ParsedItem;
import org.chiral.internal.sysl.CoreMessages;
import org.chiral.internal.sysl.TypeReader;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/** Reads the types on the right of one equation, where a name of the left side or of a clause stands for a translation. */
final class EquationTypes extends TypeReader {
    private final Polarity polarity;
    private final Map<String, Atom> named = new LinkedHashMap<>();
    private final Map<Atom, TypeTemplate> meanings = new HashMap<>();
    private UnaryOperator<String> advice = name -> "a type on the right is built from the names on the left";

    /** While a {@code where} is read, an unknown name is a new one. */
    private @Nullable Map<Atom, NamedType> introduced;

    EquationTypes(ParsedItem item, Polarity polarity) {
        super(item, Map.of(), null);
        this.polarity = polarity;
    }

    /** What to say about a name that is not known. */
    void advise(UnaryOperator<String> note) {
        advice = note;
    }

    Map<Atom, TypeTemplate> meanings() {
        return meanings;
    }

    /** Lets a word stand for a schema. False if it stands for another already. */
    boolean name(String word, SurfaceType schema) {
        return name(word, schema, polarity);
    }

    /** The same, for what is no translation, and so has a polarity of its own. */
    boolean name(String word, SurfaceType schema, Polarity own) {
        TypeTemplate meaning = new TypeTemplate.Translated(schema, List.of(), own);
        Atom atom = named.computeIfAbsent(word, unused -> new Atom(word, own));
        return meanings.computeIfAbsent(atom, unused -> meaning).equals(meaning);
    }

    @Nullable
    TypeTemplate meaning(String word) {
        return meanings.get(named.get(word));
    }

    TypeTemplate template(Type type) {
        return TypeEquations.template(type, meanings);
    }

    /** Reads the pattern of a {@code where}. Each new name in it stands for the part of the whole at its place. */
    TypeTemplate pattern(SyslType written, TypeTemplate.Translated whole) {
        Map<Atom, NamedType> fresh = new HashMap<>();
        introduced = fresh;
        Type pattern = read(written, whole.polarity());
        introduced = null;
        locate(pattern, whole.schema(), whole.path());
        fresh.forEach((atom, at) -> {
            if (!meanings.containsKey(atom)) {
                findings()
                        .add(Finding.error(
                                Code.UNSUPPORTED, item().span(at), "a `where` cannot name a part under a quantifier"));
            }
        });
        return template(pattern);
    }

    private void locate(Type pattern, SurfaceType schema, List<Integer> path) {
        if (pattern instanceof Atom atom) {
            meanings.putIfAbsent(atom, new TypeTemplate.Translated(schema, path, atom.polarity()));
        }
        for (int i = 0; i < pattern.parts().size() && !(pattern instanceof Quantified); i++) {
            locate(
                    pattern.part(i),
                    schema,
                    Stream.concat(path.stream(), Stream.of(i)).toList());
        }
    }

    /** A quantifier binds the surface's own variable, if it has that name. */
    @Override
    protected Atom fresh(TypeVariable variable) {
        String word = variable.getBinder().getName();
        boolean unsigned = variable instanceof UnsignedVariable;
        if (meaning(word) instanceof TypeTemplate.Translated translated && translated.schema() == Schema.VARIABLE) {
            if (!unsigned && polarity(variable.isNegative()) != polarity) {
                findings()
                        .add(Finding.error(
                                Code.POLARITY,
                                item().span(variable),
                                "`" + word + "` is a surface type variable, so it is " + CoreMessages.word(polarity)
                                        + " like every translated type"));
            }
            return Objects.requireNonNull(named.get(word));
        }
        return unsigned ? new Atom(word, polarity) : super.fresh(variable);
    }

    @Override
    protected Type free(NamedType use, @Nullable Polarity needed) {
        String word = item().name(use);
        Atom atom = named.get(word);
        if (atom == null && introduced != null) {
            atom = new Atom(word, needed == null ? polarity : needed);
            named.put(word, atom);
            introduced.put(atom, use);
        }
        if (atom == null) {
            findings()
                    .add(Finding.error(Code.UNBOUND, item().span(use), "the type `" + word + "` is not known here")
                            .noting(advice.apply(word)));
        }
        return atom == null ? Type.hole(needed == null ? polarity : needed) : atom;
    }
}
