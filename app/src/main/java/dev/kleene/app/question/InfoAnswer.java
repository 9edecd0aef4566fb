package dev.kleene.app.question;

import dev.kleene.Amount;
import dev.kleene.Constraints;
import dev.kleene.Language;
import dev.kleene.Lengths;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code info} question. A fact that needs an exploding DFA is left out, with a warning. */
final class InfoAnswer {
  /** Spent at most on a fact that the answer can do without, unless the user says otherwise. */
  private static final long OPTIONAL_WORK = 200_000_000;

  private static final int MOST_SHOWN = 40;

  private InfoAnswer() {}

  static Response of(Request request) {
    Language language = Regexes.language(request);
    List<Lengths> lengths = language.lengths();
    Amount longest = null;
    List<Response> progressions = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    for (Lengths each : lengths) {
      longest = larger(longest, each.last());
      progressions.add(
          new Response()
              .with("first", each.first())
              .with("step", each.step())
              .with("last", each.last()));
      if (shown.size() < MOST_SHOWN) {
        shown.add(show(each));
      }
    }
    int hidden = lengths.size() - shown.size();
    String more = hidden == 0 ? "" : ", and " + hidden + " more (--json lists all)";
    boolean infinite = longest != null && longest.isInfinite();
    Language bounded = language.withLimits(request.limitsWithWork(OPTIONAL_WORK));
    Response response =
        Response.of(lengths.isEmpty() ? "empty" : infinite ? "infinite" : "finite")
            .with("shortest", lengths.isEmpty() ? null : lengths.get(0).first())
            .with("longest", longest);
    response.withIfInReach(
        "words", () -> infinite ? Amount.INFINITE : bounded.count(Constraints.none()), request);
    response.with("lengths", shown.isEmpty() ? null : String.join(", ", shown) + more);
    response.withIfInReach("states", () -> bounded.minimalDfa().states(), request);
    List<String> lines = response.asLines();
    return response.with("lengths", progressions).printedAs(lines);
  }

  private static Amount larger(@Nullable Amount one, Amount other) {
    boolean keep =
        one != null
            && !other.isInfinite()
            && (one.isInfinite() || one.value().compareTo(other.value()) > 0);
    return one != null && keep ? one : other;
  }

  private static String show(Lengths lengths) {
    if (lengths.last().equals(Amount.of(lengths.first()))) {
      return String.valueOf(lengths.first());
    }
    return lengths.first()
        + ".."
        + (lengths.last().isInfinite() ? "" : lengths.last())
        + (lengths.step() == 1 ? "" : " step " + lengths.step());
  }
}
