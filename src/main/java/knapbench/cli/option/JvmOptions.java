package knapbench.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.benchmark.suite.ThisJvm;
import knapbench.harness.jar.Sides;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code gate} that choose each side's JVM. */
public final class JvmOptions {
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]|\"[^\"]*\"?)+");

  @Option(
      names = "--jvm-args",
      paramLabel = "FLAGS",
      description = "JVM flags for the forks of both sides, after those of @Fork.")
  private List<String> both = List.of();

  @Option(
      names = "--base-jvm-args",
      paramLabel = "FLAGS",
      description = "Further flags for the base.")
  private List<String> base = List.of();

  @Option(
      names = "--head-jvm-args",
      paramLabel = "FLAGS",
      description = "Further flags for the head.")
  private List<String> head = List.of();

  @Option(
      names = "--base-java",
      paramLabel = "JDK",
      description =
          "The JDK, or its java, that runs the base (default: its build's, or the gate's own).")
  private @Nullable Path baseJava;

  @Option(names = "--head-java", paramLabel = "JDK", description = "The same for the head.")
  private @Nullable Path headJava;

  /** Refuses a JDK that is not there, before anything is built. */
  public void check() {
    program("--base-java", baseJava);
    program("--head-java", headJava);
  }

  /** The sides with these options, after the flags of {@code JAVA_OPTS}. */
  public Sides applyTo(Sides sides) {
    List<String> inherited = ThisJvm.userFlags();
    return new Sides(
        sides.base().inheriting(inherited).on(program("--base-java", baseJava), flags(base)),
        sides.head().inheriting(inherited).on(program("--head-java", headJava), flags(head)));
  }

  private List<String> flags(List<String> own) {
    return words(Stream.concat(both.stream(), own.stream()).toList());
  }

  /** Flags are split at spaces outside double quotes. */
  public static List<String> words(List<String> texts) {
    return texts.stream()
        .flatMap(text -> WORD.matcher(text).results())
        .map(MatchResult::group)
        .map(word -> word.replace("\"", ""))
        .toList();
  }

  private static @Nullable Path program(String option, @Nullable Path given) {
    if (given == null) {
      return null;
    }
    return Stream.of(given, given.resolve("bin/java"), given.resolve("bin/java.exe"))
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .map(Path::toAbsolutePath)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    option + ": " + given + " is neither a JDK's folder nor its java"));
  }
}
