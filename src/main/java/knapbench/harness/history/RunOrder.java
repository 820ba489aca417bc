package knapbench.harness.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.harness.results.Commands;

/**
 * Runs from the oldest to the latest.
 *
 * @param isGuess whether nothing shows that this is their order
 */
record RunOrder(List<StoredRun> runs, boolean isGuess) {
  private static final Pattern HASH =
      Pattern.compile("(?<![0-9a-zA-Z])[0-9a-f]{7,64}(?![0-9a-zA-Z])");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Runs without a record come first: as git orders their commits, or else by their numbers. */
  static RunOrder of(List<StoredRun> runs) {
    List<StoredRun> plain = runs.stream().filter(run -> run.environment() == null).toList();
    Optional<List<StoredRun>> known =
        plain.size() < 2
            ? Optional.of(plain)
            : byCommit(plain, Path.of("."))
                .or(() -> byCommit(plain, plain.get(0).file().toAbsolutePath().resolveSibling("")))
                .or(() -> byNumber(plain));
    Stream<StoredRun> recorded =
        runs.stream()
            .filter(run -> run.environment() != null)
            .sorted(Comparator.comparing(StoredRun::dates));
    // Files that were given out of the order of their names were put so on purpose.
    List<Path> files = plain.stream().map(StoredRun::file).toList();
    boolean chosen = !files.equals(files.stream().sorted().toList());
    return new RunOrder(
        Stream.concat(
                known.filter(order -> !chosen || !isNumbered(plain)).orElse(plain).stream(),
                recorded)
            .toList(),
        known.isEmpty() && !chosen);
  }

  private static Optional<List<StoredRun>> byCommit(List<StoredRun> runs, Path repository) {
    List<String> command =
        new ArrayList<>(
            List.of("git", "-C", repository.toString(), "rev-list", "--topo-order", "--reverse"));
    IdentityHashMap<StoredRun, String> hashes = new IdentityHashMap<>();
    for (StoredRun run : runs) {
      // The last in the path, with a letter if any has one: a date is all digits.
      HASH.matcher(run.file().toString())
          .results()
          .map(MatchResult::group)
          .reduce((a, b) -> b.matches("\\d+") && !a.matches("\\d+") ? a : b)
          .ifPresent(hash -> hashes.put(run, hash));
    }
    command.addAll(hashes.values());
    command.add("--");
    if (hashes.size() < runs.size() || Set.copyOf(hashes.values()).size() < 2) {
      return Optional.empty();
    }
    return Commands.output(command)
        .map(log -> "\n" + log)
        .map(
            log ->
                runs.stream()
                    .sorted(Comparator.comparingInt(run -> log.indexOf("\n" + hashes.get(run))))
                    .toList());
  }

  /** Names that differ only in numbers, such as dates or builds. */
  private static Optional<List<StoredRun>> byNumber(List<StoredRun> runs) {
    return Optional.of(runs)
        .filter(RunOrder::isNumbered)
        .map(all -> all.stream().sorted(Comparator.comparing(RunOrder::padded)).toList());
  }

  private static boolean isNumbered(List<StoredRun> runs) {
    return runs.stream()
            .map(run -> NUMBER.matcher(run.file().toString()).replaceAll("0"))
            .distinct()
            .count()
        == 1;
  }

  private static String padded(StoredRun run) {
    return NUMBER
        .matcher(run.file().toString())
        .replaceAll(
            number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
  }
}
