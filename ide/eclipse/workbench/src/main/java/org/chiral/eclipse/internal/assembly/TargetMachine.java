package org.chiral.eclipse.internal.assembly;

import java.util.List;

/** The machine that the workbench is for, in p2's words. */
record TargetMachine(String windowSystem, String system, String processor) {
    /** Maven picks one SWT fragment, whose name ends in these three words. */
    static TargetMachine of(List<Bundle> bundles) {
        return bundles.stream()
                .map(Bundle::name)
                .filter(name -> name.startsWith("org.eclipse.swt."))
                .map(name -> name.split("\\."))
                .filter(words -> words.length == 6)
                .map(words -> new TargetMachine(words[3], words[4], words[5]))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no SWT fragment is among the bundles"));
    }

    String id() {
        return String.join(".", windowSystem, system, processor);
    }

    /** Cocoa takes events on the process's first thread only. */
    List<String> javaOptions() {
        return windowSystem.equals("cocoa") ? List.of("-XstartOnFirstThread") : List.of();
    }
}
