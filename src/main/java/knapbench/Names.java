package knapbench;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Internal: the names that users type for enum constants, with a suggestion for a mistyped one. */
public final class Names {
  private Names() {}

  /** The constant in lower case with hyphens: {@code MOEO_WCD} is {@code moeo-wcd}. */
  public static String of(Enum<?> constant) {
    return of(constant.name());
  }

  /** The same, from the constant's name in Java. */
  public static String of(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this name, in any letter case; {@code what} names the kind in the error. */
  public static <E extends Enum<E>> E parse(Class<E> type, String what, String name) {
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
    return type.getEnumConstants()[known.indexOf(among(known, what, name))];
  }

  /** The known name that this one spells, in any letter case and with hyphens or underscores. */
  public static String among(List<String> known, String what, String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    if (!known.contains(plain)) {
      throw unknown(what, name, known);
    }
    return plain;
  }

  /** The error for a name that is not among the known ones. */
  public static BadInputException unknown(String what, String name, Collection<String> known) {
    String suggestion =
        known.stream()
            .filter(candidate -> edits(name, candidate) <= Math.max(1, candidate.length() / 3))
            .min(Comparator.comparingInt(candidate -> edits(name, candidate)))
            .map(candidate -> " Did you mean '" + candidate + "'?")
            .orElse("");
    return new BadInputException(
        "unknown %s '%s'.%s Allowed: %s"
            .formatted(what, name, suggestion, String.join(", ", known)));
  }

  /** Levenshtein distance, ignoring letter case. Letters in the wrong order count as one edit. */
  private static int edits(String a, String b) {
    if (Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray())) {
      return a.equals(b) ? 0 : 1;
    }
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
