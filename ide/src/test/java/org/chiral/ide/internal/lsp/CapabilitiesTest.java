package org.chiral.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A client gets only the forms that it has asked for. {@link RequestsTest} has one that asks for them all. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CapabilitiesTest {
    private static final String URI = "untitled:1";
    private static final String FILE = "'textDocument':{'uri':'" + URI + "'}";
    private static final String FIXES = "'id':2,'method':'textDocument/codeAction','params':{" + FILE
            + ",'range':{'start':{'line':0,'character':6},'end':{'line':0,'character':8}},"
            + "'context':{'diagnostics':[],'only':['quickfix']}}";
    private static final String HOVER =
            "'id':3,'method':'textDocument/hover','params':{" + FILE + ",'position':{'line':0,'character':4}}";

    @Test
    void aClientThatAsksForNothingGetsThePlainForms() throws Exception {
        try (Wire wire = new Wire()) {
            assertThat(wire.initialize("{}")).contains("'codeActionProvider':false");
            wire.open(URI, "def n : Int = true type T eval 1");

            assertThat(wire.receive())
                    .contains("\\nline 1, column 9: this asks for Int")
                    .doesNotContain("relatedInformation");
            assertThat(wire.ask("'id':2,'method':'textDocument/documentSymbol','params':{" + FILE + "}"))
                    .contains("'name':'T','kind':5,'location':{'uri':'" + URI, "'name':'eval 1','kind':13,")
                    .doesNotContain("selectionRange");
            assertThat(wire.ask(HOVER)).contains("'kind':'plaintext'").doesNotContain("**");
            assertThat(wire.ask("'id':4,'method':'textDocument/completion','params':{" + FILE
                            + ",'position':{'line':0,'character':31}}"))
                    .contains("'kind':")
                    .doesNotContainPattern("'kind':(19|2\\d)");

            wire.ask(Wire.change(URI, "def n :: Int = 1"));
            assertThat(wire.ask(FIXES)).contains("'result':[]");
        }
    }

    @Test
    void hoverTakesTheFormatThatTheClientPrefers() throws Exception {
        try (Wire wire = Wire.initialized("{'textDocument':{'hover':{'contentFormat':['plaintext','markdown']}}}")) {
            wire.open(URI, "def n = 1");
            wire.send(HOVER);
            assertThat(wire.await("'id':3")).contains("'kind':'plaintext'");
        }
    }

    @Test
    void withoutLiteralsAFixIsACommandThatFitsOneVersion() throws Exception {
        try (Wire wire = new Wire()) {
            assertThat(wire.initialize("{'workspace':{'applyEdit':true}}"))
                    .contains("'codeActionProvider':true", "'commands':['chiral.applyFix']");
            wire.open(URI, "def n :: Int = 1");
            wire.await("publishDiagnostics");

            String fixes = wire.ask(FIXES);
            assertThat(fixes).doesNotContain("'kind'");
            String command = fixes.substring(fixes.indexOf("[{") + 1, fixes.lastIndexOf(']'));
            String execute = "'id':3,'method':'workspace/executeCommand','params':" + command;
            String edit = wire.ask(execute);
            assertThat(edit).contains("workspace/applyEdit", "'changes':{'" + URI + "':[{", "'newText':':'");
            assertThat(wire.ask(edit.replaceAll(".*('id':[^,]+).*", "$1") + ",'result':{'applied':true}"))
                    .contains("'id':3,'result'");

            wire.ask(Wire.change(URI, "def n : Int = 1"));
            assertThat(wire.ask(execute)).contains("'code':-32801");
            assertThat(wire.ask(execute.replace("chiral.applyFix", "other"))).contains("'code':-32602");
            assertThat(wire.log()).isEmpty();
        }
    }
}
