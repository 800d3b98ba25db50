package org.chiral.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chiral.core.Origin.NONE;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.chiral.core.internal.Subtyping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypesTest {
    private static final Polarity PLUS = Polarity.POSITIVE;
    private static final Atom A = new Atom("A", PLUS);
    private static final Atom B = new Atom("B", PLUS);
    private static final Type TOP = Type.top(PLUS);

    private final Subtyping subtyping = new Subtyping();

    @Test
    void theOrderFlipsUnderShiftsOnly() {
        assertThat(subtyping.fits(Type.negation(A), Type.negation(TOP))).isTrue();
        assertThat(subtyping.fits(Type.shift(A), Type.shift(TOP))).isFalse();
        assertThat(subtyping.fits(Type.adjoint(TOP), Type.adjoint(A))).isTrue();
    }

    @Test
    void mergingIsStructuralAndNeverInventsATop() {
        assertThat(subtyping
                        .merge(Type.tensor(A, TOP), Type.tensor(TOP, B))
                        .orElseThrow()
                        .parts())
                .containsExactly(A, B);
        assertThat(subtyping.merge(Type.shift(A), Type.shift(TOP)).orElseThrow().parts())
                .containsExactly(TOP);
        assertThat(subtyping.merge(Type.shift(A), Type.shift(B))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40})
    void anInstanceStaysSharedUnderQuantifiers(int otherAtoms) {
        Type others = Type.INT;
        for (int i = 0; i < otherAtoms; i++) {
            others = Type.tensor(new Atom("C", PLUS), others);
        }
        Type instance = new Quantified(A, doubledUnderQuantifiers(Type.sum(A, others))).instantiate(B);
        assertThat(instance.isEquivalentTo(doubledUnderQuantifiers(Type.sum(B, others))))
                .isTrue();
        assertThat(instance.isEquivalentTo(doubledUnderQuantifiers(Type.sum(A, others))))
                .isFalse();
    }

    @Test
    void aSubstitutionIsSimultaneousAndCapturesNothing() {
        Substitution swap = new Substitution().with(A, B).with(B, A);
        assertThat(swap.apply(Type.tensor(A, B)).parts()).containsExactly(B, A);
        assertThat(swap.apply(new Quantified(B, Type.tensor(A, B)))
                        .isEquivalentTo(new Quantified(A, Type.tensor(B, A))))
                .isTrue();
        assertThatIllegalArgumentException().isThrownBy(() -> swap.with(A, Type.shift(B)));
    }

    private static Type doubledUnderQuantifiers(Type leaf) {
        Type type = leaf;
        for (int i = 0; i < 60; i++) {
            Atom left = new Atom("a", PLUS);
            Atom right = new Atom("b", PLUS);
            type = Type.tensor(
                    new Quantified(left, Type.sum(left, type)), new Quantified(right, Type.sum(right, type)));
        }
        return type;
    }

    @Test
    void sharedGraphsAreNotUnfolded() {
        assertThat(subtyping.fits(doubled(A), doubled(TOP))).isTrue();
        assertThat(subtyping.merge(doubled(TOP), doubled(A)).orElseThrow().isEquivalentTo(doubled(A)))
                .isTrue();
        assertThat(new Quantified(A, doubled(A)).instantiate(B).isEquivalentTo(doubled(B)))
                .isTrue();
    }

    @Test
    void substitutionDoesNotCaptureAndBoundNamesDoNotMatter() {
        Type instance = new Quantified(A, new Quantified(B, Type.tensor(A, B))).instantiate(B);
        assertThat(instance.isEquivalentTo(new Quantified(A, Type.tensor(B, A))))
                .isTrue();
        assertThat(instance.isEquivalentTo(new Quantified(B, Type.tensor(B, B))))
                .isFalse();
    }

    @Test
    void anInstanceSharesWhatDoesNotMentionTheVariable() {
        Type rest = Stream.generate(A::fresh)
                .limit(1_000)
                .<Type>map(atom -> new Quantified(atom, Type.tensor(atom, B)))
                .reduce(Type::tensor)
                .orElseThrow();
        assertThat(new Quantified(A, Type.tensor(A, rest)).instantiate(Type.INT).part(1))
                .isSameAs(rest);
    }

    @Test
    void substitutionReachesIntoATypeWithManyFreeAtoms() {
        Type many =
                Stream.<Type>generate(A::fresh).limit(100).reduce(Type::tensor).orElseThrow();
        Type instance = new Quantified(A, new Quantified(B, Type.tensor(many, Type.tensor(A, B)))).instantiate(B);
        assertThat(instance.isEquivalentTo(new Quantified(A, Type.tensor(many, Type.tensor(B, A)))))
                .isTrue();
    }

    @Test
    void quantifiersNestDeeply() {
        List<Atom> variables = Stream.generate(A::fresh).limit(20_000).toList();
        Type type = Type.unit(PLUS);
        Expression term = new Expression.Unit(NONE, PLUS);
        for (Atom variable : variables) {
            type = Type.tensor(variable, type);
            term = new Expression.Pair(NONE, PLUS, new Expression.Literal(NONE, BigInteger.ONE), term);
        }
        for (Atom variable : variables) {
            type = new Quantified(variable, type);
            term = new Expression.Witness(NONE, PLUS, Type.INT, term);
        }
        assertThat(Checker.check(new Judgement.Check(List.of(), type, NONE, term), Scoping.CARTESIAN)
                        .accepted())
                .isTrue();
    }

    private static Type doubled(Type leaf) {
        return Stream.iterate(leaf, type -> Type.tensor(type, type))
                .skip(200)
                .findFirst()
                .orElseThrow();
    }
}
