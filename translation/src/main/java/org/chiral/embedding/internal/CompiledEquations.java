package org.chiral.embedding.internal;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Connective;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.internal.CoreForm;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Need;
import org.chiral.embedding.internal.Template.Owner;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;

/**
 * The built-in embeddings. Their equations are in {@code cbv.emb} and {@code cbn.emb}. The build reads and checks those, and
 * stores each section in this class's format, since loading one more grammar would slow every start.
 */
public final class CompiledEquations {
    public static final CompiledEquations BY_VALUE = new CompiledEquations("cbv");
    public static final CompiledEquations BY_NAME = new CompiledEquations("cbn");

    private final String name;
    private final Map<Section, EquationSet> sections = new ConcurrentHashMap<>();

    private CompiledEquations(String name) {
        this.name = name;
    }

    /** Beside this class. */
    public static String resource(String embedding, Section section) {
        return embedding + "-" + section.id() + ".equations";
    }

    public EquationSet in(Section section) {
        EquationSet set = sections.get(section);
        if (set == null) {
            String resource = resource(name, section);
            try (InputStream stored = CompiledEquations.class.getResourceAsStream(resource)) {
                byte[] bytes = Objects.requireNonNull(stored, "the build has not made " + resource)
                        .readAllBytes();
                set = new Reader(new DataInputStream(new ByteArrayInputStream(bytes))).set();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            sections.put(section, set);
        }
        return set;
    }

    public Type type(Language language, Former former, List<Type> parts) {
        if (former == Former.FORALL || !Schema.FORMERS.containsKey(former)) {
            throw new IllegalArgumentException(former + " is not an embedding's to translate");
        }
        return in(Section.of(Schema.has(language, former) ? language : Language.LLAM, Target.L))
                .type(former, parts);
    }

    public EquationTranslator translator(ItemContext context, Term.Visitor<? extends Node> plugIn) {
        return new EquationTranslator(context, in(Section.of(context.language(), context.target())), plugIn);
    }

    public static void write(EquationSet set, OutputStream out) throws IOException {
        new Writer(new DataOutputStream(out)).set(set);
    }

    private record Writer(DataOutputStream out) {
        void set(EquationSet set) throws IOException {
            out.writeByte(set.polarity().ordinal());
            out.writeByte(set.types().size());
            for (Map.Entry<Former, TypeTemplate> type : set.types().entrySet()) {
                out.writeByte(type.getKey().ordinal());
                type(type.getValue());
            }
            for (Polarity polarity : Polarity.values()) {
                DeclaredEquation declared =
                        Objects.requireNonNull(set.declared().get(polarity));
                type(declared.whole());
                type(declared.payload());
            }
            out.writeByte(set.terms().size());
            for (Equation equation : set.terms().values()) {
                equation(equation);
            }
            out.writeByte(set.unsupported().size());
            for (Map.Entry<Form, String> form : set.unsupported().entrySet()) {
                out.writeByte(form.getKey().ordinal());
                out.writeUTF(form.getValue());
            }
            EquationSet.Holder holder = Objects.requireNonNull(set.definitions());
            out.writeByte(holder.equation().form().ordinal());
            out.writeBoolean(holder.checked());
            type(holder.type());
        }

        void equation(Equation equation) throws IOException {
            out.writeByte(equation.form().ordinal());
            template(equation.right());
            out.writeByte(equation.locals().size());
            for (Equation.Local local : equation.locals()) {
                out.writeUTF(local.text());
                out.writeByte(local.binder());
                out.writeBoolean(local.annotated());
            }
            out.writeByte(equation.needs().size());
            for (Equation.Wanted wanted : equation.needs()) {
                out.writeByte(wanted.slot());
                out.writeUTF(wanted.need().what());
                out.writeUTF(wanted.need().reason());
            }
            out.writeBoolean(equation.opens());
        }

        void template(Template node) throws IOException {
            if (node.head() instanceof Template.Subterm subterm) {
                out.writeByte(-1);
                out.writeByte(subterm.index());
                numbers(subterm.replaced());
            } else if (node.head() instanceof Template.Numeral numeral) {
                out.writeByte(-2);
                out.writeUTF(Objects.toString(numeral.value(), ""));
            } else if (node.head() instanceof Template.Operation operation) {
                out.writeByte(-3);
                out.writeUTF(Objects.toString(operation.operator(), ""));
            } else {
                out.writeByte(((Template.Plain) node.head()).form().ordinal());
            }
            out.writeByte(node.polarity().ordinal());
            numbers(node.names());
            out.writeBoolean(node.type() != null);
            if (node.type() != null) {
                type(node.type());
            }
            out.writeByte(node.parts().size());
            for (Template part : node.parts()) {
                template(part);
            }
            out.writeByte(node.owner().piece().ordinal());
            out.writeByte(node.owner().index());
        }

        /** The built-in equations bind no type variable of their own. */
        void type(TypeTemplate type) throws IOException {
            if (type instanceof TypeTemplate.Translated translated) {
                out.writeByte(-1);
                out.writeByte(Schema.ALL.indexOf(translated.schema()));
                numbers(translated.path());
                out.writeByte(translated.polarity().ordinal());
            } else if (type instanceof TypeTemplate.Quantifier quantifier) {
                out.writeByte(-2);
                type(quantifier.variable());
                type(quantifier.body());
            } else {
                TypeTemplate.Formed formed = (TypeTemplate.Formed) type;
                out.writeByte(formed.connective().ordinal());
                out.writeByte(formed.polarity().ordinal());
                for (TypeTemplate part : formed.parts()) {
                    type(part);
                }
            }
        }

        void numbers(List<Integer> numbers) throws IOException {
            out.writeByte(numbers.size());
            for (int number : numbers) {
                out.writeByte(number);
            }
        }
    }

    private record Reader(DataInputStream in) {
        EquationSet set() throws IOException {
            Polarity polarity = polarity();
            Map<Former, TypeTemplate> types = new EnumMap<>(Former.class);
            for (int i = in.readByte(); i > 0; i--) {
                types.put(Former.values()[in.readByte()], type());
            }
            Map<Polarity, DeclaredEquation> declared = new EnumMap<>(Polarity.class);
            for (Polarity side : Polarity.values()) {
                declared.put(side, new DeclaredEquation(type(), type()));
            }
            Map<Form, Equation> terms = new EnumMap<>(Form.class);
            for (int i = in.readByte(); i > 0; i--) {
                Equation equation = equation();
                terms.put(equation.form(), equation);
            }
            Map<Form, String> unsupported = new EnumMap<>(Form.class);
            for (int i = in.readByte(); i > 0; i--) {
                unsupported.put(Form.values()[in.readByte()], in.readUTF());
            }
            Equation let = Objects.requireNonNull(terms.get(Form.values()[in.readByte()]));
            EquationSet.Holder holder = new EquationSet.Holder(
                    let, in.readBoolean(), type(), let.right().replacement(0));
            return new EquationSet(polarity, types, declared, terms, unsupported, holder);
        }

        Equation equation() throws IOException {
            Form form = Form.values()[in.readByte()];
            Template right = template();
            List<Equation.Local> locals = new ArrayList<>();
            for (int i = in.readByte(); i > 0; i--) {
                locals.add(new Equation.Local(in.readUTF(), in.readByte(), in.readBoolean()));
            }
            List<Equation.Wanted> needs = new ArrayList<>(0);
            for (int i = in.readByte(); i > 0; i--) {
                needs.add(new Equation.Wanted(in.readByte(), new Need(in.readUTF(), in.readUTF())));
            }
            return new Equation(form, right, locals, needs, in.readBoolean());
        }

        Template template() throws IOException {
            int tag = in.readByte();
            String text = tag < -1 ? in.readUTF() : "";
            Template.Head head = switch (tag) {
                case -1 -> new Template.Subterm(in.readByte(), numbers());
                case -2 -> new Template.Numeral(text.isEmpty() ? null : new BigInteger(text));
                case -3 -> new Template.Operation(text.isEmpty() ? null : Operator.valueOf(text));
                default -> new Template.Plain(CoreForm.values()[tag]);
            };
            Polarity polarity = polarity();
            List<Integer> names = numbers();
            TypeTemplate type = in.readBoolean() ? type() : null;
            List<Template> parts = new ArrayList<>(2);
            for (int i = in.readByte(); i > 0; i--) {
                parts.add(template());
            }
            Owner owner = new Owner(Owner.Piece.values()[in.readByte()], in.readByte());
            return new Template(head, polarity, names, type, parts, owner, Span.NONE);
        }

        TypeTemplate type() throws IOException {
            int tag = in.readByte();
            if (tag < 0) {
                return tag == -1
                        ? new TypeTemplate.Translated(Schema.ALL.get(in.readByte()), numbers(), polarity())
                        : new TypeTemplate.Quantifier(type(), type());
            }
            Connective connective = Connective.values()[tag];
            Polarity polarity = polarity();
            List<TypeTemplate> parts = new ArrayList<>(2);
            while (parts.size() < connective.arity()) {
                parts.add(type());
            }
            return new TypeTemplate.Formed(connective, polarity, parts);
        }

        List<Integer> numbers() throws IOException {
            List<Integer> numbers = new ArrayList<>(2);
            for (int i = in.readByte(); i > 0; i--) {
                numbers.add((int) in.readByte());
            }
            return numbers;
        }

        Polarity polarity() throws IOException {
            return Polarity.values()[in.readByte()];
        }
    }
}
