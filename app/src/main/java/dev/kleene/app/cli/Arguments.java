package dev.kleene.app.cli;

import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Turns the arguments of one command into fields. This is not left to picocli for two reasons: a
 * regex may start with a dash or an at sign and is still text, and loading picocli takes longer
 * than a small question does.
 */
final class Arguments {
  private final Command command;
  private final Map<Field, Object> values = new EnumMap<>(Field.class);

  private Arguments(Command command) {
    this.command = command;
  }

  /** Tells whether a flag stands among the arguments as a flag, not as a value or a text. */
  static boolean hasFlag(Command command, List<String> arguments, String flag) {
    for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
      if (arguments.get(i).equals(flag)) {
        return true;
      }
      for (Field field : command.fields()) {
        if (field.type() != Field.Type.FLAG && arguments.get(i).equals(field.flag())) {
          i++;
          break;
        }
      }
    }
    return false;
  }

  static Map<Field, Object> parse(Command command, List<String> arguments) {
    Arguments parsed = new Arguments(command);
    List<String> unnamed = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (argument.equals("--")) {
        rest.forEachRemaining(unnamed::add);
      } else if (!isOption(argument)) {
        unnamed.add(argument);
      } else if (!argument.equals("--json")) {
        parsed.option(argument, rest);
      }
    }
    parsed.assign(unnamed);
    return parsed.values;
  }

  /** An option is two dashes and a name; anything else, such as -?\d+ or --[a-z]+, is text. */
  private static boolean isOption(String argument) {
    int end = argument.indexOf('=') < 0 ? argument.length() : argument.indexOf('=');
    boolean named = argument.startsWith("--") && end > 2 && argument.charAt(2) != '-';
    for (int at = 2; named && at < end; at++) {
      named = Character.isLetter(argument.charAt(at)) || "-_".indexOf(argument.charAt(at)) >= 0;
    }
    return named;
  }

  private void option(String argument, Iterator<String> rest) {
    int equals = argument.indexOf('=');
    String name = equals < 0 ? argument : argument.substring(0, equals);
    Field field = field(name);
    if (field.type() == Field.Type.FLAG) {
      if (equals >= 0) {
        throw Problems.argument(field, name + " takes no value");
      }
      values.put(field, true);
      return;
    }
    if (equals < 0 && !rest.hasNext()) {
      throw Problems.argument(field, name + " needs a value: " + field.label());
    }
    String value = equals < 0 ? rest.next() : argument.substring(equals + 1);
    Object earlier = values.putIfAbsent(field, value);
    if (earlier != null && field.type() != Field.Type.LIST) {
      throw Problems.argument(field, name + " is given twice");
    }
    if (earlier != null) {
      List<Object> all = new ArrayList<>(earlier instanceof List<?> list ? list : List.of(earlier));
      all.add(value);
      values.put(field, all);
    }
  }

  private Field field(String option) {
    List<String> options = new ArrayList<>();
    for (Field field : command.fields()) {
      if (option.equalsIgnoreCase(field.flag())) {
        return field;
      }
      options.add(field.flag());
    }
    throw Problems.unknown("option of " + command.name(), option, options);
  }

  /** Unnamed arguments fill, in order, the positional fields that have no value or file yet. */
  private void assign(List<String> unnamed) {
    Iterator<String> rest = unnamed.iterator();
    for (Field field : command.positional()) {
      if (field == Field.PATH && rest.hasNext()) {
        Object named = values.getOrDefault(field, List.of());
        List<Object> paths = new ArrayList<>(named instanceof List<?> list ? list : List.of(named));
        rest.forEachRemaining(paths::add);
        values.put(field, paths);
      } else if (rest.hasNext()
          && !values.containsKey(field)
          && !values.containsKey(field.file())) {
        StringBuilder value = new StringBuilder(rest.next());
        // Practicum input is split at spaces anyway, so it need not be quoted as one argument.
        while (field == Field.INPUT && rest.hasNext()) {
          value.append(' ').append(rest.next());
        }
        values.put(field, value.toString());
      }
    }
    if (rest.hasNext()) {
      throw Problems.argument(
          "unexpected argument '" + rest.next() + "'; see kleene " + command.name() + " --help");
    }
  }
}
