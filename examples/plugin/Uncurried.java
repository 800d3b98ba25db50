import java.util.List;
import org.chiral.Language;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.ByValue;
import org.chiral.embedding.CallByValue;
import org.chiral.embedding.Core;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Need;
import org.chiral.embedding.Translator;
import org.chiral.surface.Former;
import org.chiral.surface.Term;

/** Call by value, where a function is a continuation that takes a pair: {@code ⟦A -> B⟧ = ↓¬(A ⊗ ∼↑B)}. */
public final class Uncurried extends CallByValue {
    @Override
    public String name() {
        return "uncurried";
    }

    @Override
    public String title() {
        return "uncurried";
    }

    @Override
    public Type type(Language language, Former former, List<Type> parts) {
        return former == Former.FUNCTION
                ? Type.shift(Type.negation(Type.tensor(parts.get(0), Type.negation(Type.shift(parts.get(1))))))
                : super.type(language, former, parts);
    }

    @Override
    public Translator translator(ItemContext context) {
        return new ByValue(context) {
            /** <code>⟦\x. t⟧ = ↓comatch { ⟨p | match { ⟨x, k⟩ ⇒ ⟨k | match { ∼r ⇒ ⟨r | return t⟩ }⟩ }⟩ ⇒ ¬p }</code>. */
            @Override
            public Expression lambda(Term.Lambda term) {
                Core in = Core.within(term);
                Name p = in.fresh("p");
                Name k = in.fresh("k");
                Name r = in.fresh("r");
                Core.Bound x = bind(term.parameter(), () -> in.cut(r, returning(term.body(), Need.BODY)));
                Pattern result = new Pattern.Negation(in.place(), strategy().polarity(), r, x.body());
                return Core.of(term).down(in.comatchNot(p, in.cut(p, in.matchPair(x.name(), k, in.cut(k, result)))));
            }

            /** <code>⟦t u⟧ = μ⁺a. ⟨t | match { ↓(f :: ¬(A ⊗ ∼↑B)) ⇒ ⟨¬⟨u, ∼↑a⟩ | f⟩ }⟩</code>. */
            @Override
            public Expression application(Term.Application term) {
                Core in = Core.within(term);
                Annotation type = context.site(term.function(), Need.HEAD).shaped(Former.FUNCTION);
                return force(term, term.function(), type, result -> {
                    Expression continuation = new Expression.Negation(in.place(), strategy().polarity(), result);
                    return in.not(in.pair(term.argument().accept(this), continuation));
                });
            }
        };
    }
}
