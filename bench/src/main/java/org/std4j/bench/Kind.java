package org.std4j.bench;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A kind of sequence that benchmarks work on.
 *
 * @param make makes a sequence from keys
 * @param keys returns the keys of a sequence, as an answer
 * @param reused whether it is an array that is overwritten for each call, and not copied anew
 * @param mostElements bounds the size of all inputs together
 */
record Kind<S>(
    Function<int[], S> make,
    UnaryOperator<S> copy,
    Function<S, Object> keys,
    boolean reused,
    int mostElements) {
  private static final int MOST_INPUTS = 8;
  private static final int MOST_PRIMITIVES = 30_000_000;
  private static final int MOST_OBJECTS = 400_000;

  static final Kind<int[]> INTS = primitive(keys -> keys, int[]::clone);
  static final Kind<long[]> LONGS =
      primitive(
          keys -> Arrays.stream(keys).mapToLong(key -> (long) key << 32 | key).toArray(),
          long[]::clone);
  static final Kind<double[]> DOUBLES =
      primitive(
          keys -> Arrays.stream(keys).mapToDouble(key -> key / 3.0).toArray(), double[]::clone);

  static final Kind<ArrayList<Integer>> INTEGER_LIST =
      new Kind<>(
          keys -> new ArrayList<>(Arrays.stream(keys).boxed().toList()),
          ArrayList::new,
          list -> list,
          false,
          MOST_OBJECTS);

  static final Kind<List<Item>> ITEM_LIST =
      new Kind<>(
          keys -> new ArrayList<>(Arrays.asList(items(keys))),
          ArrayList::new,
          Kind::keysOf,
          false,
          MOST_OBJECTS);

  /** A new array for each call, as when a program collects some objects and sorts them. */
  static final Kind<Item[]> ITEMS = itemArray(false);

  /** One array for all calls. It is in the old generation, where storing a reference costs more. */
  static final Kind<Item[]> OLD_ITEMS = itemArray(true);

  /** Returns the sequences that calls rotate among: a whole number of batches. */
  List<S> inputs(int n, Order order) {
    return inputs(n, order, unchanged -> {});
  }

  /** Returns the sequences that calls rotate among, after {@code shape} has changed their keys. */
  List<S> inputs(int n, Order order, Consumer<int[]> shape) {
    int batches = Math.max(1, Math.min(MOST_INPUTS, mostElements / n));
    var inputs = new ArrayList<S>();
    for (int seed = 0; seed < batches * Sizes.batch(n); seed++) {
      int[] drawn = order.keys(n, seed);
      shape.accept(drawn);
      inputs.add(make.apply(drawn));
    }
    return inputs;
  }

  /** Returns a sequence equal to {@code input}, to take the place of {@code used}. */
  S restore(S input, S used) {
    if (!reused) {
      return copy.apply(input);
    }
    System.arraycopy(input, 0, used, 0, Array.getLength(input));
    return used;
  }

  /** Returns the keys of the random inputs end to end, one a line, for a twin to read. */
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

  private static <S> Kind<S> primitive(Function<int[], S> make, UnaryOperator<S> copy) {
    return new Kind<>(make, copy, array -> array, true, MOST_PRIMITIVES);
  }

  private static Kind<Item[]> itemArray(boolean reused) {
    return new Kind<>(
        Kind::items, Item[]::clone, items -> keysOf(Arrays.asList(items)), reused, MOST_OBJECTS);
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
