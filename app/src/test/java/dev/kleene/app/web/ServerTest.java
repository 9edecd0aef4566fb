package dev.kleene.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  private static final String LENGTH = "{\"id\":7,\"ask\":\"length\",\"text\":\"é😀\"}";

  private static Server server;
  private static String host;

  @BeforeAll
  static void start() throws IOException {
    server = new Server(0, Server.defaultLimits().withTimeout(Duration.ofMillis(500)));
    host = "Host: " + URI.create(server.address()).getAuthority();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** A bare socket, since the JDK's client will not send another Host. */
  private static Socket send(String line, String headers, String body) throws IOException {
    URI address = URI.create(server.address());
    Socket socket = new Socket(address.getHost(), address.getPort());
    String head = "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n";
    socket
        .getOutputStream()
        .write((head.formatted(line, headers, body.getBytes(UTF_8).length) + body).getBytes(UTF_8));
    return socket;
  }

  private static String reply(Socket socket) throws IOException {
    try (socket) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static String ask(String headers, String body) throws IOException {
    return reply(send("POST /api/ask", headers, body));
  }

  @Test
  void aRequestGetsItsBatchResponse() throws IOException {
    assertThat(ask(host, LENGTH))
        .startsWith("HTTP/1.1 200")
        .endsWith("{\"id\":7,\"answer\":\"2\"}\n");
    assertThat(ask(host, "{")).contains("\"kind\":\"syntax\"");
    assertThat(ask(host, "{\"ask\":\"lint\",\"rules\":[\"a*\",\"a\"]}")).contains("shadowed");
  }

  @Test
  void anAutomatonIsListedWithLettersThatATableReadsBack() throws IOException {
    String regex = "start: p; accept: q; p ε,[,],[ε] q; q [a-z] q";
    String request = "{\"ask\":\"draw\",\"regex\":\"" + regex + "\"}";
    assertThat(reply(send("POST /api/automaton", host, request)))
        .contains("{\"name\":\"q\",\"start\":false,\"accept\":true}")
        .contains("{\"from\":\"0\",\"to\":\"1\",\"letters\":\"ε\"}")
        .contains("\"letters\":\"\\\\,,[ε]\"", "\"letters\":\"[a-z]\"");
    assertThat(reply(send("POST /api/automaton", host, request.replace("start", "begin"))))
        .contains("\"kind\":\"syntax\"");
  }

  @Test
  void otherHostsAndOriginsAreTurnedAway() throws IOException {
    String own = server.address().substring(0, server.address().length() - 1);
    assertThat(ask(host + "\r\nOrigin: " + own, LENGTH)).startsWith("HTTP/1.1 200");
    assertThat(ask(host + "\r\nOrigin: http://other.example", LENGTH)).startsWith("HTTP/1.1 403");
    assertThat(ask(host + "\r\nOrigin: null", LENGTH)).startsWith("HTTP/1.1 403");
    assertThat(ask(host.replace("127.0.0.1", "other.example"), LENGTH)).startsWith("HTTP/1.1 403");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'ask':'length','text-file':'pom.xml'",
        "'ask':'length','TEXT-FILE':'pom.xml'",
        "'ask':'occurrences','text':'a','patterns-file':'pom.xml'",
        "'ask':'practicum','task':1,'input-file':'pom.xml'",
        "'ask':'lint','rules':'pom.xml'",
        "'ask':'draw','regex':'a','output':'target/picture.svg'"
      })
  void everyFieldThatNamesAFileIsRefused(String fields) throws IOException {
    assertThat(ask(host, "{" + fields.replace('\'', '"') + "}")).contains("touches no files");
  }

  @Test
  void bodiesLimitsAndConcurrentWorkAreCapped() throws IOException {
    assertThat(ask(host, " ".repeat(2 * Server.LARGEST_BODY))).startsWith("HTTP/1.1 413");
    assertThat(ask(host, "{\"ask\":\"count\",\"regex\":\".{20000}\",\"max-digits\":1e7}"))
        .contains("\"kind\":\"limit\"");
    List<Socket> sockets = new ArrayList<>();
    for (int i = 0; i < Api.WORKERS + Api.WAITING + 10; i++) {
      sockets.add(send("POST /api/ask", host, "{\"ask\":\"draw\",\"regex\":\"[ab]*a[ab]{40}\"}"));
    }
    List<String> replies = new ArrayList<>();
    for (Socket socket : sockets) {
      replies.add(reply(socket));
    }
    assertThat(replies).allMatch(reply -> reply.contains("\"kind\":\"limit\""));
    assertThat(replies).anyMatch(reply -> reply.startsWith("HTTP/1.1 503"));
    assertThat(ask(host, LENGTH)).contains("\"answer\":\"2\"");
  }

  @Test
  void onlyThePagesAssetsAreServed() throws IOException {
    assertThat(reply(send("GET /", host, ""))).contains("default-src 'none'", "<title>kleene");
    assertThat(reply(send("GET /Server.class", host, ""))).startsWith("HTTP/1.1 404");
    assertThat(reply(send("GET /../web/main.js", host, ""))).startsWith("HTTP/1.1 404");
    assertThat(reply(send("GET /api/ask", host, ""))).startsWith("HTTP/1.1 405");
  }

  @Test
  void theTimeoutHoldsForAWholeList() throws IOException {
    String rules = String.join(",", Collections.nCopies(3000, "\"(?=[ab]*a[ab]{9})\\\\w*\""));
    assertThat(
            ask(
                host,
                "{\"ask\":\"lint\",\"overlaps\":true,\"timeout\":0.2,\"rules\":[" + rules + "]}"))
        .contains("{\"error\":", "more than 0.2 s");
  }

  @Test
  void workIsDroppedWhenAClientWithAHeartbeatGoesAway() throws Exception {
    try (Server patient =
        new Server(
            0,
            Server.defaultLimits().withTimeout(Duration.ofHours(1)).withMaxWork(Long.MAX_VALUE))) {
      HttpURLConnection client =
          (HttpURLConnection) URI.create(patient.address() + "api/ask").toURL().openConnection();
      client.setRequestProperty(Server.HEARTBEAT, "1");
      client.setDoOutput(true);
      client
          .getOutputStream()
          .write(
              "{\"ask\":\"count\",\"regex\":\"[ab]*\",\"count\":\"a=5e5\",\"length\":\"1e6\",\"mod\":7}"
                  .getBytes(UTF_8));
      assertThat(client.getInputStream().read()).isEqualTo(' ');
      assertThat(patient.running()).isOne();
      client.disconnect();
      for (int look = 0; look < 1000 && patient.running() > 0; look++) {
        Thread.sleep(20);
      }
      assertThat(patient.running()).isZero();
    }
  }
}
