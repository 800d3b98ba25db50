package org.chiral;

/** The core system that a {@code .lam} program is embedded into. A {@code .llam} program always goes to LNL. */
public enum Target {
    /** Polarised System L with cartesian scoping. */
    L,
    /** System LNL. */
    LNL
}
