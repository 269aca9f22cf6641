package org.std4j.bench;

import static org.std4j.algorithms.Std.begin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.std4j.core.WritableIndexedIterator;

/**
 * Some data, with lambdas of its own, that stands for the rest of a program. Passing all the
 * samples through a library pollutes its profiles: three lambda classes at a call site end inlining
 * there.
 *
 * @param first where the elements start, in a kind of storage that no other sample has
 * @param elements the same elements, for libraries that take a collection
 */
record Sample<T>(
    WritableIndexedIterator<T> first,
    List<T> elements,
    Predicate<T> test,
    UnaryOperator<T> change,
    ToLongFunction<T> weight,
    Comparator<T> order) {

  /** Enough for a sort to reach all its stages. */
  private static final int SIZE = 200;

  static final int[] KEYS = Order.RANDOM.keys(SIZE, -1);

  static final List<Sample<?>> ALL = List.of(words(), longs(), ints(), doubles());

  WritableIndexedIterator<T> last() {
    return first.plus(elements.size());
  }

  /** Undoes a reordering of the storage. */
  void restore() {
    for (int i = 0; i < elements.size(); i++) {
      first.set(i, elements.get(i));
    }
  }

  private static Sample<String> words() {
    String[] words = Arrays.stream(KEYS).mapToObj(Integer::toHexString).toArray(String[]::new);
    return new Sample<>(
        begin(words),
        List.of(words),
        word -> word.charAt(0) == '7',
        String::strip,
        String::length,
        String::compareTo);
  }

  private static Sample<Long> longs() {
    List<Long> longs = Arrays.stream(KEYS).asLongStream().boxed().toList();
    return new Sample<>(
        begin(new ArrayList<>(longs)),
        new ArrayList<>(longs),
        x -> x % 7 == 0,
        x -> x + 1,
        x -> x,
        (a, b) -> Long.compare(b, a));
  }

  private static Sample<Integer> ints() {
    return new Sample<>(
        begin(KEYS.clone()),
        new ArrayList<>(Arrays.stream(KEYS).boxed().toList()),
        x -> x % 5 == 0,
        x -> -x,
        x -> x / 2,
        (a, b) -> Integer.compare(a % 1000, b % 1000));
  }

  private static Sample<Double> doubles() {
    double[] doubles = Arrays.stream(KEYS).asDoubleStream().toArray();
    return new Sample<>(
        begin(doubles),
        new ArrayList<>(Arrays.stream(doubles).boxed().toList()),
        x -> x > 2e9,
        x -> x / 2,
        Double::longValue,
        Double::compare);
  }
}
