package dev.kleene.app.judge;

import dev.kleene.app.practicum.Task;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How the items of an input are written for a program.
 *
 * @param template text with a place such as <code>{k}</code> for each item, and no last line end
 * @param places the task's places, in the order of {@link Input#items}
 */
record Layout(String template, List<String> places) {
  private static final Pattern PLACE = Pattern.compile("\\{[^{}\\n]*}");

  /** The orders of three items, the common ones first. */
  private static final List<String> ORDERS = List.of("012", "120", "021", "210", "102", "201");

  private static List<String> placesOf(Task task) {
    return Pattern.compile(" ")
        .splitAsStream("regex " + task.arguments())
        .map(name -> "{" + name + "}")
        .toList();
  }

  /** Reads a template that has each of the task's places, and no other. */
  static Layout parse(String typed, Task task) {
    List<String> places = placesOf(task);
    String template = typed.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t");
    List<String> used = PLACE.matcher(template).results().map(MatchResult::group).toList();
    String wanted = "; " + task.key() + " has " + String.join(" ", places);
    for (String place : used) {
      if (!places.contains(place)) {
        throw Problems.argument(Field.LAYOUT, "layout has the unknown item " + place + wanted);
      }
    }
    for (String place : places) {
      if (!used.contains(place)) {
        throw Problems.argument(Field.LAYOUT, "layout lacks " + place + wanted);
      }
    }
    return new Layout(template.replaceFirst("\\n\\z", ""), places);
  }

  /** Returns every order of the items with spaces or line ends between, the common ones first. */
  static List<Layout> all(Task task) {
    List<String> places = placesOf(task);
    Set<String> templates = new LinkedHashSet<>();
    if (places.size() == 2) {
      templates.addAll(List.of("0 1", "0\n1", "1 0", "1\n0"));
    } else {
      templates.addAll(List.of("0 1 2", "0\n1\n2", "0\n1 2", "1 2 0", "1\n2\n0", "1 2\n0"));
      for (String order : ORDERS) {
        for (String gaps : List.of("  ", "\n\n", "\n ", " \n")) {
          templates.add(
              ""
                  + order.charAt(0)
                  + gaps.charAt(0)
                  + order.charAt(1)
                  + gaps.charAt(1)
                  + order.charAt(2));
        }
      }
    }
    List<Layout> layouts = new ArrayList<>();
    for (String numbered : templates) {
      String template = numbered;
      for (int item = 0; item < places.size(); item++) {
        template = template.replace("" + item, places.get(item));
      }
      layouts.add(new Layout(template, places));
    }
    return layouts;
  }

  /** Returns what the program is given, but for the last line end. */
  String text(Input input) {
    return PLACE
        .matcher(template)
        .replaceAll(place -> input.items().get(places.indexOf(place.group())));
  }

  /** Returns the template on one line, as {@link #parse} takes it. */
  String typed() {
    return template.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
  }
}
