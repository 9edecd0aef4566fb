package dev.kleene.app.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.app.Checks;
import dev.kleene.app.judge.StackSolution.Fault;
import dev.kleene.app.practicum.Task;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class GeneratorTest {
  /** Tells whether no input at all can show the fault in that task. */
  private static boolean isHarmless(Fault fault, int task) {
    boolean asksForALength = task == 2 || (task >= 8 && task <= 11);
    return switch (fault) {
      case NONE -> true;
      case STAR_NEEDS_A_ROUND -> task == 1 || task == 5;
      case STAR_REPEATS_ONE_CHOICE -> Set.of(3, 7, 18, 19).contains(task);
      case UNION_PREFERS_THE_LEFT_LENGTH, CONCATENATION_KEEPS_THE_FIRST_LENGTH -> !asksForALength;
      case CONCATENATION_IS_SWAPPED -> Set.of(1, 2, 4, 5, 6, 9, 11, 20).contains(task);
      case ONE_IS_A_LETTER -> task == 5 || task == 6;
      case C_IS_B -> task <= 2;
      default -> false;
    };
  }

  private static List<Input> inputs(Task task, long seed, int count, boolean edgeCases) {
    List<Input> inputs = new ArrayList<>();
    new Generator(new Solver(task, "0"), seed, count, edgeCases).forEachRemaining(inputs::add);
    return inputs;
  }

  @Test
  void theUsualInputsShowEveryPlantedFault() {
    List<String> missed = new ArrayList<>();
    for (Task task :
        Checks.areFull()
            ? List.of(Task.values())
            : List.of(Task.HAS_LENGTH_MOD, Task.HAS_COUNT, Task.SHORTEST_RUN)) {
      Map<Input, String> expected = new LinkedHashMap<>();
      Solver solver = new Solver(task, "0");
      inputs(task, 1, 200, true).forEach(input -> expected.put(input, solver.expected(input)));
      for (Fault fault : Fault.values()) {
        StackSolution program = new StackSolution(task, fault);
        boolean shown =
            expected.entrySet().stream()
                .anyMatch(row -> !program.answer(row.getKey().line()).equals(row.getValue()));
        if (shown == isHarmless(fault, task.number())) {
          missed.add(fault + " in " + task.number());
        }
      }
    }
    assertThat(missed).isEmpty();
  }

  @Test
  void inputsAreDistinctAcrossBatchesAndEdgeCasesCanBeLeftOut() {
    for (Task task : List.of(Task.HAS_LENGTH_MOD, Task.HAS_COUNT, Task.LONGEST_PREFIX)) {
      assertThat(inputs(task, 3, 450, false))
          .hasSize(450)
          .doesNotHaveDuplicates()
          .allMatch(input -> input.fits(task) && input.kind(task) == Input.Kind.ORDINARY);
    }
  }

  @Test
  @Timeout(20)
  void theFirstInputDoesNotWaitForTheLast() {
    Generator endless = new Generator(new Solver(Task.HAS_COUNT, "0"), 1, Integer.MAX_VALUE, true);
    assertThat(endless.next()).isEqualTo(inputs(Task.HAS_COUNT, 1, 200, true).get(0));
  }
}
