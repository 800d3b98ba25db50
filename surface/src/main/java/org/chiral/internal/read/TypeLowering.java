package org.chiral.internal.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.dsl.lambda.BangType;
import org.chiral.dsl.lambda.BoolType;
import org.chiral.dsl.lambda.CodataItem;
import org.chiral.dsl.lambda.DataItem;
import org.chiral.dsl.lambda.ForallType;
import org.chiral.dsl.lambda.FunctionType;
import org.chiral.dsl.lambda.GroupType;
import org.chiral.dsl.lambda.IntType;
import org.chiral.dsl.lambda.LamType;
import org.chiral.dsl.lambda.Name;
import org.chiral.dsl.lambda.NamedType;
import org.chiral.dsl.lambda.ProductType;
import org.chiral.dsl.lambda.SumType;
import org.chiral.dsl.lambda.TypeName;
import org.chiral.dsl.lambda.UnitType;
import org.chiral.dsl.lambda.VoidType;
import org.chiral.dsl.lambda.WithType;
import org.chiral.dsl.lambda.util.LambdaSwitch;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** From the EMF model of a type to a {@link TypeExpr}. It also gives each binder of the item its symbol. */
final class TypeLowering extends LambdaSwitch<TypeExpr> {
    private final ParsedItem item;
    private final Map<EObject, Symbol> symbols = new IdentityHashMap<>(4);

    private final @Nullable TypeName declared;

    TypeLowering(ParsedItem item) {
        this.item = item;
        this.declared = item.model() instanceof DataItem data
                ? data.getBinder()
                : item.model() instanceof CodataItem codata ? codata.getBinder() : null;
    }

    Symbol symbol(EObject binder) {
        return symbols.computeIfAbsent(
                binder,
                name -> new Symbol(name instanceof Name value ? value.getName() : item.name(name), item.span(name)));
    }

    List<Symbol> symbols(List<TypeName> binders) {
        List<Symbol> all = new ArrayList<>(binders.size());
        for (TypeName binder : binders) {
            all.add(symbol(binder));
        }
        return List.copyOf(all);
    }

    List<TypeExpr> all(List<LamType> types) {
        List<TypeExpr> all = new ArrayList<>(types.size());
        for (LamType type : types) {
            all.add(doSwitch(type));
        }
        return List.copyOf(all);
    }

    @Nullable
    TypeExpr optional(@Nullable LamType type) {
        return type == null ? null : doSwitch(type);
    }

    @Override
    public TypeExpr caseNamedType(NamedType type) {
        // A declaration's uses of its own name are looked up as those of later items are.
        boolean global = type.getTarget() == null || type.getTarget() == declared;
        Symbol symbol = global ? null : symbol(type.getTarget());
        return new TypeExpr.Named(
                item.span(type), symbol == null ? item.name(type) : symbol.name(), symbol, all(type.getArguments()));
    }

    @Override
    public TypeExpr caseForallType(ForallType type) {
        TypeExpr body = doSwitch(type.getBody());
        Span whole = item.span(type);
        for (int i = type.getBinders().size() - 1; i >= 0; i--) {
            Symbol variable = symbol(type.getBinders().get(i));
            body = new TypeExpr.Forall(i == 0 ? whole : between(variable.span(), whole), variable, body);
        }
        return body;
    }

    /** From the start of one span to the end of another. */
    static Span between(Span first, Span last) {
        return new Span(first.passage(), first.start(), last.end());
    }

    @Override
    public TypeExpr caseGroupType(GroupType type) {
        return doSwitch(type.getType());
    }

    @Override
    public TypeExpr caseBoolType(BoolType type) {
        return new TypeExpr.Bool(item.span(type));
    }

    @Override
    public TypeExpr caseIntType(IntType type) {
        return new TypeExpr.Compound(item.span(type), Former.INT, List.of());
    }

    @Override
    public TypeExpr caseUnitType(UnitType type) {
        return new TypeExpr.Compound(item.span(type), Former.UNIT, List.of());
    }

    @Override
    public TypeExpr caseVoidType(VoidType type) {
        return new TypeExpr.Compound(item.span(type), Former.VOID, List.of());
    }

    @Override
    public TypeExpr caseBangType(BangType type) {
        return new TypeExpr.Compound(item.span(type), Former.BANG, List.of(doSwitch(type.getBody())));
    }

    @Override
    public TypeExpr caseFunctionType(FunctionType type) {
        return new TypeExpr.Compound(
                item.span(type), Former.FUNCTION, List.of(doSwitch(type.getLeft()), doSwitch(type.getRight())));
    }

    @Override
    public TypeExpr caseSumType(SumType type) {
        return new TypeExpr.Compound(
                item.span(type), Former.SUM, List.of(doSwitch(type.getLeft()), doSwitch(type.getRight())));
    }

    @Override
    public TypeExpr caseProductType(ProductType type) {
        return new TypeExpr.Compound(
                item.span(type), Former.PRODUCT, List.of(doSwitch(type.getLeft()), doSwitch(type.getRight())));
    }

    @Override
    public TypeExpr caseWithType(WithType type) {
        return new TypeExpr.Compound(
                item.span(type), Former.WITH, List.of(doSwitch(type.getLeft()), doSwitch(type.getRight())));
    }
}
