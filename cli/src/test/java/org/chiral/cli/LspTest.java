package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LspTest {
    @Test
    void servesTheProtocolAndNothingElse() {
        String session = Stream.of(
                        "'id':1,'method':'initialize','params':{'capabilities':{}}",
                        "'id':2,'method':'shutdown'",
                        "'method':'exit'")
                .map(fields -> ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"'))
                .map(json -> "Content-Length: " + json.length() + "\r\n\r\n" + json)
                .collect(Collectors.joining());
        Call call = Call.piping(session, "lsp", "--stdio");
        assertThat(call.out())
                .startsWith("Content-Length: ")
                .contains("\"hoverProvider\":true")
                .endsWith("\"id\":2,\"result\":null}");
        assertThat(call.err()).isEmpty();
        assertThat(call.exit()).isZero();
    }
}
