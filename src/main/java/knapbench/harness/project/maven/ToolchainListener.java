package knapbench.harness.project.maven;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Notes the toolchain that compiles a module. Maven 4 tells it only while a plugin runs. */
public final class ToolchainListener implements MojoExecutionListener {
  private static final String KEY = ToolchainListener.class.getName();

  /** Maven sets it, as components.xml asks. */
  private @Nullable ToolchainManager manager;

  /** For Maven. */
  public ToolchainListener() {}

  /** The {@code java} of a module's toolchain, if it has one. */
  static Optional<Object> java(MavenProject project) {
    return Optional.ofNullable(project.getContextValue(KEY));
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) {
    if (!event.getExecution().getArtifactId().equals(Plugins.COMPILER)) {
      return;
    }
    ToolchainManager toolchains = Objects.requireNonNull(manager);
    Map<String, String> own =
        Plugins.children(event.getExecution().getConfiguration(), "jdkToolchain")
            .filter(requirement -> requirement.getValue() != null)
            .collect(Collectors.toMap(Xpp3Dom::getName, Xpp3Dom::getValue));
    Stream<Toolchain> chosen =
        own.isEmpty()
            ? Stream.ofNullable(toolchains.getToolchainFromBuildContext("jdk", event.getSession()))
            : toolchains.getToolchains(event.getSession(), "jdk", own).stream();
    chosen
        .findFirst()
        .ifPresent(jdk -> event.getProject().setContextValue(KEY, jdk.findTool("java")));
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}
}
