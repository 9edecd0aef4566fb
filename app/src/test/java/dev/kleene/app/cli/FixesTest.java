package dev.kleene.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.kleene.app.json.Json;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Provokes every code with the requests of fixes.txt, and applies every fix that comes back. */
class FixesTest {
  @TempDir private static Path folder;

  /** A line of fixes.txt. */
  record Row(String code, String field, String request, String answers) {}

  static Stream<Row> rows() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/fixes.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" *¦ *", -1))
        .map(cells -> new Row(cells[0], cells[1], cells[2], cells[3]));
  }

  @BeforeAll
  static void writeFiles() throws IOException {
    Files.writeString(folder.resolve("ab.txt"), "ab\n");
    Files.writeString(folder.resolve("table.txt"), "start: p\naccept: p\np a p\n");
    Files.writeString(folder.resolve("raw.txt"), "r'a+'\n");
    Files.writeString(folder.resolve("spaced.txt"), "ab \r\n");
    Files.writeString(folder.resolve("blank.txt"), "\nab\n\n");
    Files.writeString(folder.resolve("lines.txt"), "# words\nab \n");
    Files.writeString(folder.resolve("wide.txt"), "abcd", UTF_16LE);
    Files.writeString(folder.resolve("wide.gitignore"), "\uFEFF*.log", UTF_16LE);
    Files.writeString(folder.resolve("latin.txt"), "café au lait", ISO_8859_1);
    Files.writeString(folder.resolve("long.txt"), "a" + "a.".repeat(1500) + " a");
  }

  @ParameterizedTest
  @MethodSource("rows")
  void everySetMendsItsSlip(Row row) throws IOException {
    Map<String, Object> request = request(row);
    Map<String, Object> response = ask(request);
    List<Map<String, Object>> fixes = fixes(response, row);
    assertThat(fixes).as("%s", response).isNotEmpty();
    List<String> answers = new ArrayList<>();
    for (Map<String, Object> fix : fixes) {
      if (fix.containsKey("set")) {
        Map<String, Object> mended = new LinkedHashMap<>(request);
        mended.putAll(object(fix.get("set")));
        Map<String, Object> again = ask(mended);
        assertThat(again).as("%s", mended).doesNotContainKey("error");
        assertThat(fixes(again, row)).as("%s", mended).noneMatch(left -> isOfSameItem(left, fix));
        answers.add(String.valueOf(again.get("answer")).lines().findFirst().orElse("").strip());
      }
    }
    assertThat(String.join(" ; ", answers)).as("%s", fixes).isEqualTo(row.answers);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void strictKeepsTheFixesOfTheWarningThatItRefuses(Row row) throws IOException {
    Map<String, Object> request = request(row);
    Map<String, Object> lenient = ask(request);
    if (lenient.containsKey("warnings")) {
      request.put("strict", true);
      Map<String, Object> strict = ask(request);
      assertThat(object(strict.get("error")).get("message"))
          .isEqualTo(list(lenient.get("warnings")).get(0));
      assertThat(object(list(strict.get("fixes")).get(0)))
          .isEqualTo(list(lenient.get("fixes")).get(0));
    } else {
      assertThat(lenient).containsKeys("error", "fixes");
    }
  }

  @Test
  void theSourceTheRowsAndTheManualHaveTheSameCodes() throws IOException {
    Set<String> inSource = new TreeSet<>();
    for (Path file : Sources.ofProduct()) {
      inSource.addAll(found("Fix\\.of\\(\\s*\"([^\"]+)\"", Files.readString(file)));
    }
    Set<String> tested = new TreeSet<>(List.of("port-refused"));
    rows().forEach(row -> tested.add(row.code));
    String manual = Files.readString(Path.of("../docs/fixes.md"));
    String firstCells =
        String.join(" ", found("(?m)^\\| (`[^|]*)", manual.substring(manual.indexOf("## Codes"))));
    assertThat(tested).containsExactlyInAnyOrderElementsOf(inSource);
    assertThat(found("`([^`]+)`", firstCells)).containsExactlyInAnyOrderElementsOf(inSource);
  }

  @Test
  void aPortInUseIsAtFault() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(Run.of("serve", "--port", "" + taken.getLocalPort()).err())
          .endsWith("; pick another with --port\n");
    }
  }

  @Test
  void theCommandLineGivesTheFixesOfABatchAsJsonAndNoneInPlainOutput() {
    String batch = Run.withInput("{\"ask\":\"list\",\"regex\":\"r'a'\"}", "batch").out();
    assertThat(Run.of("list", "r'a'", "--json").out()).isEqualTo(batch).contains("\"fixes\"");
    assertThat(Run.of("list", "(?P<n>a)", "--json").out()).contains("{\"syntax\":\"python\"}");
    Run plain = Run.of("matches", "r'a'", "a");
    assertThat(plain.out()).isEqualTo("false\n");
    assertThat(plain.err()).hasLineCount(1);
  }

  @Test
  void aLongValueIsNotCopiedIntoAFix() throws IOException {
    String regex = "r'" + "a".repeat(100_000) + "'";
    Map<String, Object> one = Map.of("ask", "matches", "regex", regex, "text", "");
    Map<String, Object> many = Map.of("ask", "lint", "rules", List.of("r'a'", "b".repeat(100_000)));
    for (Map<String, Object> request : List.of(one, many)) {
      assertThat(object(list(ask(request).get("fixes")).get(0)))
          .containsEntry("code", "raw-string")
          .doesNotContainKey("set");
    }
  }

  private static boolean isOfSameItem(Map<String, Object> one, Map<String, Object> other) {
    return String.valueOf(one.get("line")).equals(String.valueOf(other.get("line")));
  }

  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static Map<String, Object> request(Row row) throws IOException {
    return parse(row.request.replace("FILES", folder.toString().replace('\\', '/')));
  }

  private static List<Map<String, Object>> fixes(Map<String, Object> response, Row row) {
    return list(response.getOrDefault("fixes", List.of())).stream()
        .map(FixesTest::object)
        .filter(
            fix ->
                fix.get("code").equals(row.code)
                    && String.valueOf(fix.get("field")).equals(row.field))
        .toList();
  }

  private static Map<String, Object> ask(Map<String, Object> fields) throws IOException {
    Response request = new Response();
    fields.forEach(request::with);
    StringWriter line = new StringWriter();
    Json.write(null, request, line);
    return parse(Run.withInput(line.toString(), "batch").out());
  }

  private static Map<String, Object> parse(String json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      return object(value(parser));
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        members.put(name, value(parser));
      }
      return members;
    } else if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    } else if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  @SuppressWarnings("unchecked") // An object of JSON has names for keys.
  private static Map<String, Object> object(Object value) {
    return (Map<String, Object>) value;
  }

  private static List<?> list(Object value) {
    return (List<?>) value;
  }
}
