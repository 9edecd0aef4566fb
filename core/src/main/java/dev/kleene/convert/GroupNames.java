package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.written.Written;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives groups their names, or the nearest ones that a dialect allows. */
final class GroupNames {
  private final Map<Written.Header, String> names = new HashMap<>();
  private final List<String> changes = new ArrayList<>();

  GroupNames(Written root, Target target, Budget budget) {
    List<Written.Header> named = new ArrayList<>();
    root.<Boolean>fold(
        budget,
        (part, below) ->
            part.captures() && !part.header().name().isEmpty() && named.add(part.header()));
    named.sort(Comparator.comparingInt(Written.Header::number));
    Set<String> taken = new HashSet<>();
    for (Written.Header header : named) {
      budget.work(500);
      if (header.name().matches(target.groupNames) && taken.add(header.name())) {
        names.put(header, header.name());
      }
    }
    for (Written.Header header : named) {
      if (!names.containsKey(header)) {
        String name = inCamelCase(header.name());
        boolean fits = name.matches(target.groupNames) && taken.add(name);
        names.put(header, fits ? name : "");
        changes.add(
            "'"
                + header.name()
                + (fits ? "' is named '" + name + "'" : "' is only group " + header.number()));
      }
    }
  }

  /** Returns "" for a group that is to have no name. */
  String of(Written.Header header) {
    return names.getOrDefault(header, "");
  }

  /** Returns a phrase for each name that could not stay. */
  List<String> changes() {
    return changes;
  }

  private static String inCamelCase(String name) {
    StringBuilder joined = new StringBuilder();
    for (String word : name.split("[_$]", -1)) {
      boolean raised = !joined.isEmpty() && !word.isEmpty();
      joined.append(raised ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : word);
    }
    return joined.toString();
  }
}
