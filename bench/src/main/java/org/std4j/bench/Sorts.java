package org.std4j.bench;

import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.sort;
import static org.std4j.algorithms.Std.stableSort;

import java.util.Arrays;
import java.util.function.Consumer;

/** Makes the comparisons of sorting, for the suites that vary their size, input and conditions. */
final class Sorts {
  static final String ARRAYS_SORT = "`Arrays.sort`";

  private Sorts() {}

  static Comparison ints(String name, int size, Order order, Target target) {
    return primitives(
        name,
        title("`sort`, `int[]`", order),
        Kind.INTS,
        size,
        order,
        target,
        a -> sort(range(a)),
        Arrays::sort);
  }

  static <S> Comparison primitives(
      String name,
      String title,
      Kind<S> kind,
      int size,
      Order order,
      Target target,
      Consumer<S> std4j,
      Consumer<S> jdk) {
    return Sizes.comparison(name, title, size)
        .std4j(
            n ->
                new Reordering<>(
                    kind,
                    n,
                    order,
                    std4j,
                    Pollution.primitiveSorts(
                        a -> sort(range(a)), a -> sort(range(a)), a -> sort(range(a)))))
        .peer(
            ARRAYS_SORT,
            target,
            n ->
                new Reordering<>(
                    kind,
                    n,
                    order,
                    jdk,
                    Pollution.primitiveSorts(Arrays::sort, Arrays::sort, Arrays::sort)));
  }

  static Comparison objects(String name, Kind<Item[]> kind, int size, Order order, Target target) {
    return objects(name, "`sort`, objects", kind, size, order, target);
  }

  static Comparison objects(
      String name, String title, Kind<Item[]> kind, int size, Order order, Target target) {
    return Sizes.comparison(name, title(title, order), size)
        .std4j(
            n ->
                new Reordering<>(
                    kind, n, order, a -> sort(range(a), Item.BY_KEY), Pollution::std4jSorts))
        .peer(ARRAYS_SORT, target, n -> jdk(kind, n, order));
  }

  static Comparison stable(String name, Kind<Item[]> kind, int size, Order order, Target target) {
    return Sizes.comparison(name, title("`stableSort`, objects", order), size)
        .std4j(
            n ->
                new Reordering<>(
                        kind,
                        n,
                        order,
                        a -> stableSort(range(a), Item.BY_KEY),
                        Pollution::std4jStableSorts)
                    .answering(Sorts::positions))
        .peer(ARRAYS_SORT, target, n -> jdk(kind, n, order).answering(Sorts::positions));
  }

  private static Reordering<Item[]> jdk(Kind<Item[]> kind, int n, Order order) {
    return new Reordering<>(kind, n, order, a -> Arrays.sort(a, Item.BY_KEY), Pollution::jdkSorts);
  }

  private static int[] positions(Item[] items) {
    return Arrays.stream(items).mapToInt(Item::position).toArray();
  }

  private static String title(String work, Order order) {
    return order == Order.RANDOM ? work : work + ", " + order.title();
  }
}
