package dev.kleene.app.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
import dev.kleene.Limits;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.json.Json;
import dev.kleene.app.json.JsonRequest;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The playground and its API, for this machine alone. */
public final class Server implements AutoCloseable {
  static final int LARGEST_BODY = 1 << 20;
  static final String HEARTBEAT = "Kleene-Heartbeat";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final Pattern ASSET = Pattern.compile("/([a-z]+\\.(html|css|js|svg))");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final Map<String, Api.Route> ROUTES =
      Map.of("/api/ask", Api.Route.ASK, "/api/automaton", Api.Route.AUTOMATON);

  private final HttpServer http;
  private final Api api;

  /** More threads than requests can wait, so that a full queue is told so at once. */
  private final ExecutorService connections =
      Executors.newFixedThreadPool(2 * (Api.WORKERS + Api.WAITING));

  /** Starts on the port, or on a free one for 0. */
  public Server(int port, Limits limits) throws IOException {
    // A client that stalls must not keep a thread; the JDK's server takes this only as a property.
    System.setProperty("sun.net.httpserver.maxReqTime", "20");
    System.setProperty("sun.net.httpserver.nodelay", "true");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    this.http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    this.api = new Api(limits);
    http.setExecutor(connections);
    http.createContext("/", this::handle);
    http.start();
  }

  /** Returns limits that suit a page which asks at every keystroke. */
  public static Limits defaultLimits() {
    Limits usual = Limits.defaults();
    return usual
        .withTimeout(Duration.ofSeconds(5))
        .withMaxMemory(Math.min(256 << 20, usual.maxMemory() / Api.WORKERS))
        .withMaxDigits(100_000);
  }

  public String address() {
    return "http://127.0.0.1:" + http.getAddress().getPort() + "/";
  }

  /**
   * Draws a picture in the background, so that the page's first does not wait for the layout
   * library.
   */
  public void warmUp() {
    api.prepare("{\"ask\":\"draw\",\"regex\":\"(a|b)*ab\"}");
  }

  int running() {
    return api.running();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = String.valueOf(exchange.getRequestURI().getRawPath());
      Api.Route route = ROUTES.get(path);
      List<String> methods = route != null ? List.of("POST") : List.of("GET", "HEAD");
      if (!isLocal(exchange.getRequestHeaders())) {
        refuse(exchange, 403, Kind.ARGUMENT, "only pages of " + address() + " may ask");
      } else if (!methods.contains(exchange.getRequestMethod())) {
        exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
        refuse(exchange, 405, Kind.ARGUMENT, "this address takes " + methods.get(0));
      } else if (route != null) {
        ask(exchange, route);
      } else {
        asset(exchange, path.equals("/") ? "/index.html" : path);
      }
    }
  }

  /** The Host check stops DNS rebinding, and the Origin check stops other sites' pages. */
  private boolean isLocal(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
    int port = http.getAddress().getPort();
    String suffix = port == 80 && !host.contains(":") ? "" : ":" + port;
    List<String> own = List.of("http://" + host);
    return List.of("127.0.0.1" + suffix, "localhost" + suffix).contains(host)
        && headers.getOrDefault("Origin", own).equals(own);
  }

  private void ask(HttpExchange exchange, Api.Route route) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
    if (body.length > LARGEST_BODY) {
      // Closing on a client that is still sending would reset the connection before it reads this.
      for (int i = 0; i < 64; i++) {
        exchange.getRequestBody().readNBytes(body, 0, body.length);
      }
      refuse(exchange, 413, Kind.LIMIT, "a request has at most " + LARGEST_BODY + " bytes");
      return;
    }
    JsonRequest json = new JsonRequest();
    try {
      json.read(Inputs.decode(body, null, "the request"));
      reply(exchange, 200, json.id(), api.answer(json, route, () -> keepAlive(exchange)));
    } catch (KleeneException e) {
      reply(exchange, 200, json.id(), Json.error(e, Advice.NONE));
    } catch (RejectedExecutionException e) {
      exchange.getResponseHeaders().set("Retry-After", "1");
      refuse(exchange, 503, Kind.LIMIT, "the server is busy; ask again in a moment");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * The JDK's server learns that a client has gone only by writing to it. So one that asks for it
   * gets spaces before its JSON, while it waits.
   */
  private static void keepAlive(HttpExchange exchange) throws IOException {
    if (exchange.getRequestHeaders().containsKey(HEARTBEAT)) {
      if (exchange.getResponseCode() < 0) {
        describe(exchange, "application/json");
        exchange.sendResponseHeaders(200, 0);
      }
      exchange.getResponseBody().write(' ');
      exchange.getResponseBody().flush();
    }
  }

  private static void asset(HttpExchange exchange, String path) throws IOException {
    Matcher asset = ASSET.matcher(path);
    try (InputStream in =
        asset.matches() ? Server.class.getResourceAsStream(asset.group(1)) : null) {
      if (in == null) {
        refuse(exchange, 404, Kind.ARGUMENT, "there is no such page");
      } else {
        send(exchange, 200, TYPES.getOrDefault(asset.group(2), "text/plain"), in.readAllBytes());
      }
    }
  }

  private static void refuse(HttpExchange exchange, int status, Kind kind, String message)
      throws IOException {
    reply(exchange, status, null, Json.error(new KleeneException(kind, message), Advice.NONE));
  }

  private static void reply(
      HttpExchange exchange, int status, @Nullable String id, Response response)
      throws IOException {
    StringWriter json = new StringWriter();
    Json.write(id, response, json);
    send(exchange, status, "application/json", json.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    boolean headOnly = exchange.getRequestMethod().equals("HEAD");
    if (exchange.getResponseCode() < 0) {
      describe(exchange, type);
      exchange.sendResponseHeaders(status, headOnly ? -1 : body.length);
    }
    if (!headOnly) {
      exchange.getResponseBody().write(body);
    }
  }

  private static void describe(HttpExchange exchange, String type) {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
  }

  @Override
  public void close() {
    http.stop(0);
    api.close();
    connections.shutdownNow();
  }
}
