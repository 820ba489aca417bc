package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds the JMH jars of made-up projects. */
final class JmhJars {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private JmhJars() {}

  /** Compiles a file in src/test/resources into a new folder. */
  static Path compile(String source, Path classes) throws IOException {
    return compile(List.of(Path.of("src/test/resources", source)), classes);
  }

  /** The jar of src/test/resources/shapes, whose two sides differ in the constant Side.HEAD. */
  static Path shapes(Path folder, boolean head) throws IOException {
    Path own = Files.createDirectory(folder.resolve(head ? "head" : "base"));
    String side = "package shapes; class Side { static final boolean HEAD = " + head + "; }";
    try (Stream<Path> sources = Files.list(Path.of("src/test/resources/shapes"))) {
      List<Path> all =
          Stream.concat(sources, Stream.of(Files.writeString(own.resolve("Side.java"), side)))
              .toList();
      return pack(compile(all, own.resolve("classes")), "shapes.jar", CLASS_PATH);
    }
  }

  private static Path compile(List<Path> sources, Path classes) throws IOException {
    Files.createDirectory(classes);
    List<String> args = new ArrayList<>(List.of("--add-modules=jdk.incubator.vector", "-nowarn"));
    args.addAll(List.of("-cp", CLASS_PATH, "-processorpath", CLASS_PATH, "-d", classes.toString()));
    sources.forEach(source -> args.add(source.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
    return classes;
  }

  /** A jar of the classes, whose manifest points at JMH and the libraries that JMH needs. */
  static Path pack(Path classes, String name, String classPath) throws IOException {
    List<String> libraries =
        Stream.of(classPath.split(File.pathSeparator, -1))
            .filter(entry -> entry.matches(".*(jmh-core|jopt-simple|commons-math3).*"))
            .map(entry -> Path.of(entry).toUri().toString())
            .toList();
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", libraries));
    Path jar = classes.resolveSibling(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(file).toString()));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
