package org.std4j.bench;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A kind of sequence that benchmarks work on.
 *
 * @param make makes a sequence from keys
 * @param restore given an input and a used sequence, returns a sequence equal to the input
 * @param keys returns the keys of a sequence, as an answer
 * @param mostElements bounds the size of all inputs together, to keep them in the heap
 */
record Kind<S>(
    Function<int[], S> make,
    BinaryOperator<S> restore,
    Function<S, Object> keys,
    int mostElements) {
  /** The size of a tiny input. One is too quick to time, so a call does a {@link #BATCH}. */
  static final int TINY = 16;

  static final int BATCH = 1024;

  private static final int MOST_INPUTS = 8;
  private static final int MOST_PRIMITIVES = 30_000_000;
  private static final int MOST_OBJECTS = 400_000;

  static final Kind<int[]> INTS = primitive(keys -> keys);
  static final Kind<long[]> LONGS =
      primitive(keys -> Arrays.stream(keys).mapToLong(key -> (long) key << 32 | key).toArray());
  static final Kind<double[]> DOUBLES =
      primitive(keys -> Arrays.stream(keys).mapToDouble(key -> key / 3.0).toArray());

  static final Kind<ArrayList<Integer>> INTEGER_LIST =
      new Kind<>(
          keys -> new ArrayList<>(Arrays.stream(keys).boxed().toList()),
          (input, used) -> new ArrayList<>(input),
          list -> list,
          MOST_OBJECTS);

  /** A new array for each call, as when a program collects some objects and sorts them. */
  static final Kind<Item[]> ITEMS =
      new Kind<>(
          Kind::items,
          (input, used) -> input.clone(),
          items -> keysOf(Arrays.asList(items)),
          MOST_OBJECTS);

  /** One array for all calls. It is in the old generation, where storing a reference costs more. */
  static final Kind<Item[]> OLD_ITEMS =
      new Kind<>(Kind::items, Kind::overwrite, ITEMS.keys, MOST_OBJECTS);

  static final Kind<List<Item>> ITEM_LIST =
      new Kind<>(
          keys -> new ArrayList<>(Arrays.asList(items(keys))),
          (input, used) -> new ArrayList<>(input),
          Kind::keysOf,
          MOST_OBJECTS);

  /** Returns how many sequences of {@code n} elements one call works on. */
  static int batch(int n) {
    return n <= TINY ? BATCH : 1;
  }

  /** Returns the sequences that calls rotate among: a whole number of batches. */
  List<S> inputs(int n, Order order) {
    int batches = Math.max(1, Math.min(MOST_INPUTS, mostElements / n));
    return IntStream.range(0, batches * batch(n))
        .mapToObj(seed -> make.apply(order.keys(n, seed)))
        .toList();
  }

  /** Returns the random inputs end to end, one number a line, for a twin to read. */
  String text(int n) {
    var text = new StringBuilder();
    for (S input : inputs(n, Order.RANDOM)) {
      Object numbers = keys.apply(input);
      for (int i = 0; i < n; i++) {
        text.append(Array.get(numbers, i)).append('\n');
      }
    }
    return text.toString();
  }

  private static <S> Kind<S> primitive(Function<int[], S> make) {
    return new Kind<>(make, Kind::overwrite, array -> array, MOST_PRIMITIVES);
  }

  private static <S> S overwrite(S input, S used) {
    System.arraycopy(input, 0, used, 0, Array.getLength(input));
    return used;
  }

  private static Item[] items(int[] keys) {
    var items = new Item[keys.length];
    Arrays.setAll(items, i -> new Item(keys[i], i));
    return items;
  }

  private static int[] keysOf(List<Item> items) {
    return items.stream().mapToInt(Item::key).toArray();
  }
}
