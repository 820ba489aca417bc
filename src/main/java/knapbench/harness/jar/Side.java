package knapbench.harness.jar;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import knapbench.storage.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * Some JMH benchmarks and how their forks are started, such as the base or the head of a gate.
 *
 * @param name what to call it in reports
 * @param folder the working directory of its forks
 * @param java the program that runs them; null for our own, or the one that a benchmark's
 *     {@code @Fork} names
 * @param jvmArgs the user's flags, which follow those of {@code @Fork} and of the build
 * @param tree the copy of the repository that it was built in, if any
 */
public record Side(
    List<Path> classPath,
    String name,
    Path folder,
    @Nullable Path java,
    List<String> jvmArgs,
    BuildSettings build,
    @Nullable BuiltTree tree) {
  /** Copies the lists. */
  public Side {
    classPath = List.copyOf(classPath);
    jvmArgs = List.copyOf(jvmArgs);
  }

  /** A jar that the user built, called by its path and run in the user's folder. */
  public static Side of(Path jar) {
    return of(List.of(jar), jar.toString(), Path.of("."));
  }

  /** A class path that runs on our own JVM, with no flags added. */
  public static Side of(List<Path> classPath, String name, Path folder) {
    return new Side(classPath, name, folder, null, List.of(), BuildSettings.NONE, null);
  }

  /**
   * This side with further flags, which its name gains.
   *
   * @param program a JVM of the user's choice; null to keep the side's own
   */
  public Side on(@Nullable Path program, List<String> flags) {
    String with = flags.isEmpty() ? "" : " with " + String.join(" ", Secrets.masked(flags));
    Path jvm = program == null ? java : program;
    return new Side(classPath, name + with, folder, jvm, joined(jvmArgs, flags), build, tree);
  }

  /** This side with flags before its own, which are not part of its name. */
  public Side inheriting(List<String> flags) {
    return new Side(classPath, name, folder, java, joined(flags, jvmArgs), build, tree);
  }

  /** The flags of the build and then those of the user, for the record of a run. */
  public List<String> allJvmFlags() {
    return joined(build.jvmFlags(), jvmArgs);
  }

  /** The names of the settings in which another side differs, such as "JVM flags". */
  public List<String> settingsThatDiffer(Side other) {
    Map<String, List<String>> others = other.settings();
    return settings().entrySet().stream()
        .filter(setting -> !setting.getValue().equals(others.get(setting.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A digest of the settings that may be stored, since no secret goes into it. */
  public String settingsDigest() {
    return Integer.toHexString(
        settings().values().stream().map(Secrets::masked).toList().hashCode());
  }

  /** Each copy of a repository lies elsewhere, so paths into it start from its top. */
  private Map<String, List<String>> settings() {
    Map<String, List<String>> settings = new LinkedHashMap<>();
    settings.put("JDK", List.of(Objects.toString(java, "")));
    settings.put("JVM flags", joined(build.hostFlags(), allJvmFlags()));
    settings.put("JMH arguments", build.jmhArgs());
    settings.put("environment", build.environmentAsFlags());
    settings.put("working folder", List.of(folder.toString()));
    if (tree != null) {
      String top = tree.top().toString();
      settings.replaceAll((key, words) -> words.stream().map(w -> w.replace(top, ".")).toList());
    }
    return settings;
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
