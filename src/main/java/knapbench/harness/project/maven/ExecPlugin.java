package knapbench.harness.project.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** How a module starts JMH through exec-maven-plugin. */
final class ExecPlugin {
  private static final String NAME = "exec-maven-plugin";
  private static final String MAIN = "org.openjdk.jmh.Main";
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']|\"[^\"]*\"|'[^']*')+");

  private ExecPlugin() {}

  /** The settings of the first execution that starts JMH; none if there is no such execution. */
  static Note settings(MavenProject project) {
    Note note = new Note();
    Plugins.parts(project, NAME).stream()
        .filter(ExecPlugin::startsJmh)
        .findFirst()
        .map(Plugins::configuration)
        .ifPresent(exec -> describe(exec, project.getBasedir().toPath(), note));
    return note;
  }

  /** Takes out the executions that start JMH, and those that stand in for tests. */
  static void preventRuns(MavenProject project) {
    Plugins.named(project, NAME)
        .forEach(
            plugin -> {
              List<PluginExecution> kept = new ArrayList<>(plugin.getExecutions());
              kept.removeIf(one -> startsJmh(one) || "test".equals(one.getPhase()));
              plugin.setExecutions(kept);
            });
  }

  private static boolean startsJmh(ConfigurationContainer part) {
    return words(Plugins.configuration(part)).contains(MAIN);
  }

  private static void describe(Xpp3Dom exec, Path module, Note note) {
    List<String> words = words(exec);
    int main = words.indexOf(MAIN);
    Stream<String> properties =
        Plugins.children(exec, "systemProperties")
            .map(
                one ->
                    "-D%s=%s"
                        .formatted(
                            Plugins.value(one, "key").orElse(""),
                            Plugins.value(one, "value").orElse("")));
    Stream<String> flags =
        words.subList(0, main).stream()
            .filter(word -> !word.matches("-cp|-classpath|--class-path|%classpath"));
    note.put("hostFlags", Stream.concat(flags, properties).toList());
    note.put("jmhArgs", words.subList(main + 1, words.size()));
    note.put(
        "environment",
        Plugins.children(exec, "environmentVariables")
            .map(one -> one.getName() + "=" + Objects.toString(one.getValue(), ""))
            .toList());
    note.put(
        "folder", Plugins.value(exec, "workingDirectory").map(module::resolve).stream().toList());
    note.put(
        "java",
        Plugins.value(exec, "executable").map(Path::of).filter(Path::isAbsolute).stream().toList());
  }

  /** The command after {@code java}, without the properties that nobody has set. */
  private static List<String> words(Xpp3Dom exec) {
    Optional<String> line = Plugins.value(exec, "commandlineArgs");
    Stream<String> arguments =
        line.isPresent()
            ? WORD.matcher(line.get())
                .results()
                .map(MatchResult::group)
                .map(word -> word.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
            : Plugins.children(exec, "arguments").map(Xpp3Dom::getValue).filter(Objects::nonNull);
    List<String> words = new ArrayList<>(arguments.filter(word -> !word.contains("${")).toList());
    if (!words.contains(MAIN)) {
      Plugins.value(exec, "mainClass").ifPresent(main -> words.add(0, main));
    }
    return words;
  }
}
