package knapbench.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import knapbench.problem.Instance;

/**
 * An instance in whole numbers, with what it takes to show results in the user's own terms.
 *
 * @param instance what the kernels solve
 * @param origin the format that was read, or {@code built-in}
 * @param names one name an item
 * @param weightScale the scale of weights and capacities
 * @param valueScale the scale of values
 * @param relaxed where numbers were rounded: an instance whose bounds hold for the user's numbers
 * @param notes what had to be assumed in reading it, as sentences
 */
public record LabelledInstance(
    Instance instance,
    String origin,
    List<String> names,
    Scale weightScale,
    Scale valueScale,
    Optional<Instance> relaxed,
    List<String> notes) {

  static final String BUILT_IN = "built-in";

  /** Copies the lists. */
  public LabelledInstance {
    names = List.copyOf(names);
    notes = List.copyOf(notes);
  }

  /** An instance that came from no file: whole numbers, and items called by their number. */
  public static LabelledInstance of(Instance instance) {
    List<String> names =
        IntStream.rangeClosed(1, instance.items()).mapToObj(LabelledInstance::numbered).toList();
    return new LabelledInstance(
        instance, BUILT_IN, names, Scale.WHOLE, Scale.WHOLE, Optional.empty(), List.of());
  }

  static String numbered(int number) {
    return "item " + number;
  }
}
