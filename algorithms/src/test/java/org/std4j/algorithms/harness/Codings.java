package org.std4j.algorithms.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Codings that put awkward elements in the place of plain numbers. */
public final class Codings {
  private static final int EXTREMES_PER_TYPE = 8;

  /** Values on which a subtraction, a narrowing or an operator goes wrong, in natural order. */
  private static final Map<Element, List<?>> EXTREMES =
      Map.of(
          Element.INT,
          List.of(
              Integer.MIN_VALUE,
              -Integer.MAX_VALUE,
              -65536,
              -1,
              0,
              1,
              Integer.MAX_VALUE - 1,
              Integer.MAX_VALUE),
          Element.LONG,
          List.of(
              Long.MIN_VALUE,
              -Long.MAX_VALUE,
              -(1L << 32),
              -1L,
              0L,
              1L << 32,
              Long.MAX_VALUE - 1,
              Long.MAX_VALUE),
          Element.DOUBLE,
          List.of(
              Double.NEGATIVE_INFINITY,
              -2.5,
              -Double.MIN_VALUE,
              -0.0,
              0.0,
              Double.MIN_VALUE,
              Double.POSITIVE_INFINITY,
              Double.NaN),
          Element.FLOAT,
          List.of(
              Float.NEGATIVE_INFINITY,
              -2.5f,
              -Float.MIN_VALUE,
              -0.0f,
              0.0f,
              Float.MIN_VALUE,
              Float.POSITIVE_INFINITY,
              Float.NaN),
          Element.CHAR,
          "\0\1\177\200\377\u7fff\u8000\uffff".chars().mapToObj(c -> (char) c).toList(),
          Element.BYTE,
          Stream.of(-128, -127, -61, -1, 0, 1, 65, 127).map(Integer::byteValue).toList());

  private Codings() {}

  public static boolean hasFewCodes(Case input) {
    return codesIn(input).length <= EXTREMES_PER_TYPE
        && Arrays.binarySearch(codesIn(input), Kind.BLANK) < 0;
  }

  /** Returns a coding by extreme values that keeps the order of the codes, if the type has any. */
  public static Optional<Coding> extremes(Element type, Case input, RandomGenerator random) {
    if (!EXTREMES.containsKey(type)) {
      return Optional.empty();
    }
    int[] codes = codesIn(input);
    List<Object> values = new ArrayList<>(EXTREMES.get(type));
    while (values.size() > codes.length) {
      values.remove(random.nextInt(values.size()));
    }
    return Optional.of(new Substituted(type, Arrays.stream(codes).boxed().toList(), values));
  }

  /** Returns a coding by integers in which null stands for one code. */
  public static Coding nullFor(int code) {
    return new Substituted(Element.INT, List.of(code), Collections.singletonList(null));
  }

  private static int[] codesIn(Case input) {
    return Stream.of(input.a(), input.b(), new int[] {input.value()})
        .flatMapToInt(Arrays::stream)
        .distinct()
        .sorted()
        .toArray();
  }

  private record Substituted(Element type, List<Integer> codes, List<Object> values)
      implements Coding {
    @Override
    public Object of(int code, Callbacks callbacks) {
      int index = codes.indexOf(code);
      return index < 0 ? type.of(code, callbacks) : values.get(index);
    }

    @Override
    public int codeOf(Object element) {
      int index = values.indexOf(element);
      return index < 0 ? type.codeOf(element) : codes.get(index);
    }
  }
}
