package dev.kleene.app.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.cli.Run;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** What a railroad diagram says. Where it puts things is for {@link TrackLayoutTest}. */
class RailroadTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          java ¦ ^(?<year>\\d{4})-a b\\.c+$ ¦ ^; group 1: year; 4 times; \\d; -a␣b.; c; $
          java ¦ a*?b{2,}+c{0,5}d{1}e{0} ¦ lazy; a; 2+ times, possessive; b; 0–5 times; c; once; d; 0 times; e
          pcre ¦ (?i)(?>b|a)(?s:.) ¦ flags i; atomic; b; a; flags s; .
          js ¦ /(?=a)(?!b)(?<=c)(?<!d)/y ¦ flags y; followed by; a; not followed by; b; preceded by; c; not preceded by; d
          java ¦ ~a&[^b] ¦ all of these at once; any text but; a; [^b]
          postfix ¦ ab.c.d+* ¦ abc; d
          route ¦ /a/<int:n> ¦ /a/; \\d
          """)
  void labelsFollowThePattern(String syntax, String regex, String labels) {
    assertThat(parts(regex, "--syntax", syntax, "--extended"))
        .map(DrawnPart::label)
        .filteredOn(label -> !label.isEmpty())
        .containsExactly(labels.split("; "));
  }

  @ParameterizedTest
  @CsvSource({"?, true, false", "*, true, true", "+, false, true", "{3}, false, true"})
  void aRepeatHasAWayAroundOrAWayBack(String sign, boolean around, boolean back) {
    List<DrawnPart> parts = parts("a" + sign);
    var box = only(parts, "box").get(0).rectangle();
    var pieces = only(parts, "repeat").get(0).lines().stream().flatMap(List::stream).toList();
    assertThat(pieces.stream().anyMatch(piece -> piece.getY1() < box.getMinY())).isEqualTo(around);
    assertThat(pieces.stream().anyMatch(piece -> piece.getY1() > box.getMaxY())).isEqualTo(back);
  }

  @Test
  void partsCarryTheirPlacesInCodePoints() {
    assertThat(parts("😀b(c|d)+"))
        .filteredOn(part -> part.element().hasAttribute("data-start"))
        .map(part -> part.start() + ".." + part.end())
        .containsExactly("0..8", "0..2", "2..8", "2..7", "3..6", "3..4", "5..6");
  }

  @Test
  void usersTextStaysTextAndALongClassIsWholeOnHover() {
    String huge = "[<b>&\"" + "x-z".repeat(40) + "]";
    List<DrawnPart> boxes = only(parts("<b>\"&%s[\u0001\n]\uFFFF" + huge), "box");
    assertThat(boxes.subList(0, 3))
        .map(DrawnPart::label)
        .containsExactly("<b>\"&%s", "[␁␊]", "\\uFFFF");
    assertThat(boxes.get(3).label()).hasSize(32).startsWith("[<b>&").endsWith("…]");
    assertThat(boxes.get(3).title()).isEqualTo(huge);
  }

  @Test
  void aTextLightsItsGroupsOrTheLookaroundsAtFault() {
    String regex = "(?=.*\\d)(?!x)(?:(a)|(b))(\\w*)";
    assertThat(only(parts(regex, "--text", "b12"), "lit"))
        .map(part -> part.is("finish") ? "finish" : part.title())
        .containsExactly(
            "finish", "group 2 took the letters 0..1", "group 3 took the letters 1..3");
    assertThat(only(parts(regex, "--text", "ab"), "lit"))
        .map(part -> regex.substring(part.start(), part.end()))
        .containsExactly("(?=.*\\d)");
    assertThat(only(parts(regex, "--text", "c1"), "lit")).isEmpty();
    assertThat(only(parts("(a+b)*", "--syntax", "classroom", "--text", "ab"), "lit"))
        .singleElement()
        .matches(part -> part.is("finish"));
  }

  @Test
  void longSequencesWrapAndLongListsOfOptionsGoIntoColumns() {
    String words =
        IntStream.range(0, 60).mapToObj(n -> "word" + n).collect(Collectors.joining("|"));
    for (String regex : List.of("\\d+-".repeat(40), "a".repeat(500), words)) {
      Element svg = DrawnPart.parse(draw(regex).out());
      assertThat(DrawnPart.number(svg, "width")).isBetween(400, TrackLayout.PAGE_WIDTH);
      assertThat(DrawnPart.number(svg, "height")).isBetween(100, 600);
    }
  }

  @Test
  void whatNobodyCouldReadIsRefusedWithItsSize() {
    Run wide = draw("\\d".repeat(3000), "--json");
    assertThat(wide.status()).isEqualTo(3);
    assertThat(wide.out()).contains("too-large-to-draw", "3001 parts");
    assertThat(draw("(".repeat(50) + ")".repeat(50)).err()).contains("50 levels");
    assertThat(draw("(?:".repeat(30_000) + ")".repeat(30_000)).err()).contains("30001 parts");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dot", "mermaid", "jff", "table"})
  void otherFormatsAreRefused(String format) {
    Run run = draw("a", "--format", format);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("svg only");
  }

  @Test
  void anAutomatonIsRefused() {
    Run run = draw("start: p; accept: p", "--syntax", "automaton");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("an automaton has none");
  }

  private static Run draw(String regex, String... options) {
    return Run.of(
        Stream.concat(Stream.of("draw", regex, "--view", "railroad"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static List<DrawnPart> parts(String regex, String... options) {
    return DrawnPart.allOf(DrawnPart.parse(draw(regex, options).out()));
  }

  private static List<DrawnPart> only(List<DrawnPart> parts, String role) {
    return parts.stream().filter(part -> part.is(role)).toList();
  }
}
