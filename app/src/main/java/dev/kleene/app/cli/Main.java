package dev.kleene.app.cli;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.app.grade.Grade;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.input.Lines;
import dev.kleene.app.json.Batch;
import dev.kleene.app.json.Json;
import dev.kleene.app.judge.Judge;
import dev.kleene.app.question.Question;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import dev.kleene.app.web.Server;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.net.BindException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine;

/** Runs one command line. */
public final class Main {
  private static final int ANSWERED = 0;
  private static final int ANSWERED_NO = 1;
  private static final int BAD_INPUT = 2;
  private static final int LIMIT_REACHED = 3;

  private static final int USUAL_PORT = 8420;

  private final Streams streams;

  /** Set before anything is written, so that it outlives a reader who stops reading. */
  private int status = ANSWERED;

  /** That of the command, once it is known. */
  private Advice advice = Advice.NONE;

  private Main(Streams streams) {
    this.streams = streams;
  }

  /** The launcher says which streams are terminals, since Java 17 cannot tell them one by one. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    String terminals = System.getProperty("kleene.terminals");
    Streams streams =
        Streams.of(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            terminals != null ? terminals : hasConsole() ? "out,err" : "");
    System.exit(run(List.of(arguments), streams));
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test, and 25 agrees with it.
  private static boolean hasConsole() {
    return System.console() != null;
  }

  static int run(List<String> arguments, Streams streams) {
    Main main = new Main(streams);
    try {
      main.dispatch(arguments);
      streams.out().flush();
    } catch (Streams.OutputFailure e) {
      if (!e.isClosedPipe()) {
        main.report(Inputs.failure("write", "the output", e));
      }
    } catch (IOException e) {
      main.report(Inputs.failure("read", "the input", e));
    } catch (RuntimeException | OutOfMemoryError e) {
      main.report(Problems.asRefusal(e));
    }
    return main.status;
  }

  private void dispatch(List<String> arguments) throws IOException {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    List<String> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
    Command command = Command.find(first);
    advice = command == null ? Advice.NONE : new Advice(command.fields());
    for (String argument : arguments) {
      // The JVM has put this in place of bytes that it could not decode, before kleene saw them.
      if (argument.indexOf('\uFFFD') >= 0) {
        String message =
            "an argument is not valid in the encoding of the locale (or holds U+FFFD); put it in a file";
        throw Problems.of(
            KleeneException.Kind.IO, Fix.of("undecodable", message).in(Field.ENCODING.key()));
      }
    }
    if (arguments.isEmpty()) {
      status = BAD_INPUT;
      streams.err().println(help("").stripTrailing());
    } else if (List.of("--help", "-h", "help").contains(first)) {
      streams.out().write(help(rest.isEmpty() ? "" : rest.get(0)));
    } else if (first.equals("--version") || first.equals("-V")) {
      streams.out().write(Usage.version() + "\n");
    } else if (first.equals("--json") && !rest.isEmpty() && Command.find(rest.get(0)) != null) {
      List<String> swapped = new ArrayList<>(arguments);
      Collections.swap(swapped, 0, 1);
      dispatch(swapped);
    } else if (command == null) {
      throw Problems.unknown("command", first, Command.names());
    } else if (Arguments.hasFlag(command, rest, "--help")
        || Arguments.hasFlag(command, rest, "-h")) {
      streams.out().write(help(command.name()));
    } else if (command.responds()) {
      ask(command, rest);
    } else if (command.name().equals(Command.SERVE)) {
      serve(command, rest);
    } else {
      batch(command, rest);
    }
  }

  private static String help(String command) {
    CommandLine all = Usage.all();
    return all.getSubcommands()
        .getOrDefault(command, all)
        .getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private void ask(Command command, List<String> arguments) throws IOException {
    Question question = command.question();
    boolean json = Arguments.hasFlag(command, arguments, "--json");
    try (Inputs inputs = new Inputs(streams.in(), streams.errIsTerminal() ? streams.err() : null)) {
      boolean isJudge = command.name().equals(Command.JUDGE);
      Limits defaults =
          isJudge ? Limits.defaults().withTimeout(Judge.USUAL_TIMEOUT) : Limits.defaults();
      Request request = new Request(Arguments.parse(command, arguments), inputs, defaults);
      Response response =
          question != null
              ? question.answer(request)
              : isJudge ? Judge.answer(request) : Grade.answer(request);
      // Letters on their way into a file or a pipe are still work to show.
      if (json
          || streams.outIsTerminal()
          || !response.isStreamed()
          || response.fields().containsKey(Response.WARNINGS)) {
        inputs.endProgress();
      }
      status = response.isNo() ? ANSWERED_NO : ANSWERED;
      if (json) {
        Json.write(null, response.inMemory(), streams.out());
      } else {
        PlainText.write(response, streams);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      KleeneException refusal = Problems.asRefusal(e);
      report(refusal);
      if (json) {
        Json.write(null, Json.error(refusal, advice), streams.out());
      } else if (question == Question.PRACTICUM) {
        streams.out().write("ERROR\n");
      }
    }
  }

  private void batch(Command command, List<String> arguments) throws IOException {
    try (Inputs inputs = new Inputs(streams.in(), null)) {
      Request request = new Request(Arguments.parse(command, arguments), inputs, Limits.defaults());
      String path = request.text(Field.FILE, Inputs.STANDARD_INPUT);
      String name = Inputs.nameOf(path);
      try {
        Lines lines = new Lines(inputs.stream(path), request.encoding(), name, request.limits());
        status =
            switch (Batch.run(lines, streams.out(), request.advisedBy(advice))) {
              case ANSWERED -> ANSWERED;
              case ANSWERED_NO -> request.has(Field.FAIL_ON_FALSE) ? ANSWERED_NO : ANSWERED;
              case ERROR -> BAD_INPUT;
            };
      } catch (Streams.OutputFailure e) {
        throw e;
      } catch (IOException e) {
        throw Inputs.failure("read", name, e);
      }
    }
  }

  private void serve(Command command, List<String> arguments) throws IOException {
    Request request =
        new Request(
            Arguments.parse(command, arguments), Inputs.withoutFiles(), Server.defaultLimits());
    int port = request.size(Field.PORT, USUAL_PORT);
    if (port > 0xFFFF) {
      throw Problems.argument("port must be from 0 to 65535");
    }
    try (Server server = new Server(port, request.asDefaults())) {
      server.warmUp();
      streams.out().write(server.address() + "\n");
      streams.out().flush();
      streams.err().println("kleene: the playground is at that address; Ctrl-C stops it");
      new CountDownLatch(1).await();
    } catch (BindException e) {
      String message = Inputs.failure("listen on", "port " + port, e).reason();
      throw Problems.of(
          KleeneException.Kind.IO, Fix.of("port-refused", message).in(Field.PORT.key()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void report(KleeneException refusal) {
    status = refusal.kind() == KleeneException.Kind.LIMIT ? LIMIT_REACHED : BAD_INPUT;
    streams.err().println(PlainText.describe(refusal, advice));
  }
}
