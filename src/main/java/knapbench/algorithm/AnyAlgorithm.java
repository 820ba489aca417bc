package knapbench.algorithm;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.problem.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Internal: one of our {@link Algorithm}s, or a user's {@link BlackBoxOptimiser} by the name of its
 * class, which may be followed by {@link OptimiserParameters}. Users' come first in their order,
 * and ours follow as they are declared.
 */
public final class AnyAlgorithm implements Comparable<AnyAlgorithm>, Serializable {
  /** All of ours. */
  public static final List<AnyAlgorithm> OURS =
      Stream.of(Algorithm.values()).map(AnyAlgorithm::of).toList();

  /** The largest budget of any run. */
  public static final long MAX_EVALUATIONS = 1_000_000_000;

  private static final long serialVersionUID = 1;

  /** With a package or a capital, so that a mistyped name of ours is not taken for a class. */
  private static final Pattern CLASS_NAME =
      Pattern.compile(
          "(?=\\p{Lu}|.*\\.)\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*");

  private final String name;
  private final @Nullable Algorithm own;

  private AnyAlgorithm(String name, @Nullable Algorithm own) {
    this.name = name;
    this.own = own;
  }

  public static AnyAlgorithm of(Algorithm own) {
    return new AnyAlgorithm(own.toString(), own);
  }

  /** By its name on the command line and in stored files. No class is loaded yet. */
  public static AnyAlgorithm valueOf(String name) {
    try {
      return of(Algorithm.named(name));
    } catch (BadInputException unknown) {
      if (isClassName(name)) {
        // In order, so that equal settings have one name.
        String parameters =
            OptimiserParameters.in(name).entrySet().stream()
                .map(String::valueOf)
                .collect(Collectors.joining("&"));
        return new AnyAlgorithm(
            className(name) + (parameters.isEmpty() ? "" : "?" + parameters), null);
      }
      throw unknown;
    }
  }

  /** Whether a name, as {@link #toString} gives it, is that of a user's class. */
  public static boolean isClassName(String name) {
    return CLASS_NAME.matcher(className(name)).matches();
  }

  private static String className(String name) {
    return name.split("\\?", 2)[0];
  }

  public boolean isOurs() {
    return own != null;
  }

  public boolean is(Algorithm algorithm) {
    return own == algorithm;
  }

  /**
   * Its usual settings. A user's optimiser has those of the control, which takes any population.
   */
  public Settings settings() {
    return Settings.of(own == null ? Algorithm.RANDOM : own);
  }

  /** Refuses settings that cannot run on an instance, and a class that is no optimiser. */
  public void check(Instance instance, Settings settings) {
    settings.check(instance, name);
    if (own == null) {
      type();
    }
  }

  /** A sentence on the settings that a user's optimiser is not given, if any was chosen. */
  public Optional<String> ignored(Settings settings) {
    boolean usual =
        settings.preset() == Preset.PRACTICAL
            && settings.variants().isEmpty()
            && settings.threads() == 1;
    return own != null || usual
        ? Optional.empty()
        : Optional.of(
            name
                + " runs alike under every preset and variant: on one thread, and with an archive.");
  }

  /** Allocates what runs will need, for settings that come from {@link #settings}. */
  public Runs open(Instance instance, Settings settings) {
    if (own != null) {
      return new Runs.OfSearch(Search.of(instance, settings));
    }
    settings.check(instance, name);
    return new Runs.OfBlackBox(
        OptimiserClasses.create(type()),
        new BlackBox(instance, settings, OptimiserParameters.in(name)));
  }

  /** The class of a user's optimiser. */
  public Class<? extends BlackBoxOptimiser> type() {
    return OptimiserClasses.find(className(name));
  }

  @Override
  public int compareTo(AnyAlgorithm other) {
    return place() == other.place()
        ? name.compareTo(other.name)
        : Integer.compare(place(), other.place());
  }

  private int place() {
    return own == null ? -1 : OURS.indexOf(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnyAlgorithm algorithm && name.equals(algorithm.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
