package org.chiral.internal.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiral.surface.SurfaceType;

/** A map over surface types that visits each shared node once, and so keeps their sharing. */
public abstract class TypeMap {
    private final Map<SurfaceType, SurfaceType> done = new HashMap<>();

    /** What one node becomes. A leaf is asked for at each of its occurrences. */
    protected abstract SurfaceType image(SurfaceType type);

    public final SurfaceType apply(SurfaceType type) {
        if (type.parts().isEmpty() && type.alias().isEmpty()) {
            return image(type);
        }
        SurfaceType image = done.get(type);
        if (image == null) {
            image = image(type);
            done.put(type, image);
        }
        return image;
    }

    protected final List<SurfaceType> apply(List<SurfaceType> types) {
        List<SurfaceType> images = new ArrayList<>(types.size());
        for (SurfaceType type : types) {
            images.add(apply(type));
        }
        return images;
    }

    /** The same head and alias, over the images of the parts and of the alias's arguments. */
    protected final SurfaceType descend(SurfaceType type) {
        List<SurfaceType> parts = apply(type.parts());
        SurfaceType image = parts.equals(type.parts()) ? type : type.with(parts);
        SurfaceType.Alias alias = type.alias().orElse(null);
        if (alias == null) {
            return image;
        }
        List<SurfaceType> arguments = apply(alias.arguments());
        return image == type && arguments.equals(alias.arguments())
                ? type
                : image.as(new SurfaceType.Alias(alias.name(), arguments));
    }

    /** The parts of a type, and then the arguments of its alias. */
    public static List<SurfaceType> children(SurfaceType type) {
        return type.alias()
                .map(alias -> Stream.concat(type.parts().stream(), alias.arguments().stream())
                        .toList())
                .orElse(type.parts());
    }
}
