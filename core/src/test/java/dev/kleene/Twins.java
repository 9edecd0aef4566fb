package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Engine.Case;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pairs of cases on which two real engines are claimed to report the same, up to a level. */
final class Twins {
  private final Engine first;
  private final Engine second;
  private final List<Case> firstCases = new ArrayList<>();
  private final List<Case> secondCases = new ArrayList<>();
  private final List<Sameness> levels = new ArrayList<>();

  Twins(Engine first, Engine second) {
    this.first = first;
    this.second = second;
  }

  void add(Case one, Case other, Sameness level) {
    firstCases.add(one);
    secondCases.add(other);
    levels.add(level);
  }

  void confirm() {
    List<String> ones = first.reports(firstCases);
    List<String> others = second.reports(secondCases);
    assertThat(ones).hasSameSizeAs(levels).hasSameSizeAs(others).isNotEmpty();
    Map<String, String> faults = new LinkedHashMap<>();
    for (int i = 0; i < levels.size() && faults.size() < 12; i++) {
      Sameness level = levels.get(i);
      if (!ones.get(i).equals("error")
          && !upTo(level, ones.get(i)).equals(upTo(level, others.get(i)))) {
        faults.putIfAbsent(
            firstCases.get(i).regex(),
            "%s: %s is %s, but %s is %s"
                .formatted(
                    level, firstCases.get(i), ones.get(i), secondCases.get(i), others.get(i)));
      }
    }
    assertThat(String.join("\n", faults.values())).isEmpty();
  }

  static List<String> upTo(Sameness level, String report) {
    List<String> fields = List.of(report.replaceFirst("( unset)+$", "").split(" "));
    return level == Sameness.GROUPS
        ? fields
        : fields.subList(0, Math.min(fields.size(), level.ordinal() + 1));
  }
}
