package knapbench.harness.project.maven;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Reads the plugins of a module's effective POM. */
final class Plugins {
  static final String COMPILER = "maven-compiler-plugin";

  private Plugins() {}

  /** The plugins whose artifact id matches a regular expression. */
  static Stream<Plugin> named(MavenProject project, String regex) {
    return project.getBuildPlugins().stream().filter(one -> one.getArtifactId().matches(regex));
  }

  /** The executions of such plugins, and then the plugins themselves. */
  static List<ConfigurationContainer> parts(MavenProject project, String regex) {
    return named(project, regex)
        .<ConfigurationContainer>flatMap(
            plugin -> Stream.concat(plugin.getExecutions().stream(), Stream.of(plugin)))
        .toList();
  }

  static boolean runs(MavenProject project, String regex) {
    return named(project, regex).anyMatch(plugin -> !plugin.getExecutions().isEmpty());
  }

  /** All configuration of such plugins, as XML. */
  static String text(MavenProject project, String regex) {
    return parts(project, regex).stream()
        .map(part -> Objects.toString(part.getConfiguration(), ""))
        .collect(Collectors.joining());
  }

  static Xpp3Dom configuration(ConfigurationContainer part) {
    return part.getConfiguration() instanceof Xpp3Dom own ? own : new Xpp3Dom("configuration");
  }

  static Optional<String> value(Xpp3Dom configuration, String name) {
    return Optional.ofNullable(configuration.getChild(name)).map(Xpp3Dom::getValue);
  }

  static Stream<Xpp3Dom> children(Xpp3Dom configuration, String name) {
    return Stream.ofNullable(configuration.getChild(name))
        .flatMap(list -> Stream.of(list.getChildren()));
  }
}
