package dev.kleene.syntax.path;

import dev.kleene.limit.Budget;
import dev.kleene.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts an ignore file into its rules as git does: a line ends at LF or CRLF, and nowhere else. */
public final class IgnoreReader {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private IgnoreReader() {}

  public static List<IgnoreRule> file(Source source, Budget budget) {
    PathTerms.requireNoNul(source);
    String text = source.text();
    List<IgnoreRule> rules = new ArrayList<>();
    for (int start = 0, line = 1; start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      IgnoreRule rule = rule(source, start, end, line, budget);
      if (rule != null) {
        rules.add(rule);
      }
      start = end + 1;
    }
    return rules;
  }

  /** Reads the line of that number; returns null if it is blank or a comment. */
  public static @Nullable IgnoreRule line(String text, int line, Budget budget) {
    Source source = new Source(text);
    PathTerms.requireNoNul(source);
    if (text.indexOf('\n') >= 0) {
      throw source.error(text.indexOf('\n'), "a rule of an ignore file is a single line");
    }
    return rule(source, 0, text.length(), line, budget);
  }

  private static @Nullable IgnoreRule rule(
      Source source, int from, int to, int line, Budget budget) {
    budget.work(20L * (1 + to - from));
    String text = source.text();
    int start = line == 1 && text.startsWith(BYTE_ORDER_MARK) ? from + 1 : from;
    int end = endOfPattern(text, start, to > start && text.charAt(to - 1) == '\r' ? to - 1 : to);
    PathSlips slips = PathSlips.inIgnoreLine(source, start, end, line, budget);
    if (start == end || text.charAt(start) == '#') {
      return null;
    }
    boolean negated = text.charAt(start) == '!';
    start += negated ? 1 : 0;
    boolean foldersOnly = start < end && text.charAt(end - 1) == '/';
    String pattern = text.substring(start, foldersOnly ? end - 1 : end);
    return new IgnoreRule(
        line, negated, foldersOnly, pattern, IgnorePattern.read(pattern, start, slips, budget));
  }

  /** Spaces at the end do not count, unless a backslash keeps them. */
  private static int endOfPattern(String text, int start, int end) {
    int kept = start;
    for (int at = start; at < end; at++) {
      if (text.charAt(at) != ' ') {
        at += text.charAt(at) == '\\' ? 1 : 0;
        kept = Math.min(end, at + 1);
      }
    }
    return kept;
  }
}
