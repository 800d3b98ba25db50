package org.chiral.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a {@code data} or {@code codata} item declares. Two are the same type only if they are the same object. */
public final class DataType {
    /** A constructor of a {@code data} type, or a field of a {@code codata} type. */
    public static final class Member {
        private final DataType owner;
        private final Symbol symbol;
        private final int index;
        private final List<TypeExpr> written;
        private volatile List<SurfaceType> types = List.of();

        private Member(DataType owner, Item.Data.Member declared, int index) {
            this.owner = owner;
            this.symbol = declared.name();
            this.index = index;
            this.written = declared.types();
        }

        public DataType owner() {
            return owner;
        }

        public Symbol symbol() {
            return symbol;
        }

        /** Its place in the declaration. */
        public int index() {
            return index;
        }

        /** The types of a constructor's fields, or the one type of a field, over the owner's parameters. */
        public List<SurfaceType> types() {
            return types;
        }

        /** Those types, as they are written. */
        public List<TypeExpr> written() {
            return written;
        }

        @Override
        public String toString() {
            return symbol.name();
        }
    }

    private final Item.Data item;
    private final List<Member> members;
    private final SurfaceType generic;

    /** Its members have no types until {@link #define}, so that those can mention it. */
    public DataType(Item.Data item) {
        this.item = item;
        List<Member> made = new ArrayList<>();
        for (Item.Data.Member member : item.members()) {
            made.add(new Member(this, member, made.size()));
        }
        this.members = List.copyOf(made);
        this.generic = SurfaceType.declared(
                this, item.parameters().stream().map(SurfaceType::atom).toList());
    }

    /** Gives each written type its meaning. */
    public void define(Function<TypeExpr, SurfaceType> meaning) {
        members.forEach(
                member -> member.types = member.written.stream().map(meaning).toList());
    }

    public Symbol symbol() {
        return item.name();
    }

    public boolean isCodata() {
        return item.codata();
    }

    public List<Symbol> parameters() {
        return item.parameters();
    }

    public List<Member> members() {
        return members;
    }

    /** The type at its own parameters. */
    public SurfaceType generic() {
        return generic;
    }

    @Override
    public String toString() {
        return symbol().name();
    }
}
