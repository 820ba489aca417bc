package knapbench.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.Names;

/** Internal: the instances that have a name instead of a file. */
public final class Catalogue {
  private static final long[] WEIGHTS = {5, 3, 7, 2, 6, 4, 9, 8, 1, 10, 2, 3};
  private static final long[] VALUES = {10, 8, 6, 9, 5, 7, 3, 4, 2, 1, 4, 8};

  /** Q1 to Q9 of Wang et al., Mathematics 2024, 12(22), 3538. */
  public static final List<Instance> PAPER =
      List.of(
          Instance.of("Q1", WEIGHTS, VALUES, new long[] {15, 20, 25}),
          Instance.of("Q2", WEIGHTS, VALUES, new long[] {10, 15, 20}),
          Instance.of(
              "Q3",
              new long[] {3, 3, 1, 2, 2, 4, 9, 8, 1, 10, 2, 3},
              new long[] {10, 17, 6, 5, 5, 7, 3, 4, 2, 1, 4, 8},
              new long[] {15, 20, 25}),
          Instance.of("Q4", WEIGHTS, VALUES, new long[] {15, 20}),
          Instance.of("Q5", WEIGHTS, VALUES, new long[] {25}),
          Instance.of("Q6", WEIGHTS, VALUES, new long[] {8, 10, 6, 7, 13}),
          Instance.of(
              "Q7",
              new long[] {5, 3, 7, 2, 6, 4, 9, 8, 1, 10, 2, 3, 4, 7, 3},
              new long[] {10, 8, 6, 9, 5, 7, 3, 4, 2, 1, 4, 8, 6, 9, 2},
              new long[] {15, 20, 25}),
          Instance.of(
              "Q8",
              new long[] {5, 3, 7, 2, 6, 4, 9, 8},
              new long[] {10, 8, 6, 9, 5, 7, 3, 4},
              new long[] {15, 20, 25}),
          Instance.of(
              "Q9",
              new long[] {8, 3, 4, 9, 17, 11, 8, 10, 7, 6, 5, 3},
              new long[] {2, 9, 3, 2, 3, 6, 9, 5, 8, 1, 3, 1},
              new long[] {15, 20, 25}));

  private static final Pattern GENERATED =
      Pattern.compile(
          "(uncorrelated|weak|strong)-(\\d{1,18})x(\\d{1,18})", Pattern.CASE_INSENSITIVE);

  private Catalogue() {}

  /** The instance of this name, if it is a paper's or a generated one. */
  public static Optional<Instance> find(String name) {
    Matcher generated = GENERATED.matcher(name);
    if (!generated.matches()) {
      return PAPER.stream().filter(instance -> instance.name().equalsIgnoreCase(name)).findFirst();
    }
    long items = Long.parseLong(generated.group(2));
    long knapsacks = Long.parseLong(generated.group(3));
    Instance.checkSize(name, items, knapsacks);
    Generator family = Names.parse(Generator.class, "family", generated.group(1));
    return Optional.of(family.generate((int) items, (int) knapsacks));
  }

  /** The error for a name that {@link #find} does not know. */
  public static BadInputException unknown(String name) {
    List<String> known = new ArrayList<>(PAPER.stream().map(Instance::name).toList());
    String size = name.matches(".*-\\d+x\\d+") ? name.substring(name.lastIndexOf('-')) : "-100x5";
    for (Generator family : Generator.values()) {
      known.add(Names.of(family) + size);
    }
    return Names.unknown("instance", name, known);
  }
}
