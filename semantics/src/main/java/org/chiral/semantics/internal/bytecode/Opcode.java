package org.chiral.semantics.internal.bytecode;

/** The instructions that are used (JVMS 6.5). */
enum Opcode {
    ACONST_NULL(1),
    SIPUSH(17),
    LDC_W(19),
    ALOAD(25),
    AALOAD(50),
    ASTORE(58),
    AASTORE(83),
    DUP(89),
    LADD(97),
    I2L(133),
    IFEQ(153),
    IFNE(154),
    IFLT(155),
    IFGE(156),
    IFGT(157),
    IFLE(158),
    TABLESWITCH(170),
    ARETURN(176),
    RETURN(177),
    GETSTATIC(178),
    PUTSTATIC(179),
    GETFIELD(180),
    PUTFIELD(181),
    INVOKEVIRTUAL(182),
    INVOKESPECIAL(183),
    INVOKESTATIC(184),
    NEW(187),
    ANEWARRAY(189),
    CHECKCAST(192);

    final int code;

    Opcode(int code) {
        this.code = code;
    }
}
