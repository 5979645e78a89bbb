package dev.faultline.clients;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An object of a library that the SDK does not link against. A method that this version of the
 * library lacks, or that throws, gives an empty object: the report then has less in it.
 */
record LibraryObject(@Nullable Object value) {
  private static final LibraryObject EMPTY = new LibraryObject(null);

  /** Calls a public method whose parameters have exactly the arguments' classes. */
  LibraryObject call(String name, Object... arguments) {
    if (value == null) {
      return EMPTY;
    }
    Class<?>[] parameters = new Class<?>[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      parameters[i] = arguments[i].getClass();
    }
    try {
      Method method = accessible(value.getClass(), name, parameters);
      Object result = method == null ? null : method.invoke(value, arguments);
      return new LibraryObject(
          result instanceof Optional<?> optional ? optional.orElse(null) : result);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError absent) {
      return EMPTY;
    }
  }

  <T> Optional<T> as(Class<T> type) {
    return type.isInstance(value) ? Optional.of(type.cast(value)) : Optional.empty();
  }

  /** The value if it is a string, else the empty string. */
  String text() {
    return as(String.class).orElse("");
  }

  // A public method of a private class can be called only as its public supertype declares it.
  private static @Nullable Method accessible(
      @Nullable Class<?> type, String name, Class<?>[] parameters) {
    if (type == null) {
      return null;
    }
    Method method;
    try {
      method = type.getMethod(name, parameters);
    } catch (NoSuchMethodException absent) {
      return null;
    }
    if (Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
      return method;
    }
    for (Class<?> implemented : type.getInterfaces()) {
      Method declared = accessible(implemented, name, parameters);
      if (declared != null) {
        return declared;
      }
    }
    return accessible(type.getSuperclass(), name, parameters);
  }
}
