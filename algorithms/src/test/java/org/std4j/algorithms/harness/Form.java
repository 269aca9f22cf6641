package org.std4j.algorithms.harness;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.std4j.algorithms.Std;

/**
 * One overload in {@code Std}, with the roles of its parameters.
 *
 * @param natural whether it goes by the elements' own order or equality
 */
public record Form(Method method, List<Argument> arguments, boolean natural) {
  private static final Map<String, List<Method>> STD =
      Arrays.stream(Std.class.getMethods()).collect(Collectors.groupingBy(Method::getName));

  /** Finds the overload that takes these arguments. There must be exactly one. */
  static Form of(String name, List<Argument> arguments, boolean natural) {
    List<Method> found =
        STD.getOrDefault(name, List.of()).stream().filter(m -> takes(m, arguments)).toList();
    if (found.size() != 1) {
      throw new AssertionError("Std should have one " + name + arguments + ", but has " + found);
    }
    return new Form(found.get(0), arguments, natural);
  }

  private static boolean takes(Method method, List<Argument> arguments) {
    Class<?>[] parameters = method.getParameterTypes();
    return parameters.length == arguments.size()
        && IntStream.range(0, parameters.length)
            .allMatch(i -> arguments.get(i).suits(parameters[i]));
  }

  /** Returns the arguments with each pair of ends made one range. */
  static List<Argument> withRanges(List<Argument> arguments) {
    List<Argument> joined = new ArrayList<>(arguments);
    if (joined.contains(Argument.FIRST) && joined.remove(Argument.LAST)) {
      Collections.replaceAll(joined, Argument.FIRST, Argument.RANGE);
    }
    if (joined.remove(Argument.LAST2)) {
      Collections.replaceAll(joined, Argument.FIRST2, Argument.RANGE2);
    }
    return joined;
  }

  public boolean hasCallback() {
    return arguments.stream().anyMatch(Argument::isCallback);
  }

  /** Calls the overload, and lets whatever it throws through. */
  Object invoke(Object[] values) {
    try {
      return method.invoke(null, values);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new LinkageError(this + " does not accept " + Arrays.toString(values), e);
    }
  }

  @Override
  public String toString() {
    return method.getName() + arguments;
  }
}
