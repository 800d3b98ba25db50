package org.chiral.semantics.internal.bytecode;

import java.lang.invoke.MethodType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A final class, in the format of Java 5, which needs no stack maps (JVMS 4). All its names are ASCII. */
final class ClassWriter {
    private static final int VERSION = 49;
    private static final int PUBLIC = 0x01;
    private static final int STATIC = 0x08;
    private static final int FINAL = 0x10;

    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int NAME_AND_TYPE = 12;

    private final ClassBytes pool = new ClassBytes();
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<ClassBytes> fields = new ArrayList<>();
    private final List<ClassBytes> methods = new ArrayList<>();
    private final int self;
    private final int parent;

    /** In this package. */
    ClassWriter(String simpleName, Class<?> parent) {
        this.self = type(ClassWriter.class.getPackageName() + "." + simpleName);
        this.parent = type(parent);
    }

    int type(Class<?> type) {
        return type(type.getName());
    }

    private int type(String name) {
        return entry(new ClassBytes().u1(CLASS).u2(text(name.replace('.', '/'))));
    }

    int string(String text) {
        return entry(new ClassBytes().u1(STRING).u2(text(text)));
    }

    int field(Class<?> owner, String name, Class<?> type) {
        return member(FIELD, type(owner), name, type.descriptorString());
    }

    int method(Class<?> owner, String name, MethodType type) {
        return member(METHOD, type(owner), name, type.toMethodDescriptorString());
    }

    /** Declares a static final field, and gives the reference to it. */
    int declareConstant(Class<?> type) {
        String name = "constant" + fields.size();
        fields.add(new ClassBytes()
                .u2(STATIC | FINAL)
                .u2(text(name))
                .u2(text(type.descriptorString()))
                .u2(0));
        return member(FIELD, self, name, type.descriptorString());
    }

    void declareMethod(String name, MethodType type, int stack, int locals, ClassBytes code) {
        // No handlers, and no attributes.
        ClassBytes body = new ClassBytes()
                .u2(stack)
                .u2(locals)
                .u4(code.size())
                .append(code)
                .u2(0)
                .u2(0);
        methods.add(new ClassBytes()
                .u2(name.equals("<clinit>") ? STATIC : PUBLIC)
                .u2(text(name))
                .u2(text(type.toMethodDescriptorString()))
                .u2(1)
                .u2(text("Code"))
                .u4(body.size())
                .append(body));
    }

    byte[] bytes() {
        ClassBytes file = new ClassBytes()
                .u4(0xCAFEBABE)
                .u4(VERSION)
                .u2(indices.size() + 1)
                .append(pool);
        file.u2(PUBLIC | FINAL).u2(self).u2(parent).u2(0);
        for (List<ClassBytes> members : List.of(fields, methods)) {
            file.u2(members.size());
            members.forEach(file::append);
        }
        return file.u2(0).toByteArray();
    }

    private int member(int kind, int owner, String name, String descriptor) {
        int signature = entry(new ClassBytes().u1(NAME_AND_TYPE).u2(text(name)).u2(text(descriptor)));
        return entry(new ClassBytes().u1(kind).u2(owner).u2(signature));
    }

    private int text(String text) {
        ClassBytes entry = new ClassBytes().u1(UTF8).u2(text.length());
        entry.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
        return entry(entry);
    }

    private int entry(ClassBytes entry) {
        Integer known = indices.putIfAbsent(entry.toString(StandardCharsets.ISO_8859_1), indices.size() + 1);
        if (known != null) {
            return known;
        }
        pool.append(entry);
        return indices.size();
    }
}
