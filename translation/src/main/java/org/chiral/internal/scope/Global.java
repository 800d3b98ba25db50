package org.chiral.internal.scope;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.chiral.core.Name;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Place;
import org.chiral.internal.types.SameSpelling;
import org.chiral.surface.DataType;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/** A {@code def}, an {@code assume}, a constructor or a field, as later items see it under one discipline. */
public final class Global {
    /** How the name was introduced. */
    public enum Kind {
        DEFINITION,
        POSTULATE,
        /** {@code assume x}, which has no type. */
        OPEN,
        /** A constructor or a field. */
        MEMBER,
        /** A recursive definition with no signature, while those that it is defined with are checked. */
        PENDING
    }

    private final Symbol symbol;
    private final Kind kind;
    private final @Nullable SurfaceType type;
    private final @Nullable Span declaration;
    private final Annotation annotation;
    private final Name name;
    private @Nullable MadeUpTypes madeUp;
    private final Map<Global, SurfaceType> demands;
    private DataType.@Nullable Member member;
    private String key;

    /**
     * Makes the global, and its core name.
     *
     * @param type null for an open variable, and where the item is rejected and gives no type
     * @param declaration where the type is declared; null if the checker found it
     * @param signature the annotation at the declaration, if that is one
     */
    public Global(
            Symbol symbol,
            Kind kind,
            @Nullable SurfaceType type,
            @Nullable Span declaration,
            @Nullable TypeExpr signature) {
        this(symbol, kind, type, declaration, signature, Map.of());
    }

    /** For a definition that makes demands of open variables. */
    public Global(
            Symbol symbol,
            Kind kind,
            @Nullable SurfaceType type,
            @Nullable Span declaration,
            @Nullable TypeExpr signature,
            Map<Global, SurfaceType> demands) {
        this.demands = demands.isEmpty() ? Map.of() : demands;
        this.symbol = symbol;
        this.key = symbol.name();
        this.kind = kind;
        this.type = type == null || type.hasHoles() ? null : type;
        this.declaration = declaration;
        this.annotation = this.type == null
                ? Annotation.HOLE
                : new Annotation(
                        this.type,
                        Objects.requireNonNullElse(declaration, symbol.span()),
                        Optional.ofNullable(signature));
        this.name = Name.written(symbol.name(), Place.of(symbol.span()).carrying(annotation));
    }

    /** A constructor or a field; with no member, one whose declaration has an error. */
    public static Global ofMember(Symbol symbol, boolean isField, DataType.@Nullable Member member) {
        Global global = new Global(symbol, Kind.MEMBER, null, null, null);
        global.member = member;
        global.key = isField ? fieldKey(symbol.name()) : symbol.name();
        return global;
    }

    /** Fields have a namespace of their own, so a scope keeps one under its name as it is used, with the dot. */
    public static String fieldKey(String name) {
        return "." + name;
    }

    /** What a scope keeps it under. */
    public String key() {
        return key;
    }

    public DataType.@Nullable Member member() {
        return member;
    }

    public Symbol symbol() {
        return symbol;
    }

    public Kind kind() {
        return kind;
    }

    public @Nullable SurfaceType type() {
        return type;
    }

    /** Where the type is declared. Only a declared type is carried to sites. */
    public @Nullable Span declaration() {
        return declaration;
    }

    /** Its type and where that comes from, or a hole. */
    public Annotation annotation() {
        return annotation;
    }

    /** The type that it needs of each open variable, directly or not. */
    public Map<Global, SurfaceType> demands() {
        return demands;
    }

    /** For an open variable. */
    public synchronized MadeUpTypes madeUp() {
        madeUp = madeUp == null ? new MadeUpTypes() : madeUp;
        return madeUp;
    }

    /** Its name in the core. */
    public Name name() {
        return name;
    }

    /** Whether an item that uses this one is {@code blocked}. */
    public boolean blocks() {
        return type == null && kind != Kind.OPEN && member == null;
    }

    /** Whether an item that was accepted with the other is accepted, in the same way, with this one. */
    public boolean canReplace(Global other) {
        // Demands name open variables by identity, so none of these stands in for another.
        return this == other
                || (kind == other.kind
                        && kind != Kind.OPEN
                        && kind != Kind.MEMBER
                        && demands.isEmpty()
                        && other.demands.isEmpty()
                        && (declaration == null) == (other.declaration == null)
                        && SameSpelling.test(type, other.type));
    }
}
