package dev.kleene.app.request;

import dev.kleene.Fix;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The warnings of one request, each once, in words and as data. */
final class Warnings {
  private final Set<String> messages = new LinkedHashSet<>();

  private final Set<List<Fix>> slips = new LinkedHashSet<>();

  void add(String heading, List<Fix> fixes, Advice advice) {
    messages.add(heading + fixes.get(0).message() + advice.words(fixes));
    slips.add(fixes);
  }

  Response addedTo(Response response, Advice advice) {
    if (messages.isEmpty()) {
      return response;
    }
    List<Response> all = new ArrayList<>();
    slips.forEach(fixes -> all.addAll(advice.entries(fixes)));
    return response.with(Response.WARNINGS, List.copyOf(messages)).with(Response.FIXES, all);
  }
}
