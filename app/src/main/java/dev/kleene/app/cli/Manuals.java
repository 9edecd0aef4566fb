package dev.kleene.app.cli;

import dev.kleene.app.request.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import picocli.AutoComplete;

/** Writes the man pages and the shell completion of the archive. The build runs this. */
public final class Manuals {
  private Manuals() {}

  /** Takes the folder that becomes {@code share}. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    Path completions = Files.createDirectories(share.resolve("bash-completion/completions"));
    Files.writeString(completions.resolve("kleene"), AutoComplete.bash("kleene", Usage.all()));
    Path pages = Files.createDirectories(share.resolve("man/man1"));
    StringBuilder overview = page("kleene", Usage.SUMMARY, "COMMAND [OPTIONS] ...");
    overview.append(".SH COMMANDS\n");
    for (String name : Command.names()) {
      Command command = Objects.requireNonNull(Command.find(name));
      item(overview, "kleene-" + name + "(1)", command.summary());
      Files.writeString(pages.resolve("kleene-" + name + ".1"), page(command));
    }
    overview.append(".SH ENVIRONMENT\n");
    item(overview, "JAVA_HOME", "The Java to run, version 17 or later.");
    item(overview, "JAVA_OPTS", "Options for it, such as -Xmx8g.");
    overview.append(".SH NOTES\n").append(text(Usage.EXIT_STATUS));
    Files.writeString(pages.resolve("kleene.1"), overview);
  }

  private static String page(Command command) {
    StringBuilder synopsis = new StringBuilder("[OPTIONS]");
    for (Field field : command.positional()) {
      synopsis.append(' ').append(field.label());
    }
    StringBuilder page = page("kleene " + command.name(), command.summary(), synopsis.toString());
    page.append(".SH OPTIONS\n");
    for (Field field : command.fields()) {
      boolean unnamed = command.positional().contains(field);
      item(page, unnamed ? field.label() : field.flag() + " " + field.label(), command.help(field));
    }
    if (command.responds()) {
      item(page, "--json", Usage.JSON_HELP);
    }
    page.append(".SH NOTES\n.nf\n").append(text(String.join("\n", command.footer()).strip()));
    return page.append(".fi\n.SH SEE ALSO\n.BR kleene (1)\n").toString();
  }

  private static StringBuilder page(String call, String summary, String synopsis) {
    String name = call.replace(' ', '-');
    return new StringBuilder(".TH " + name.toUpperCase(Locale.ROOT) + " 1\n.SH NAME\n")
        .append(text(name + " - " + summary))
        .append(".SH SYNOPSIS\n")
        .append(text(call + " " + synopsis));
  }

  private static void item(StringBuilder page, String term, String meaning) {
    page.append(".TP\n.B\n").append(text(term.strip())).append(text(meaning));
  }

  /** Keeps roff from reading the text as requests, or printing it in typographic forms. */
  private static String text(String plain) {
    String escaped =
        plain.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq").replace("^", "\\(ha");
    return escaped.replaceAll("(?m)^\\.", "\\\\&.") + "\n";
  }
}
