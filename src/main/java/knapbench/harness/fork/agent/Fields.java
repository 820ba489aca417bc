package knapbench.harness.fork.agent;

import java.lang.reflect.Field;

/** Reaches fields that JMH keeps private, in whichever superclass a version has them. */
final class Fields {
  private Fields() {}

  static Object get(Object owner, String name) {
    try {
      return find(owner, name).get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  static void set(Object owner, String name, Object value) {
    try {
      find(owner, name).set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Field find(Object owner, String name) {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new IllegalStateException("this version of JMH does not let its iterations be paced");
  }
}
