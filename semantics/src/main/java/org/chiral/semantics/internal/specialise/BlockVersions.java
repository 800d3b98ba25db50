package org.chiral.semantics.internal.specialise;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.semantics.internal.residual.Block;
import org.chiral.semantics.internal.residual.Fetch;
import org.chiral.semantics.internal.residual.Processor;

/**
 * The block of each lambda, for all that its uses so far have had in common. A use that does not fit gets a more general
 * block, which later uses share. Functions that every use agrees on so stay known, and are called directly.
 */
final class BlockVersions {
    /** A block, and the values of its parameters. */
    record Use(Block block, List<Symbolic> arguments) {}

    private record Version(Symbolic.Made closure, Symbolic argument, Block block) {}

    private static final Symbolic ENTERED_WITH = new Symbolic.Unknown(new Fetch.Register(1));
    private static final Fetch FIRST = new Fetch.Register(0);

    private final Map<Cps.Maker, Version> calls = new IdentityHashMap<>();
    private final Map<Cps.Maker, Version> closures = new IdentityHashMap<>();

    /** The arguments go in the registers, or in one cell if they are too many. */
    Use call(Symbolic.Made closure, Symbolic argument) {
        Version version = calls.get(closure.maker);
        Generalisation common = new Generalisation();
        Symbolic.Made callee = common.ofParts(version == null ? closure : version.closure, closure);
        Symbolic given = common.of(version == null ? argument : version.argument, argument);
        if (version == null || common.widened()) {
            int count = common.arguments().size();
            version = new Version(callee, given, new Block(() -> {
                List<Symbolic> parameters = parameters(count, count > Processor.REGISTERS);
                return Specialiser.block(this, filled(callee, parameters), filled(given, parameters));
            }));
            calls.put(closure.maker, version);
        }
        return new Use(version.block, common.arguments());
    }

    /** The block is the head of a closure, and the arguments are its fields. */
    Use closure(Symbolic.Made closure) {
        Version version = closures.get(closure.maker);
        Generalisation common = new Generalisation();
        Symbolic.Made shape = common.ofParts(version == null ? closure : version.closure, closure);
        if (version == null || common.widened()) {
            int count = common.arguments().size();
            version = new Version(shape, ENTERED_WITH, new Block(() -> {
                Symbolic.Made self = filled(shape, parameters(count, true));
                if (!self.isClosed()) {
                    self.allocated = FIRST;
                }
                return Specialiser.block(this, self, ENTERED_WITH);
            }));
            closures.put(closure.maker, version);
        }
        return new Use(version.block, common.arguments());
    }

    private static List<Symbolic> parameters(int count, boolean inCell) {
        List<Symbolic> parameters = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            parameters.add(new Symbolic.Unknown(inCell ? new Fetch.Field(FIRST, i) : new Fetch.Register(i)));
        }
        return parameters;
    }

    private static Symbolic filled(Symbolic shape, List<Symbolic> parameters) {
        if (shape instanceof Symbolic.Parameter parameter) {
            return parameters.get(parameter.index());
        }
        return shape instanceof Symbolic.Made made ? filled(made, parameters) : shape;
    }

    private static Symbolic.Made filled(Symbolic.Made shape, List<Symbolic> parameters) {
        if (shape.isClosed()) {
            return shape;
        }
        Symbolic[] parts = new Symbolic[shape.parts.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = filled(shape.parts[i], parameters);
        }
        return new Symbolic.Made(shape.maker, parts);
    }
}
