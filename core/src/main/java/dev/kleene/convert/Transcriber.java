package dev.kleene.convert;

import dev.kleene.limit.Budget;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Term;
import dev.kleene.written.Written;
import dev.kleene.written.WrittenPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree in a dialect part for part, with its groups, order and laziness. A class or an
 * anchor stays as it was typed if it means the same there.
 */
final class Transcriber {
  /**
   * A pattern, and how far it is from its source.
   *
   * @param respelled how many classes and anchors are not as they were typed
   * @param exact whether its words are right by construction; if not, it is a guess to be proved
   */
  record Transcript(String text, int respelled, boolean exact) {}

  private record Operand(Written part, int tightness) {}

  /** From here on, these flags hold. */
  private record Flags(String flags) {}

  private final Printers printers;
  private final GroupNames names;
  private final WrittenPattern source;
  private final boolean naive;
  private final Budget budget;
  private Style style;
  private int respelled;
  private boolean exact;
  private boolean writable = true;

  private Transcriber(
      WrittenPattern source, Style style, boolean naive, Printers printers, Budget budget) {
    this.printers = printers;
    this.names = new GroupNames(source.root(), style.target(), budget);
    this.source = source;
    this.naive = naive;
    this.budget = budget;
    this.style = style;
    this.exact = !style.splitsLetters();
  }

  /**
   * Returns null if the dialect cannot say some part.
   *
   * @param naive whether to do as a person would at first: keep an anchor whose meaning differs a
   *     little, and leave out atomicity where the dialect has none
   */
  static @Nullable Transcript write(
      WrittenPattern source, Style style, boolean naive, Printers printers, Budget budget) {
    return new Transcriber(source, style, naive, printers, budget).write();
  }

  private @Nullable Transcript write() {
    Style outermost = style;
    StringBuilder out = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(new Operand(source.root(), Printer.UNION)));
    while (writable && !pending.isEmpty()) {
      budget.work(20);
      Object next = pending.pop();
      if (next instanceof Operand operand) {
        List<Object> pieces = pieces(operand.part, operand.tightness);
        for (int i = pieces.size() - 1; i >= 0; i--) {
          pending.push(pieces.get(i));
        }
      } else if (next instanceof Flags flags) {
        style = style.with(flags.flags);
      } else {
        budget.allocate(6L * ((String) next).length());
        Printer.requireShort(out.append(next).length());
      }
    }
    if (!writable) {
      return null;
    }
    boolean sameSteps = source.stepping() == WrittenPattern.Stepping.LETTERS_FROM_ANY_UNIT;
    String body =
        sameSteps
            ? out.toString()
            : printers.of(outermost).betweenLetters(out.toString(), source.term());
    return new Transcript(outermost.enclose(body), respelled, exact);
  }

  private PatternPrinter printer() {
    return printers.of(style);
  }

  private List<Object> pieces(Written part, int tightness) {
    return switch (part.kind()) {
      case LETTERS -> List.of(letters(part));
      case ANCHOR -> anchor(part, tightness);
      case SEQUENCE -> held(row(part.children()), Printer.SEQUENCE, tightness);
      case OPTIONS -> {
        List<Object> pieces = new ArrayList<>();
        for (Written option : part.children()) {
          pieces.addAll(List.of(pieces.isEmpty() ? "" : "|", new Operand(option, Printer.UNION)));
        }
        yield held(pieces, Printer.UNION, tightness);
      }
      case REPEAT ->
          held(
              repeat(
                  part,
                  part.body(),
                  part.counts().lazy() && style.target().isLikePerl() ? "?" : ""),
              Printer.SEQUENCE,
              tightness);
      case GROUP -> group(part);
      case ATOMIC -> atomic(part, tightness);
      case LOOK -> look(part, tightness);
      case FLAGS -> flags(part.header());
      case KEEP -> List.of(style.target() == Target.PCRE ? "\\K" : "");
      case UNORDERED -> spelledOut(part.term(), tightness);
    };
  }

  private List<Object> held(List<Object> pieces, int own, int tightness) {
    return own >= tightness ? pieces : bracketed(style.target().plainGroup(), pieces);
  }

  private List<Object> bracketed(String opening, List<Object> inside) {
    List<Object> pieces = new ArrayList<>(List.of(opening));
    pieces.addAll(inside);
    pieces.addAll(List.of(")", new Flags(style.flags())));
    return pieces;
  }

  private List<Object> bracketed(String opening, Written body) {
    return bracketed(opening, List.of(new Operand(body, Printer.UNION)));
  }

  private List<Object> spelledOut(Term term, int tightness) {
    writable &= printer().canWrite(term);
    return writable ? List.of(printer().part(term, tightness)) : List.of();
  }

  private String letters(Written part) {
    Classes classes = printer().classes();
    CodePointSet set = part.term().letters();
    if (classes.mayStay(part.typed(), set)) {
      return part.typed();
    }
    respelled++;
    String spelled = classes.spelled(set);
    writable &= spelled != null;
    return Objects.requireNonNullElse(spelled, "");
  }

  private List<Object> anchor(Written anchor, int tightness) {
    AnchorNames anchors = printer().anchors();
    String name = anchors.of(anchor.term());
    String lookalike =
        naive && !name.equals(anchor.typed()) ? anchors.lookalike(anchor.term()) : "";
    exact &= lookalike.isEmpty();
    name = lookalike.isEmpty() ? name : lookalike;
    respelled += name.equals(anchor.typed()) ? 0 : 1;
    return name.isEmpty()
        ? spelledOut(anchor.term(), tightness)
        : held(List.of(name), Printer.SEQUENCE, tightness);
  }

  private List<Object> row(List<Written> parts) {
    List<Term> terms = Written.termsOf(parts);
    List<Object> pieces = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Written part = parts.get(i);
      Term half =
          naive || part.kind() != Written.Kind.ANCHOR
              ? part.term()
              : printer().anchors().between(terms, i);
      respelled += half == part.term() ? 0 : 1;
      pieces.add(
          new Operand(half == part.term() ? part : Written.leaf(half, ""), Printer.SEQUENCE));
    }
    return pieces;
  }

  private List<Object> repeat(Written repeat, Written body, String mark) {
    Written.Counts counts = repeat.counts();
    writable &=
        (counts.max() == Term.UNBOUNDED ? counts.min() : counts.max()) <= style.target().mostCopies;
    writable &= printer().canRepeat(body.term(), counts.max());
    // Engines differ on rounds that match nothing.
    exact &= !body.term().mayBeEmpty() || (counts.min() < 2 && !source.root().term().looks());
    return List.of(
        new Operand(body, Printer.ATOM), PatternPrinter.bounds(counts.min(), counts.max()) + mark);
  }

  private List<Object> group(Written group) {
    Written.Header header = group.header();
    if (group.captures()) {
      String name = names.of(header);
      return bracketed(
          name.isEmpty() ? "(" : style.target().namedGroup.formatted(name), group.body());
    } else if (header.flags() == null
        || style.target().flagging.compareTo(Target.Flagging.IN_GROUPS) < 0) {
      return bracketed(style.target().plainGroup(), group.body());
    }
    return bracketed(
        "(?" + change(header.flags()) + ":",
        List.of(after(header.flags()), new Operand(group.body(), Printer.UNION)));
  }

  private List<Object> flags(Written.Header header) {
    String flags = Objects.requireNonNull(header.flags());
    return style.target().flagging != Target.Flagging.ANYWHERE || change(flags).isEmpty()
        ? List.of()
        : List.of("(?" + change(flags) + ")", after(flags));
  }

  /** Returns the like of {@code i-s}, which leads from the flags here to those of the source. */
  private String change(String wanted) {
    String on = wanted.replaceAll("[" + style.flags() + " ]", "");
    String off = style.flags().replaceAll("[^ims]|[" + wanted + " ]", "");
    return off.isEmpty() ? on : on + "-" + off;
  }

  private Flags after(String wanted) {
    return new Flags(wanted + style.flags().replaceAll("[ims]", ""));
  }

  private List<Object> atomic(Written atomic, int tightness) {
    Written body = atomic.body();
    Target target = style.target();
    if (!target.atomicGroups) {
      if (naive || !body.hasChoice()) {
        exact &= !body.hasChoice();
        return List.of(new Operand(body, tightness));
      } else if (body.captures() && !body.body().hasGroups()) {
        Written first = Written.leaf(atomic.term(), "");
        return group(Written.group(first, body.header()));
      }
      writable &= !body.hasGroups();
      return spelledOut(atomic.term(), tightness);
    } else if (atomic.atomicity() != Written.Atomicity.POSSESSIVE) {
      return bracketed("(?>", body);
    }
    // PCRE may give back part of a round to reach the least count; Java and Python never do.
    Written round = body.body();
    boolean rigid =
        round.kind() == Written.Kind.ATOMIC && round.atomicity() == Written.Atomicity.IMPLIED;
    boolean matters = body.counts().min() > 1 && (rigid || round.hasChoice());
    if (matters && rigid == (target == Target.PCRE)) {
      return bracketed("(?>", body);
    }
    return held(repeat(body, rigid ? round.body() : round, "+"), Printer.SEQUENCE, tightness);
  }

  private List<Object> look(Written look, int tightness) {
    Term.Kind kind = look.term().kind();
    boolean back = look.term().isLookbehind();
    Written body = look.body();
    if (back && style.lookarounds() && !printer().canWrite(look.term())) {
      Written inner = body.ungrouped();
      writable &= inner.kind() == Written.Kind.OPTIONS && !body.hasGroups();
      List<Written> each =
          inner.children().stream().map(option -> Written.look(kind, option)).toList();
      return writable
          ? List.of(
              new Operand(
                  kind == Term.Kind.BEHIND ? Written.options(each) : Written.sequence(each),
                  tightness))
          : List.of();
    }
    writable &= style.lookarounds();
    List<Object> inside = List.of(new Operand(body, Printer.UNION));
    if (back) {
      String only = body.kind() == Written.Kind.LETTERS ? letters(body) : null;
      String ending = writable ? JdkLookbehinds.ending(body.term(), only, style, budget) : "";
      inside = List.of(only == null ? inside.get(0) : only, ending);
    }
    return held(bracketed(PatternPrinter.opening(kind), inside), Printer.SEQUENCE, tightness);
  }
}
