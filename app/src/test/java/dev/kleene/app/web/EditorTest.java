package dev.kleene.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kleene.Language;
import dev.kleene.Syntax;
import dev.kleene.app.Checks;
import dev.kleene.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.PointerInput.Kind;
import org.openqa.selenium.interactions.PointerInput.Origin;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Draws and edits automata with a mouse and a finger, and opens files in the editor. */
@EnabledIf(Checks.FULL)
class EditorTest extends InBrowser {
  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8" standalone="no"?><!--By a course.--><structure>
      <type>fa</type><automaton>
      <state id="0" name="no a, yet"><x>80.0</x><y>200.0</y><initial/></state>
      <state id="1" name="q"><x>300.0</x><y>90.0</y></state>
      <state id="7" name="q"><x>520.0</x><y>200.0</y><final/></state>
      <state id="3" name="spare"><x>300.0</x><y>320.0</y></state>
      <transition><from>0</from><to>1</to><read>a,b</read></transition>
      <transition><from>1</from><to>7</to><read/></transition>
      <transition><from>7</from><to>7</to><read>ε</read></transition>
      <transition><from>7</from><to>0</to><read>#</read></transition>
      <transition><from>7</from><to>0</to><read> </read></transition>
      <transition><from>0</from><to>0</to><read>[0-9]</read></transition>
      <note><text>Sheet 2,
      task 4</text><x>1.0</x><y>1.0</y></note>
      </automaton></structure>
      """;

  private Kind pointer = Kind.MOUSE;

  @BeforeEach
  void onALaptop() {
    emulate(1366, 768, "light");
  }

  @ParameterizedTest
  @CsvSource({"MOUSE, 1366, 768, light", "TOUCH, 390, 844, dark"})
  void anAutomatonIsDrawnFromNothing(Kind kind, int width, int height, String scheme)
      throws IOException {
    pointer = kind;
    emulate(width, height, scheme);
    edit("");
    await(".stage .problem", "no start state");
    click("Add state");
    tap(onCanvas(-90, 0));
    await(".canvas .node", "q0");
    tap(onCanvas(90, 0));
    await(".canvas .node", "q0|q1");
    click("Accept");
    assertThat(statements()).isEqualTo("start: q0\naccept: q1");
    click("Add move");
    drag(at("q0"), at("q1"));
    keys("a, b", Keys.ENTER);
    tap(at("q1"));
    keys("[0-9]");
    // Going on to the next arrow confirms the letters too.
    drag(at("q1"), at("q0"));
    click("OK");
    assertThat(statements()).isEqualTo("start: q0\naccept: q1\nq0 a,b q1\nq1 [0-9] q1\nq1 ε q0");
    click("Select");
    Point before = at("q1");
    int left = at("q0").x;
    drag(before, before.moveBy(-20, 60));
    assertThat(at("q1").y - at("q0").y).isCloseTo(60, within(2));
    assertThat(at("q0").x).isEqualTo(left);
    type("text", "a7b");
    await("[data-part=walk]", "in {q0, q1}, which accepts");
    assertThat(text(".canvas .edge.lit text")).isEqualTo("a,b|ε");
    tap(at("q1"));
    assertThat(pageWidth()).isLessThanOrEqualTo(width);
    screenshot("editor-" + scheme);
    String table = value("regex");
    open(browser.getCurrentUrl().split("#", 2)[1]);
    await(".canvas .node", "q0|q1");
    assertThat(value("regex")).isEqualTo(table);
    assertThat(at("q1").y - at("q0").y).isCloseTo(60, within(2));
  }

  @Test
  void anEditChangesOnlyItsOwnPartOfTheTableAndCanBeUndone() {
    String typed =
        """
        # at: most two letters
        Initial: p, q  # two ways in
        final: r
        p Σ q; q [x-z, ],\\, r; q \\# r # classes
        r λ p
        p\t0 , 1\tp""";
    edit(typed);
    await(".canvas .node", "p|q|r");
    tap(at("q"));
    retype("mid");
    assertThat(statements()).isEqualTo(typed.replace("q", "mid"));
    click("Start");
    tap(at("mid r"));
    retype("[x-z, ],c");
    tap(at("r p"));
    keys(Keys.DELETE);
    assertThat(statements())
        .isEqualTo(
            """
            # at: most two letters
            Initial: p  # two ways in
            final: r
            p Σ mid; mid [x-z, ],c r; # classes
            p\t0 , 1\tp""");
    tap(at("mid"));
    click("Delete");
    assertThat(statements()).endsWith("final: r\n# classes\np\t0 , 1\tp");
    await("[data-part=first]", "There are none");
    String last = value("regex");
    for (int i = 0; i < 5; i++) {
      click("Undo");
    }
    assertThat(value("regex")).isEqualTo(typed);
    for (int i = 0; i < 5; i++) {
      new Actions(browser).keyDown(Keys.CONTROL).sendKeys("y").keyUp(Keys.CONTROL).perform();
    }
    assertThat(value("regex")).isEqualTo(last);
  }

  @Test
  void aBadNameOrLabelIsRefusedAndABrokenTableIsNotEdited() {
    String table = "start: p\naccept: q\np a q\n# at: p 0,0; q 150,0";
    edit(table);
    await(".canvas .node", "p|q");
    tap(at("p"));
    retype("q");
    await(".stage .problem", "Another state");
    retype("p 1");
    await(".stage .problem", "no spaces");
    keys(Keys.ESCAPE);
    tap(at("p q"));
    retype("ab");
    await(".stage .problem", "one letter");
    keys(Keys.ESCAPE);
    assertThat(value("regex")).isEqualTo(table);
    field("regex").sendKeys("\nq");
    await(".inspector", "Mend the table");
    drag(at("p"), at("p").moveBy(0, 50));
    assertThat(value("regex")).isEqualTo(table + "\nq");
    field("regex").sendKeys(" b r");
    await(".canvas .node", "p|q|r");
    assertThat(at("q").x - at("p").x).isEqualTo(150);
  }

  @Test
  void aStateWithoutMovesIsKeptButOneDeletedFromTheTextIsNot() {
    edit("start: p; accept: p\n# at: p 0,0; gone 90,0; later 0,90 loose");
    await(".canvas .node", "p|later");
    await("[data-part=picture]", "dashed state");
    tap(at("later"));
    click("Accept");
    assertThat(value("regex")).isEqualTo("start: p; accept: p later\n# at: p 0,0; later 0,90");
  }

  @Test
  void aTableThatCannotBeEditedInPlaceIsRewrittenByTheFirstEdit() {
    String table = "# odd names\nstart: p\naccept: x:y\np a {q}\n{q} b x:y";
    edit(table);
    await("[data-part=picture]", "rewrites the table");
    assertThat(value("regex")).isEqualTo(table);
    drag(at("q"), at("q").moveBy(0, 50));
    assertThat(statements()).isEqualTo("# odd names\nstart: p\naccept: x_y\np a q\nq b x_y");
    click("Undo");
    assertThat(value("regex")).isEqualTo(table);
  }

  @Test
  void anAlphabetTakesNoMoveFromTheTableAndTheRightArrowIsLit() {
    open(
        "syntax=automaton&picture=written&alphabet=ab&text=a&regex="
            + encoded("start: p\naccept: r\np [0-9] q\np a r"));
    await(".canvas .edge.lit text", "a");
    drag(at("q"), at("q").moveBy(30, 0));
    assertThat(statements()).contains("p [0-9] q");
  }

  @Test
  void aMoveOnAnyLetterStaysWhileNoLetterIsNamed() {
    edit("start: p; accept: q; p Σ q");
    await(".canvas .edge", "Σ");
    drag(at("q"), at("q").moveBy(30, 0));
    assertThat(statements()).isEqualTo("start: p; accept: q; p Σ q");
  }

  @Test
  void aFileOpensAsItsTableAtItsOwnPlacesAndIsSavedWithThem(@TempDir Path folder)
      throws IOException {
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    open("text=1a,b");
    drop("sheet.jff", FILE);
    await("[data-part=walk]", "which accepts");
    assertThat(value("regex")).doesNotContain("<").contains("# Note: Sheet 2, task 4");
    assertSameWords(value("regex"), FILE);
    assertThat(at("q").x - at("no_a_yet").x).isEqualTo(220);
    assertThat(at("spare").y - at("q").y).isEqualTo(230);
    screenshot("editor-file");
    drag(at("q"), at("q").moveBy(40, 0));
    await("[data-part=picture] .warning", "'a,b' as one word");
    click("JFLAP");
    Path saved = folder.resolve("kleene-written.jff");
    new WebDriverWait(browser, Duration.ofSeconds(30)).until(page -> saved.toFile().length() > 0);
    assertThat(Files.readString(saved)).contains("name=\"q\"><x>340.0</x><y>90.0</y>");
    assertSameWords(Files.readString(saved), FILE);
  }

  @Test
  void aFileOfJflapEightKeepsItsPlaces() {
    String from = "<name>in</name><id>4</id>";
    String to = "<name>out</name><id>2</id>";
    String file =
        """
        <structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
        <structure type="final_states"><state>%2$s</state></structure>
        <structure type="start_state"><state>%1$s</state></structure>
        <structure type="state_set"><state>%2$s</state><state>%1$s</state></structure>
        <structure type="transition_set">
        <fsa_trans><input>:</input><from>%1$s</from><to>%2$s</to></fsa_trans></structure></structure>
        <state_point_map>
        <state_point><state>4</state><point><x>50.0</x><y>60.0</y></point></state_point>
        <state_point><state>2</state><point><x>250.0</x><y>160.0</y></point></state_point>
        </state_point_map></structure></structure>
        """
            .formatted(from, to);
    open("");
    drop("eight.jflap", file);
    await(".canvas .node", "out");
    assertThat(value("regex"))
        .isEqualTo("start: in\naccept: out\nin \\: out\n# at: out 250,160; in 50,60");
  }

  @ParameterizedTest
  @CsvSource({
    "expression, <type>re</type><expression>(a+b)*a</expression>",
    "grammar, <type>grammar</type><production><left>S</left><right>abS</right></production>"
        + "<production><left>S</left><right>c</right></production>"
  })
  void aFileWithoutPlacesIsLaidOut(String kind, String inside) throws IOException {
    String file = "<structure>" + inside + "</structure>";
    open("");
    drop(kind + ".jff", file);
    await(".canvas .edge", "b");
    assertThat(value("regex")).startsWith("start: ");
    assertSameWords(value("regex"), file);
    screenshot("editor-" + kind);
  }

  @Test
  void aPrintedTableIsDrawnAndALetterColonIsEditedInPlace() {
    String printed = "state 0 1\n->p p {p,q}\n*q - -";
    edit(printed);
    await("[data-part=picture]", "rewrites the table");
    tap(at("p"));
    click("Accept");
    assertThat(statements()).isEqualTo("start: p\naccept: q p\np 0,1 p\np 1 q");
    edit("start: p; accept: q; p : q");
    await(".canvas .edge", ":");
    drag(at("q"), at("q").moveBy(30, 0));
    assertThat(statements()).isEqualTo("start: p; accept: q; p : q");
  }

  @Test
  void aFileOfManyStatesIsATable() {
    String many = Run.of("draw", "[ab]*a[ab]{7}", "--format", "jff").out();
    open("");
    drop("many.jff", many);
    await("[data-part=picture] td", "q255");
    assertThat(browser.findElement(By.cssSelector(".canvas")).isDisplayed()).isFalse();
    assertSameWords(value("regex"), many);
  }

  @Test
  void anotherPictureLeadsBackToTheEditor() throws IOException {
    String table = Run.of("convert", "(a|b)*abb(a|c)", "--to", "automaton").out();
    open("syntax=automaton&text=abb&regex=" + encoded(table));
    await("[data-part=picture] .node", "q0");
    assertThat(browser.findElement(By.cssSelector(".canvas")).isDisplayed()).isFalse();
    click("Edit");
    await(".canvas .node.lit", "q");
    assertThat(browser.findElement(By.cssSelector(".canvas")).isDisplayed()).isTrue();
    screenshot("editor-laid-out");
  }

  @Test
  void anAddressThatHoldsAFileOpensAsItsTable() {
    edit(FILE);
    await(".canvas .node", "spare");
    assertThat(value("regex")).doesNotContain("<");
    assertSameWords(value("regex"), FILE);
    open("view=compare&syntax=automaton&regex=" + encoded(FILE) + "&other=" + encoded(FILE));
    new WebDriverWait(browser, Duration.ofSeconds(30))
        .until(page -> !(value("regex") + value("other")).contains("<"));
    await(".headline", "equal");
  }

  @Test
  void aFileThatIsRefusedLeavesTheFieldAlone() {
    open("regex=ab");
    drop("stack.jff", "<structure><type>pda</type></structure>");
    await(".refusal", "pushdown");
    assertThat(value("regex")).isEqualTo("ab");
  }

  private static void assertSameWords(String one, String other) {
    Language first = Language.parse(one, Syntax.AUTOMATON);
    assertThat(first.wordInOnlyOne(Language.parse(other, Syntax.AUTOMATON))).as(one).isEmpty();
  }

  private static void edit(String table) {
    open("syntax=automaton&picture=written&text=&regex=" + encoded(table));
  }

  /** Returns the table without its last line, which holds the places. */
  private static String statements() {
    return value("regex").replaceFirst("\n# at: .*$", "");
  }

  private static void keys(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void retype(String text) {
    browser
        .findElement(By.cssSelector(".inspector input"))
        .sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
  }

  /** Returns where on the screen a state is, or the label of the arrow "from to". */
  private static Point at(String key) {
    return middleOf(".canvas [data-key='" + key + "'] > :is(circle, rect)");
  }

  private static Point onCanvas(int right, int down) {
    return middleOf(".canvas").moveBy(right, down);
  }

  private static Point middleOf(String selector) {
    await(".canvas", "");
    List<?> middle =
        (List<?>)
            browser.executeScript(
                """
                document.querySelector(".canvas").scrollIntoView({ block: "nearest" });
                const box = document.querySelector(arguments[0]).getBoundingClientRect();
                return [box.x + box.width / 2, box.y + box.height / 2].map((at) => Math.round(at + 0.01));
                """,
                selector);
    return new Point(((Number) middle.get(0)).intValue(), ((Number) middle.get(1)).intValue());
  }

  private void tap(Point point) {
    drag(point, point);
  }

  private void drag(Point from, Point to) {
    PointerInput input = new PointerInput(pointer, pointer.name());
    browser.perform(
        List.of(
            new Sequence(input, 0)
                .addAction(input.createPointerMove(Duration.ZERO, Origin.viewport(), from))
                .addAction(input.createPointerDown(0))
                .addAction(input.createPointerMove(Duration.ofMillis(40), Origin.viewport(), to))
                .addAction(input.createPointerUp(0))));
  }
}
