package dev.kleene.app.cli;

import dev.kleene.Construction;
import dev.kleene.Part;
import dev.kleene.Syntax;
import dev.kleene.app.draw.Drawing;
import dev.kleene.app.practicum.Task;
import dev.kleene.app.question.Question;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Request;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands as picocli describes them, for help and for shell completion. */
final class Usage {
  static final String SUMMARY =
      "Exact answers about regular languages and words too long to write out.";
  static final String EXIT_STATUS =
      "Exit status: 0 answered, 1 answered no, 2 bad input, 3 limit reached.";
  static final String JSON_HELP = "Print the response as JSON, as batch does.";

  private static final int WIDTH = 100;

  private Usage() {}

  static String version() {
    return "kleene "
        + Objects.requireNonNullElse(
            Usage.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  static CommandLine all() {
    CommandSpec root = CommandSpec.create().name("kleene").version(version());
    root.addOption(flag("Show this help.", "-h", "--help").usageHelp(true).build());
    root.addOption(flag("Show the version.", "-V", "--version").versionHelp(true).build());
    root.usageMessage()
        .width(WIDTH)
        .description(SUMMARY)
        .synopsisSubcommandLabel("COMMAND")
        .footer("", "Each command has its own --help, with an example.", EXIT_STATUS);
    for (String name : Command.names()) {
      root.addSubcommand(name, describe(Objects.requireNonNull(Command.find(name))));
    }
    CommandLine all = new CommandLine(root);
    all.getHelpSectionMap()
        .remove(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    all.getHelpSectionMap()
        .put(
            CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> commandsByGroup());
    return all;
  }

  private static String commandsByGroup() {
    StringBuilder text = new StringBuilder();
    for (Command.Group group : Command.groups()) {
      text.append("%n%s:%n".formatted(group.title()));
      for (String name : group.names()) {
        text.append(
            "  %-13s%s%n".formatted(name, Objects.requireNonNull(Command.find(name)).summary()));
      }
    }
    return text.toString();
  }

  private static CommandSpec describe(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.name());
    for (Field field : command.positional()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(String.valueOf(command.positional().indexOf(field)))
              .paramLabel(field.label())
              .description(literal(command.help(field)))
              .arity("1")
              .required(
                  !List.of(Field.INPUT, Field.TEXT, Field.FILE).contains(field)
                      && command.question() != Question.SEQUENCE)
              .type(field == Field.RULES || field.namesFile() ? File.class : String.class)
              .completionCandidates(choices(field))
              .build());
    }
    for (Field field : command.fields()) {
      OptionSpec.Builder option = flag(command.help(field), field.flag());
      if (field.type() != Field.Type.FLAG) {
        option
            .type(field.namesFile() ? File.class : String.class)
            .arity("1")
            .paramLabel(field.label());
        option.completionCandidates(choices(field));
      }
      spec.addOption(option.hidden(command.positional().contains(field)).build());
    }
    if (command.responds()) {
      spec.addOption(flag(JSON_HELP, "--json").build());
    }
    spec.addOption(flag("Show this help.", "-h", "--help").usageHelp(true).build());
    spec.usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(26)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .description(command.summary())
        .footer(command.footer().stream().map(Usage::literal).toArray(String[]::new));
    return spec;
  }

  /** Returns the keywords that the shell can complete, or null for a field that has none. */
  private static @Nullable List<String> choices(Field field) {
    return switch (field) {
      case SYNTAX, OTHER_SYNTAX, TO_SYNTAX -> keywords(Syntax.values());
      case PART -> keywords(Part.values());
      case TASK -> keywords(Task.values());
      case CONSTRUCTION -> keywords(Construction.values());
      case VIEW -> keywords(Drawing.View.values());
      case FORMAT -> keywords(Drawing.FormatName.values());
      default -> null;
    };
  }

  private static List<String> keywords(Enum<?>[] values) {
    return Arrays.stream(values).map(Request::keyword).toList();
  }

  private static OptionSpec.Builder flag(String help, String... names) {
    return OptionSpec.builder(names).type(boolean.class).description(literal(help));
  }

  /** Picocli reads help as a format string. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
