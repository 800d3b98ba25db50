package org.chiral.cli.internal.playground;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteServerTest {
    @Test
    void itServesTheSiteAndNothingElseOnTheLoopbackAddress(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("beside.txt"), "not of the site");
        new StaticSite(Map.of("index.html", "λ".getBytes(StandardCharsets.UTF_8), "main.js", new byte[1]))
                .write(folder.resolve("site"));

        try (SiteServer server = new SiteServer(StaticSite.read(folder.resolve("site")), 0)) {
            assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
            assertThat(request(server, "GET", "").getInputStream().readAllBytes())
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo("λ");
            assertThat(request(server, "GET", "main.js").getContentType()).isEqualTo("text/javascript; charset=utf-8");
            assertThat(request(server, "GET", "..%2Fbeside.txt").getResponseCode())
                    .isEqualTo(404);
            assertThat(request(server, "DELETE", "main.js").getResponseCode()).isEqualTo(405);
        }
    }

    private static HttpURLConnection request(SiteServer server, String method, String path) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) server.address().resolve(path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestMethod(method);
        return connection;
    }
}
