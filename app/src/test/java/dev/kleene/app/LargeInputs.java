package dev.kleene.app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests for every question, on inputs that are wide, deep, or hold big counters and numbers. */
final class LargeInputs {
  private static final int N = 30_000;
  private static final String TEXT =
      IntStream.range(0, 100_000)
          .mapToObj(i -> Integer.bitCount(i * i) % 2 == 0 ? "a" : "b")
          .collect(Collectors.joining());

  /** A request, and a short name for it. */
  record Case(String name, Map<String, Object> fields) {}

  private LargeInputs() {}

  private static String join(int count, String between, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
  }

  private static String han(int index) {
    return Character.toString(0x20000 + index);
  }

  private static Map<String, String> regexes() {
    Map<String, String> regexes = new LinkedHashMap<>();
    regexes.put("rival bounds", join(N, "|", i -> "a{0,%d}b{0,%d}".formatted(i + 2, N + 3 - i)));
    regexes.put("many words", join(N, "|", i -> Integer.toString(i * 7919, 30)));
    regexes.put("many letters", "(" + join(N, "|", i -> han(i) + "a") + ")*");
    regexes.put("many ranges", join(N / 20, "", i -> "[" + han(0) + "-" + han(i) + "]?"));
    regexes.put("many gaps", join(N / 20, "", i -> "[^" + han(2 * i) + "]"));
    regexes.put("many options", "a?".repeat(N));
    regexes.put("many stars", "a*b*".repeat(N));
    regexes.put("many lookaheads", join(N / 10, "", i -> "(?=.*" + i + ")") + ".*");
    regexes.put("many lookbehinds", ".*" + join(N / 10, "", i -> "(?<!" + i + ")"));
    regexes.put("many boundaries", "\\b.".repeat(N / 30));
    regexes.put("many conjuncts", join(N, "&", i -> "~(.*" + i + ")"));
    regexes.put("deep stars", "(a".repeat(N) + ")*".repeat(N));
    regexes.put("deep on the left", "(".repeat(N) + "a" + "|c)b".repeat(N));
    regexes.put("deep complements", "~(a".repeat(N) + ")".repeat(N));
    regexes.put("deep lookarounds", "(?=a(?<!b".repeat(N / 4) + "))".repeat(N / 4) + ".*");
    regexes.put("deep counters", "(".repeat(200) + "a|^" + "){2,3}".repeat(200));
    regexes.put("deep classes", join(N, "", i -> "[^" + han(2 * i)) + "]".repeat(N));
    regexes.put("a wide atomic group", "(?>" + "(a|ab)c*".repeat(N / 10) + ")");
    regexes.put("deep atomic groups", "(?>(a|".repeat(200) + ")*b)".repeat(200));
    regexes.put("an atomic counter", "(?>(a|ab){0,2000000000}c)");
    regexes.put("a huge counter", "[ab]{5,2000000000}c");
    regexes.put("huge counters", "((a{1000000000}b){1000000000}c?){1000000000}");
    regexes.put("two cycles", "(a{9973}|a{10007})*");
    regexes.put("many cycles", join(300, "|", i -> "(a{" + (i + 100) + "})*"));
    regexes.put("an exploding DFA", "[ab]*a[ab]{300}b[ab]*c");
    regexes.put("a dense NFA", "[ab]*a((a|b)?){2000}[ab]{30}c");
    regexes.put("a dense DFA", "(a|b{2}|c{3})*&([abc]{17})*&((b*c*)*a){0,30}[bc]*");
    return regexes;
  }

  /** In the questions, % stands for the regex. */
  private static List<Map<String, Object>> aboutARegex() {
    return List.of(
        Map.of("ask", "find", "count", "a=1e18"),
        Map.of("ask", "find", "length-mod", "7:50000", "run", List.of("a=1e9", "b=1e9")),
        Map.of("ask", "max-run", "part", "substring", "letter", "a"),
        Map.of("ask", "equal", "other", "[ab]*a[ab]{20}"),
        Map.of("ask", "equal", "other", "(%)a??", "same", "groups"),
        Map.of("ask", "matches", "text", "ab".repeat(3000), "explain", true, "search", true),
        Map.of("ask", "subset", "other", "(%)a?"),
        Map.of("ask", "overlap", "other", "(a{7})*(?<=.{50})"),
        Map.of("ask", "count"),
        Map.of("ask", "count", "length", "1e18", "mod", "1000000"),
        Map.of("ask", "list", "limit", "1e9"),
        Map.of("ask", "sample", "limit", "1e5", "spread", true),
        Map.of("ask", "info"),
        Map.of("ask", "steps", "construction", "minimize", "dead", true),
        Map.of("ask", "steps", "construction", "eliminate"),
        Map.of("ask", "draw", "view", "written", "format", "table", "text", "ab".repeat(3000)),
        Map.of("ask", "sequence", "count", "[ab]=3..9"),
        Map.of("ask", "matches", "word", "(\"ab\"^1e9 \"a\"^1e9)^1e9"),
        Map.of("ask", "examples"),
        Map.of("ask", "rank", "text", "ab".repeat(3000)),
        Map.of("ask", "convert", "to", "re2", "simplify", true, "for-search", true),
        Map.of("ask", "lint", "rules", List.of("%", "a{6000}", "%b"), "overlaps", true),
        Map.of("ask", "convert", "to", "ecma"),
        Map.of("ask", "convert", "to", "postfix", "alphabet", "abc"),
        Map.of("ask", "draw", "view", "nfa", "format", "dot"),
        Map.of("ask", "draw", "view", "tree", "format", "dot"),
        Map.of("ask", "draw", "view", "railroad", "text", "abab"),
        Map.of("ask", "backtracking", "search", true),
        Map.of("ask", "matches", "morphism", "a->ab,b->a", "start", "a", "steps", "1e18"),
        Map.of("ask", "occurrences", "word", "(\"ab\"^1e9 \"a\"^1e9)^1e9"),
        // One pass over a text is free of charge, so time is what holds these.
        Map.of("ask", "draw", "view", "spans", "text", "ab".repeat(20), "timeout", "0.2"),
        Map.of("ask", "matches", "text", TEXT, "timeout", "0.2"),
        Map.of("ask", "longest", "part", "substring", "text", TEXT, "timeout", "0.2"),
        Map.of("ask", "occurrences", "text", TEXT, "timeout", "0.2"));
  }

  private static Map<String, Map<String, Object>> words() {
    Map<String, Map<String, Object>> words = new LinkedHashMap<>();
    words.put(
        "a deep grammar",
        defined(
            "W0 = \"ab\";" + join(N, ";", i -> "W%d = W%d \"b\" W%2$d".formatted(i + 1, i)),
            "W" + N));
    words.put(
        "deep powers", Map.of("word", "(".repeat(N / 10) + "\"ab\"" + ")^1e18".repeat(N / 10)));
    words.put("long exponents", Map.of("word", "\"ab\"^1e99999 ".repeat(3000)));
    words.put(
        "a long rule",
        Map.of("first", "a", "second", "ab", "rule", "XYY".repeat(N), "index", "1e18"));
    words.put(
        "a long index", Map.of("first", "a", "second", "ab", "rule", "YX", "index", "1e99999"));
    words.put(
        "a wide morphism",
        Map.of(
            "morphism",
            "a->"
                + han(0)
                + ","
                + join(
                    3000, ",", i -> han(i) + "->" + han((i + 1) % 3000) + "b" + han(i * 7 % 3000)),
            "start",
            "a",
            "steps",
            "1e18"));
    words.put(
        "a far look back",
        defined(
            join(500, ";", i -> "F(" + i + ") = \"ab\"") + ";F(n) = F(n-1) F(n-500)", "F(1e18)"));
    words.put(
        "powers in a rule",
        defined(
            "F(0) = \"ab\"; F(n) = " + "(".repeat(300) + "F(n-1)" + ")^1e9999".repeat(300),
            "F(1e18)"));
    words.put(
        "slow growth", Map.of("morphism", "a->ab,b->bc,c->cd", "start", "a", "steps", "1e18"));
    words.put(
        "many members",
        defined(
            "F(0) = \"a\"; F(n) = F(n-1) \"b\" F(n-1)",
            join(N, " ", i -> "F(" + (1_000_000_000L + i) + ")")));
    words.put(
        "many missing cases",
        defined("#".repeat(500_000) + "\nF(0) = \"a\"", join(N, " ", i -> "F(" + i + ")")));
    return words;
  }

  private static Map<String, Object> defined(String definitions, String word) {
    return Map.of("define", definitions, "word", word);
  }

  private static List<Map<String, Object>> aboutAWord() {
    return List.of(
        Map.of("ask", "length"),
        Map.of("ask", "length", "mod", "1000000007"),
        Map.of("ask", "occurrences", "pattern", TEXT, "mod", "1000000007", "from", "1e30"),
        Map.of(
            "ask",
            "occurrences",
            "pattern",
            IntStream.range(1, 600).mapToObj(i -> TEXT.substring(0, i)).toList()),
        Map.of("ask", "occurrences", "regex", "a[ab]{9}b"),
        Map.of("ask", "locate", "pattern", "ab", "nth", "1e99999"),
        Map.of("ask", "slice", "from", "1e18"),
        Map.of("ask", "slice", "from", "1e9999", "to", "2e9999"),
        Map.of("ask", "matches", "regex", "[a-d]*a[a-d]{11}"),
        Map.of("ask", "occurrences", "regex", "a.*b", "mod", "2^999", "from", "1e30"),
        Map.of("ask", "longest", "part", "substring", "regex", "b[a-c]*b"),
        Map.of("ask", "longest", "part", "suffix", "regex", "(a|b|c|d)*"));
  }

  private static Map<String, Map<String, Object>> others() {
    Map<String, Map<String, Object>> others = new LinkedHashMap<>();
    List<String> counts = IntStream.range(0, N).mapToObj(i -> han(i) + "=2").toList();
    others.put("many counts", Map.of("ask", "find", "regex", ".*", "count", counts));
    others.put("many runs", Map.of("ask", "find", "regex", ".*", "run", counts));
    others.put(
        "many residues",
        Map.of(
            "ask",
            "find",
            "regex",
            ".*",
            "length-mod",
            IntStream.range(0, 2000).mapToObj(i -> "0:" + (2 * i + 3) + "^999").toList()));
    others.put(
        "many long lengths",
        Map.of(
            "ask",
            "find",
            "regex",
            ".*",
            "length",
            Collections.nCopies(N, "7^99999"),
            "timeout",
            "0.2"));
    others.put(
        "many ands",
        Map.of(
            "ask",
            "count",
            "regex",
            ".*",
            "not",
            Collections.nCopies(N / 10, "\\p{L}\\P{Lu}"),
            "timeout",
            "0.2"));
    others.put("a long skip", Map.of("ask", "list", "regex", "[ab]*", "skip", "1e99999"));
    others.put(
        "a long sample", Map.of("ask", "sample", "regex", ".*", "length", "1e5", "limit", "1e6"));
    others.put(
        "a long residue",
        Map.of("ask", "find", "regex", "(a{500}|a{499})*", "length-mod", "3^99999:7^99999"));
    others.put(
        "a long count",
        Map.of(
            "ask",
            "count",
            "regex",
            "[ab]*",
            "length",
            "3e7",
            "max-digits",
            "1e8",
            "max-work",
            "1e12",
            "timeout",
            "0.2"));
    others.put(
        "a tangled picture",
        Map.of("ask", "draw", "regex", "[a-d]*a[a-d]{2}|[a-d]*[bc]b[a-d]", "timeout", "0.2"));
    String postfix = "ab+*".repeat(N) + ".".repeat(N - 1);
    for (String task : List.of("2 9999 77", "5 a 1e18", "9 a 1e18", "11 a 99999", "20 a")) {
      String[] parts = task.split(" ", 2);
      others.put(
          "task " + parts[0],
          Map.of("ask", "practicum", "task", parts[0], "input", postfix + " " + parts[1]));
    }
    others.put(
        "an explanation",
        Map.of(
            "ask",
            "practicum",
            "task",
            "16",
            "explain",
            true,
            "timeout",
            "0.2",
            "input",
            "ab+*a." + "ab+.".repeat(400) + " " + TEXT));
    return others;
  }

  private static Map<String, Map<String, Object>> counting() {
    Map<String, Map<String, Object>> others = new LinkedHashMap<>();
    others.put("a long sequence", Map.of("ask", "sequence", "regex", ".*", "limit", "1e9"));
    others.put("a late sequence", Map.of("ask", "sequence", "regex", ".*", "length", "1e7.."));
    others.put(
        "a long modulus",
        Map.of("ask", "count", "regex", "(a|b{999})*", "length", "1e9999", "mod", "7^99999"));
    for (String ask : List.of("count", "find", "list", "sample", "sequence", "convert")) {
      others.put(
          "long bounds in " + ask,
          Map.of("ask", ask, "regex", "(?!.*aaa)[ab]*", "min", TEXT.substring(9), "max", TEXT));
    }
    others.put(
        "a bound of many letters",
        Map.of("ask", "count", "regex", ".*", "max", join(N, "", LargeInputs::han)));
    others.put(
        "a bound on an exploding DFA",
        Map.of("ask", "convert", "regex", "[ab]*a[ab]{300}", "max", TEXT.substring(0, 900)));
    for (String modulus : List.of("1e9+7", "1e9", "7^9999")) {
      others.put(
          "a wide tally modulo " + modulus,
          Map.of(
              "ask",
              "count",
              "regex",
              "(a|bb|cab)*",
              "length",
              "1e7",
              "count",
              "a=4e6",
              "mod",
              modulus));
    }
    others.put(
        "many long terms",
        Map.of("ask", "sequence", "regex", ".{0,100000}", "limit", "1e9", "mod", "7^9999"));
    others.put(
        "many digit counts",
        Map.of(
            "ask",
            "count",
            "regex",
            "\\d{90}",
            "count",
            IntStream.range(0, 10).mapToObj(i -> i + "=0..30").toList()));
    words()
        .forEach(
            (name, word) -> {
              Map<String, Object> family = new TreeMap<>(word);
              family.keySet().removeAll(List.of("index", "steps"));
              if (!family.containsKey("word") || "F(1e18)".equals(family.replace("word", "F(n)"))) {
                family.putAll(Map.of("ask", "sequence", "regex", "a.*b"));
                others.put("the family of " + name, family);
              }
            });
    return others;
  }

  private static Map<String, Map<String, Object>> inOtherSyntaxes() {
    Map<String, Map<String, Object>> others = new LinkedHashMap<>();
    Map<String, String> texts =
        Map.of(
            "js",
            "/"
                + join(N / 10, "|", i -> "[\\u%04X-\\uDFFF].{%d}".formatted(0xDC00 + i % 1024, i))
                + "/i",
            "python",
            "(?i)" + "(?<=(?:a|b)[\\u0100-\\U00010000]".repeat(N / 10) + ")".repeat(N / 10),
            "pcre",
            "(?=".repeat(N) + "[" + "[.".repeat(N) + "a]" + ")".repeat(N),
            "re2",
            "(a".repeat(N) + "){1}".repeat(N) + "[" + "[:".repeat(N) + "a]",
            "rust",
            "(?x)" + "[a--".repeat(N) + "[:".repeat(N) + "]".repeat(2 * N) + "{1}*".repeat(N),
            "ere",
            "(a".repeat(N) + ")+?".repeat(N) + "[" + "[.a.]".repeat(N) + "]",
            "bre",
            "\\(^*".repeat(N) + "$\\)\\{1\\}".repeat(N),
            "route",
            "/:a(\\b)/**<b".repeat(N),
            "classroom",
            "(Σ^9".repeat(N) + ")⁺".repeat(N),
            "automaton",
            "start: 0; accept: 1;"
                + join(N, ";", i -> i + " ε " + (i + 1) + ";" + i + " a " + i * 7 % N));
    texts.forEach(
        (syntax, text) -> {
          for (String ask : List.of("find", "info", "count")) {
            others.put(syntax + " " + ask, Map.of("ask", ask, "syntax", syntax, "regex", text));
          }
          others.put(
              syntax + " as written",
              Map.of(
                  "ask", "draw", "view", "written", "format", "dot", "syntax", syntax, "regex",
                  text));
        });
    return others;
  }

  private static Map<String, Map<String, Object>> ofPaths() {
    Map<String, Map<String, Object>> others = new LinkedHashMap<>();
    String rules = join(N / 10, "\n", i -> (i % 7 == 0 ? "!" : "") + "*a" + i % 900 + "*/**/b?");
    Map<String, String> texts =
        Map.of(
            "glob nested",
            "{*,/".repeat(N) + "}".repeat(N),
            "glob in a row",
            "{/,.,*}".repeat(N),
            "glob in brackets",
            "[" + "{a,b}".repeat(N) + "{1..999999999}]",
            "glob of ranges",
            "{1..999999999}".repeat(N / 10) + "{1..999999999..7}",
            "glob unclosed",
            "{[[:".repeat(N),
            "gitignore of many rules",
            rules,
            "gitignore of bytes",
            "?*[!é]".repeat(N),
            "gitignore of braces",
            "{a,b}[[:".repeat(N));
    texts.forEach(
        (name, text) -> {
          String syntax = name.split(" ")[0];
          others.put(name + " find", Map.of("ask", "find", "syntax", syntax, "regex", text));
          others.put(
              name + " equal",
              Map.of("ask", "equal", "syntax", syntax, "regex", text, "other", text + "x"));
        });
    List<String> lines = rules.lines().limit(300).toList();
    others.put("gitignore lint", Map.of("ask", "lint", "syntax", "gitignore", "rules", lines));
    return others;
  }

  static List<Case> all() {
    List<Case> cases = new ArrayList<>();
    regexes()
        .forEach(
            (name, regex) ->
                aboutARegex().forEach(question -> cases.add(withRegex(name, regex, question))));
    words()
        .forEach(
            (name, word) ->
                aboutAWord().forEach(question -> cases.add(with(name, word, question))));
    others().forEach((name, request) -> cases.add(with(name, Map.of(), request)));
    counting().forEach((name, request) -> cases.add(with(name, Map.of(), request)));
    inOtherSyntaxes().forEach((name, request) -> cases.add(with(name, Map.of(), request)));
    ofPaths().forEach((name, request) -> cases.add(with(name, Map.of(), request)));
    return cases;
  }

  private static Case withRegex(String name, String regex, Map<String, Object> question) {
    Case base = with(name, Map.of("extended", true), question);
    base.fields.computeIfPresent("other", (key, other) -> other.toString().replace("%", regex));
    if (question.get("rules") instanceof List<?> rules) {
      base.fields.put(
          "rules", rules.stream().map(rule -> rule.toString().replace("%", regex)).toList());
    } else {
      base.fields.put("regex", regex);
    }
    return base;
  }

  private static Case with(String name, Map<String, Object> input, Map<String, Object> question) {
    Map<String, Object> fields = new TreeMap<>(question);
    String asked = fields.toString().replaceAll("([^=]{30})[^=]+", "$1 ");
    fields.putAll(input);
    return new Case(name + " " + asked, fields);
  }
}
