package org.chiral.playground.internal.teavm;

import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** The changes that are made to compiled classes on their way to JavaScript. */
public final class BrowserPlugin implements TeaVMPlugin {
    @Override
    public void install(TeaVMHost host) {
        host.add(new UnusedEmf());
        host.add(new OneThread());
        host.add(new RedirectedCalls());
    }
}
