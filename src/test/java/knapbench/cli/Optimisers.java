package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles users' optimisers, apart from the tests' own class path. */
final class Optimisers {
  private Optimisers() {}

  /** The manual's {@code my.HillClimber}. */
  static Path ofTheManual(Path folder) throws IOException {
    String page = Files.readString(Path.of("docs/optimisers.md"));
    return compile(folder, "HillClimber", page.split("```(java)?", -1)[1]);
  }

  /** {@code my.Mine}, which makes these statements with its {@code box} and its {@code genes}. */
  static Path doing(Path folder, String statements) throws IOException {
    return compile(
        folder,
        "Mine",
        """
        package my;
        import knapbench.algorithm.*;
        public class Mine implements BlackBoxOptimiser {
          public void optimise(BlackBox box) { Helper.run(box, new int[box.instance().items()]); }
        }
        class Helper { static void run(BlackBox box, int[] genes) { %s } }
        """
            .formatted(statements));
  }

  static Path compile(Path folder, String name, String source) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    Path classes = Files.createDirectories(folder.resolve("classes"));
    String[] args = {
      "-proc:none", "-cp", JmhJars.CLASS_PATH, "-d", classes.toString(), file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
    return classes;
  }
}
