package knapbench.harness.fork.agent;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import knapbench.harness.fork.agent.Messages.Request;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The main class of a JVM that starts a jar's forks with that jar's own JMH. JMH waits for each
 * fork, so each has a thread here.
 */
public final class LauncherMain {
  private LauncherMain() {}

  /** Serves requests until standard input ends, as it does when the driver is killed. */
  public static void main(String[] args) throws ClassNotFoundException {
    try (ObjectInputStream in = Messages.reader(System.in)) {
      while (true) {
        Request request = (Request) in.readObject();
        new Thread(() -> serve(request)).start();
      }
    } catch (IOException driverHasGone) {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Runtime.getRuntime().halt(0);
    }
  }

  private static void serve(Request request) {
    Path folder = Path.of(request.folder());
    try {
      boolean succeeded;
      try (PrintStream log =
          new PrintStream(folder.resolve(Messages.LOG).toFile(), StandardCharsets.UTF_8)) {
        succeeded = run(request, log);
      }
      Files.createFile(folder.resolve(succeeded ? Messages.SUCCEEDED : Messages.FAILED));
    } catch (IOException cannotTell) {
      // The driver takes a launcher that has gone for a failure, and reads this from its output.
      System.err.println(cannotTell);
      Runtime.getRuntime().halt(1);
    }
  }

  private static boolean run(Request request, PrintStream log) {
    try {
      ChainedOptionsBuilder options =
          new OptionsBuilder()
              .parent(new CommandLineOptions(request.options().toArray(String[]::new)))
              .jvmArgsPrepend()
              .jvmArgs(request.jvmArgs().toArray(String[]::new))
              .jvmArgsAppend(request.lastJvmArgs().toArray(String[]::new));
      request.params().forEach((name, value) -> options.param(name, value));
      new Runner(options.build(), OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL))
          .run();
      return true;
    } catch (CommandLineOptionException | RunnerException | RuntimeException | LinkageError e) {
      e.printStackTrace(log);
      return false;
    }
  }
}
