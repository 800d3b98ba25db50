package org.chiral.internal.infer;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Term;

/** Copies a term from the leaves up, passing each copy and each binder through a function. */
final class Rewriting implements Term.Visitor<Term> {
    private final BinaryOperator<Term> terms;
    private final UnaryOperator<Binder> binders;

    /** The first function is given the original and its copy. */
    Rewriting(BinaryOperator<Term> terms, UnaryOperator<Binder> binders) {
        this.terms = terms;
        this.binders = binders;
    }

    static Item.WithBody withBody(Item.WithBody item, Term body) {
        return item instanceof Item.Definition definition
                ? new Item.Definition(
                        item.span(), definition.name(), definition.recursive(), definition.signature(), body)
                : new Item.Eval(item.span(), body);
    }

    Term rewrite(Term term) {
        return terms.apply(term, term.accept(this));
    }

    @Override
    public Term variable(Term.Variable term) {
        return term;
    }

    @Override
    public Term lambda(Term.Lambda term) {
        return new Term.Lambda(term.span(), binders.apply(term.parameter()), rewrite(term.body()));
    }

    @Override
    public Term application(Term.Application term) {
        return new Term.Application(term.span(), rewrite(term.function()), rewrite(term.argument()));
    }

    @Override
    public Term ascription(Term.Ascription term) {
        return new Term.Ascription(term.span(), rewrite(term.term()), term.type());
    }

    @Override
    public Term unit(Term.Unit term) {
        return term;
    }

    @Override
    public Term letUnit(Term.LetUnit term) {
        return new Term.LetUnit(term.span(), rewrite(term.bound()), rewrite(term.body()));
    }

    @Override
    public Term pair(Term.Pair term) {
        return new Term.Pair(term.span(), rewrite(term.left()), rewrite(term.right()));
    }

    @Override
    public Term projection(Term.Projection term) {
        return new Term.Projection(term.span(), term.side(), rewrite(term.pair()));
    }

    @Override
    public Term letPair(Term.LetPair term) {
        return new Term.LetPair(
                term.span(),
                binders.apply(term.left()),
                binders.apply(term.right()),
                rewrite(term.bound()),
                rewrite(term.body()));
    }

    @Override
    public Term injection(Term.Injection term) {
        return new Term.Injection(term.span(), term.side(), rewrite(term.payload()));
    }

    @Override
    public Term caseOf(Term.Case term) {
        return new Term.Case(
                term.span(),
                rewrite(term.scrutinee()),
                binders.apply(term.left()),
                rewrite(term.ifLeft()),
                binders.apply(term.right()),
                rewrite(term.ifRight()));
    }

    @Override
    public Term absurd(Term.Absurd term) {
        return new Term.Absurd(term.span(), rewrite(term.scrutinee()));
    }

    @Override
    public Term let(Term.Let term) {
        return new Term.Let(term.span(), binders.apply(term.binder()), rewrite(term.bound()), rewrite(term.body()));
    }

    @Override
    public Term letRec(Term.LetRec term) {
        return new Term.LetRec(
                term.span(), term.name(), term.signature(), rewrite(term.function()), rewrite(term.body()));
    }

    @Override
    public Term truth(Term.Truth term) {
        return term;
    }

    @Override
    public Term ifThenElse(Term.If term) {
        return new Term.If(term.span(), rewrite(term.condition()), rewrite(term.ifTrue()), rewrite(term.ifFalse()));
    }

    @Override
    public Term literal(Term.Literal term) {
        return term;
    }

    @Override
    public Term arithmetic(Term.Arithmetic term) {
        return new Term.Arithmetic(term.span(), term.operator(), rewrite(term.left()), rewrite(term.right()));
    }

    @Override
    public Term print(Term.Print term) {
        return new Term.Print(term.span(), rewrite(term.operand()));
    }

    @Override
    public Term letcc(Term.Letcc term) {
        return new Term.Letcc(term.span(), term.label(), rewrite(term.body()));
    }

    @Override
    public Term throwTo(Term.Throw term) {
        return new Term.Throw(term.span(), term.label(), rewrite(term.thrown()));
    }

    @Override
    public Term typeLambda(Term.TypeLambda term) {
        return new Term.TypeLambda(term.span(), term.variable(), rewrite(term.body()));
    }

    @Override
    public Term typeApplication(Term.TypeApplication term) {
        return new Term.TypeApplication(term.span(), rewrite(term.function()), term.argument());
    }

    @Override
    public Term lazy(Term.Lazy term) {
        return new Term.Lazy(term.span(), rewrite(term.left()), rewrite(term.right()));
    }

    @Override
    public Term bang(Term.Bang term) {
        return new Term.Bang(term.span(), rewrite(term.body()));
    }

    @Override
    public Term letBang(Term.LetBang term) {
        return new Term.LetBang(term.span(), binders.apply(term.binder()), rewrite(term.bound()), rewrite(term.body()));
    }
}
