package knapbench.algorithm;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.Names;

/** Finds users' optimisers through the thread's context class loader, which Spark sets too. */
final class OptimiserClasses {
  private OptimiserClasses() {}

  /** The class, checked without running any of its code. */
  static Class<? extends BlackBoxOptimiser> find(String name) {
    try {
      Class<?> type = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
      if (!BlackBoxOptimiser.class.isAssignableFrom(type)) {
        throw new BadInputException(
            name + " does not implement " + BlackBoxOptimiser.class.getName());
      }
      if (!Modifier.isPublic(type.getModifiers())
          || Modifier.isAbstract(type.getModifiers())
          || Stream.of(type.getConstructors()).noneMatch(one -> one.getParameterCount() == 0)) {
        throw new BadInputException(
            name
                + " must be a public class, not abstract, with a public constructor without parameters");
      }
      return type.asSubclass(BlackBoxOptimiser.class);
    } catch (ClassNotFoundException e) {
      throw missing(name, e);
    } catch (LinkageError e) {
      throw unloadable(name, e);
    }
  }

  static BlackBoxOptimiser create(Class<? extends BlackBoxOptimiser> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new BadInputException(
          "cannot create " + type.getName() + ": it threw " + BlackBox.describe(cause), e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw unloadable(type.getName(), e);
    }
  }

  private static BadInputException missing(String name, ClassNotFoundException e) {
    String advice = "--classpath must name the jar, or the folder that holds its top package";
    if (name.contains(".")) {
      return new BadInputException("the class " + name + " was not found; " + advice, e);
    }
    List<String> ours = AnyAlgorithm.OURS.stream().map(String::valueOf).toList();
    return new BadInputException(
        Names.unknown("algorithm", name, ours).getMessage()
            + ", or a class on --classpath, with its package",
        e);
  }

  private static BadInputException unloadable(String name, Throwable e) {
    String cause;
    if (e instanceof UnsupportedClassVersionError) {
      cause =
          "it is compiled for a later Java than "
              + Runtime.version().feature()
              + ", or for a preview";
    } else if (e.getCause() instanceof ClassNotFoundException needed) {
      cause = "it needs the class " + needed.getMessage() + ", which is not on --classpath";
    } else if (e instanceof NoClassDefFoundError
        && String.valueOf(e.getMessage()).contains("wrong name")) {
      cause = "its file holds a class of another name or package";
    } else {
      cause = "its file is damaged, or does not fit the classes that it uses";
    }
    return new BadInputException("cannot load " + name + ": " + cause, e);
  }
}
