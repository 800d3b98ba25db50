package org.chiral.surface;

import java.util.List;

/** The immediate subterms of each form. */
enum Subterms implements Term.Visitor<List<Term>> {
    INSTANCE;

    @Override
    public List<Term> variable(Term.Variable term) {
        return List.of();
    }

    @Override
    public List<Term> lambda(Term.Lambda term) {
        return List.of(term.body());
    }

    @Override
    public List<Term> application(Term.Application term) {
        return List.of(term.function(), term.argument());
    }

    @Override
    public List<Term> ascription(Term.Ascription term) {
        return List.of(term.term());
    }

    @Override
    public List<Term> unit(Term.Unit term) {
        return List.of();
    }

    @Override
    public List<Term> letUnit(Term.LetUnit term) {
        return List.of(term.bound(), term.body());
    }

    @Override
    public List<Term> pair(Term.Pair term) {
        return List.of(term.left(), term.right());
    }

    @Override
    public List<Term> projection(Term.Projection term) {
        return List.of(term.pair());
    }

    @Override
    public List<Term> letPair(Term.LetPair term) {
        return List.of(term.bound(), term.body());
    }

    @Override
    public List<Term> injection(Term.Injection term) {
        return List.of(term.payload());
    }

    @Override
    public List<Term> caseOf(Term.Case term) {
        return List.of(term.scrutinee(), term.ifLeft(), term.ifRight());
    }

    @Override
    public List<Term> absurd(Term.Absurd term) {
        return List.of(term.scrutinee());
    }

    @Override
    public List<Term> let(Term.Let term) {
        return List.of(term.bound(), term.body());
    }

    @Override
    public List<Term> letRec(Term.LetRec term) {
        return List.of(term.function(), term.body());
    }

    @Override
    public List<Term> truth(Term.Truth term) {
        return List.of();
    }

    @Override
    public List<Term> ifThenElse(Term.If term) {
        return List.of(term.condition(), term.ifTrue(), term.ifFalse());
    }

    @Override
    public List<Term> literal(Term.Literal term) {
        return List.of();
    }

    @Override
    public List<Term> arithmetic(Term.Arithmetic term) {
        return List.of(term.left(), term.right());
    }

    @Override
    public List<Term> print(Term.Print term) {
        return List.of(term.operand());
    }

    @Override
    public List<Term> letcc(Term.Letcc term) {
        return List.of(term.body());
    }

    @Override
    public List<Term> throwTo(Term.Throw term) {
        return List.of(term.thrown());
    }

    @Override
    public List<Term> typeLambda(Term.TypeLambda term) {
        return List.of(term.body());
    }

    @Override
    public List<Term> typeApplication(Term.TypeApplication term) {
        return List.of(term.function());
    }

    @Override
    public List<Term> lazy(Term.Lazy term) {
        return List.of(term.left(), term.right());
    }

    @Override
    public List<Term> bang(Term.Bang term) {
        return List.of(term.body());
    }

    @Override
    public List<Term> letBang(Term.LetBang term) {
        return List.of(term.bound(), term.body());
    }
}
