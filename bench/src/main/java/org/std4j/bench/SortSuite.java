package org.std4j.bench;

import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.sort;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Sorting random input, and input that already has some order. */
final class SortSuite {
  private static final Target TWICE = Target.timesAsFast(2);

  /** From JDK 22, {@code Arrays.sort} uses vector instructions. */
  private static final Target AGAINST_JDK_PRIMITIVES = TWICE.fromJdk(22, 1);

  private SortSuite() {}

  static List<Comparison> comparisons() {
    var all = new ArrayList<>(random());
    Target nearly = Target.timesAsFast(0.9);
    for (Order order : EnumSet.complementOf(EnumSet.of(Order.RANDOM))) {
      String prefix = "sort/pattern/" + order.name().toLowerCase(Locale.ROOT).replace('_', '-');
      all.add(Sorts.ints(prefix + "/ints", Sizes.USUAL, order, nearly));
      all.add(Sorts.objects(prefix + "/objects", Kind.ITEMS, Sizes.USUAL, order, nearly));
    }
    all.add(
        Sorts.stable(
            "sort/pattern/nearly-sorted/stable",
            Kind.ITEMS,
            Sizes.USUAL,
            Order.NEARLY_SORTED,
            nearly));
    return all;
  }

  private static List<Comparison> random() {
    return List.of(
        Sorts.objects("sort/random/objects", Kind.ITEMS, Sizes.USUAL, Order.RANDOM, TWICE),
        Sorts.objects(
            "sort/random/old-objects",
            "`sort`, objects, long-lived array",
            Kind.OLD_ITEMS,
            Sizes.USUAL,
            Order.RANDOM,
            TWICE),
        new Comparison("sort/random/list", "`sort`, `ArrayList` of objects", Sizes.USUAL)
            .std4j(
                n ->
                    new Reordering<>(
                        Kind.ITEM_LIST,
                        n,
                        Order.RANDOM,
                        list -> sort(range(list), Item.BY_KEY),
                        Pollution::std4jSorts))
            .peer(
                "`List.sort`",
                TWICE,
                n ->
                    new Reordering<>(
                        Kind.ITEM_LIST,
                        n,
                        Order.RANDOM,
                        list -> list.sort(Item.BY_KEY),
                        Pollution::jdkSorts)),
        Sorts.stable("sort/random/stable", Kind.ITEMS, Sizes.USUAL, Order.RANDOM, Target.LEVEL),
        Sorts.ints("sort/random/ints", Sizes.USUAL, Order.RANDOM, AGAINST_JDK_PRIMITIVES)
            .peer(
                "fastutil `radixSort`",
                Target.NONE,
                n -> sortingInts(n, IntArrays::radixSort, Pollution::none))
            .twin("`std::sort`", TWICE, "sort", "sort-ints", Kind.INTS::text),
        Sorts.primitives(
                "sort/random/longs",
                "`sort`, `long[]`",
                Kind.LONGS,
                Sizes.USUAL,
                Order.RANDOM,
                AGAINST_JDK_PRIMITIVES,
                a -> sort(range(a)),
                Arrays::sort)
            .twin("`std::sort`", TWICE, "sort", "sort-longs", Kind.LONGS::text),
        Sorts.primitives(
                "sort/random/doubles",
                "`sort`, `double[]`",
                Kind.DOUBLES,
                Sizes.USUAL,
                Order.RANDOM,
                AGAINST_JDK_PRIMITIVES,
                a -> sort(range(a)),
                Arrays::sort)
            .twin("`std::sort`", TWICE, "sort", "sort-doubles", Kind.DOUBLES::text),
        new Comparison("sort/random/by-comparator", "`sort`, `int[]` by comparator", Sizes.USUAL)
            .std4j(
                n ->
                    sortingInts(
                        n,
                        a -> sort(range(a), (x, y) -> Integer.compare(y, x)),
                        Pollution::std4jSorts))
            .peer(
                "fastutil `quickSort`",
                Target.timesAsFast(1.5),
                n ->
                    sortingInts(
                        n,
                        a -> IntArrays.quickSort(a, (x, y) -> Integer.compare(y, x)),
                        Pollution::fastutilSorts)));
  }

  private static Work sortingInts(int n, Consumer<int[]> sorter, Runnable pollution) {
    return new Reordering<>(Kind.INTS, n, Order.RANDOM, sorter, pollution);
  }
}
