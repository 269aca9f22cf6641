package org.std4j.bench;

import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.lowerBound;
import static org.std4j.algorithms.Std.nthElement;
import static org.std4j.algorithms.Std.partialSort;
import static org.std4j.algorithms.Std.range;

import com.google.common.collect.Ordering;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.arrays.Selection;
import org.std4j.core.WritableIndexedIterator;

/** Selection and binary search. */
final class SelectSuite {
  private static final int LEAST = 100;
  private static final int SEARCHES = 4096;
  private static final String BINARY_SEARCH = "`Arrays.binarySearch`";

  private SelectSuite() {}

  static List<Comparison> comparisons() {
    return List.of(
        median("select/nthElement", Sizes.USUAL, Target.LEVEL)
            .twin(
                "`std::nth_element`",
                Target.timesAsFast(2),
                "sort",
                "median-ints",
                Kind.INTS::text),
        new Comparison("select/partialSort", "`partialSort`, least 100 objects", Sizes.USUAL)
            .std4j(
                n ->
                    least(
                        n,
                        list -> partialSort(range(list), begin(list).plus(LEAST), Item.BY_KEY),
                        () -> Pollution.reorder(SelectSuite::sortATenth)))
            .peer(
                "Guava `leastOf`",
                Target.LEVEL,
                n ->
                    least(
                        n,
                        list ->
                            Collections.copy(list, Ordering.from(Item.BY_KEY).leastOf(list, LEAST)),
                        Pollution::guavaSelections)),
        new Comparison("select/lowerBound/ints", "`lowerBound`, `int[]`", Sizes.USUAL)
            .per(SEARCHES)
            .std4j(
                n ->
                    searchingInts(
                        n,
                        (a, at) -> lowerBound(range(a), a[at]).index(),
                        Pollution::std4jSearches))
            .peer(
                BINARY_SEARCH,
                Target.LEVEL,
                n ->
                    searchingInts(
                        n, (a, at) -> Arrays.binarySearch(a, a[at]), Pollution::jdkSearches)),
        new Comparison("select/lowerBound/objects", "`lowerBound`, objects", Sizes.USUAL)
            .per(SEARCHES)
            .std4j(
                n ->
                    searchingItems(
                        n,
                        (a, at) -> lowerBound(range(a), a[at], Item.BY_KEY).index(),
                        Pollution::std4jSearches))
            .peer(
                BINARY_SEARCH,
                Target.LEVEL,
                n ->
                    searchingItems(
                        n,
                        (a, at) -> Arrays.binarySearch(a, a[at], Item.BY_KEY),
                        Pollution::jdkSearches)));
  }

  static Comparison median(String name, int size, Target target) {
    return Sizes.comparison(name, "`nthElement`, `int[]`", size)
        .std4j(
            n ->
                selecting(
                    n,
                    a -> nthElement(range(a), begin(a).plus(a.length / 2)),
                    () -> Pollution.reorder(SelectSuite::selectATenth)))
        .peer(
            "Commons Numbers `Selection`",
            target,
            n -> selecting(n, a -> Selection.select(a, a.length / 2), Pollution::none));
  }

  private static Work selecting(int n, Consumer<int[]> select, Runnable pollution) {
    return new Reordering<>(Kind.INTS, n, Order.RANDOM, select, pollution).answering(a -> a[n / 2]);
  }

  private static Work least(int n, Consumer<List<Item>> moveToFront, Runnable pollution) {
    return new Reordering<>(Kind.ITEM_LIST, n, Order.RANDOM, moveToFront, pollution)
        .answering(list -> Kind.ITEM_LIST.keys().apply(list.subList(0, LEAST)));
  }

  private static <T> void sortATenth(
      WritableIndexedIterator<T> first, WritableIndexedIterator<T> last, Comparator<T> order) {
    partialSort(first, first.plus(last.minus(first) / 10), last, order);
  }

  private static <T> void selectATenth(
      WritableIndexedIterator<T> first, WritableIndexedIterator<T> last, Comparator<T> order) {
    nthElement(first, first.plus(last.minus(first) / 10), last, order);
  }

  private static Work searchingInts(int n, Search<int[]> search, Runnable pollution) {
    return searching(Kind.INTS, n, search, pollution);
  }

  private static Work searchingItems(int n, Search<Item[]> search, Runnable pollution) {
    return searching(Kind.ITEMS, n, search, pollution);
  }

  /** The keys are distinct and each search hits, so both kinds of search give the same index. */
  private static <S> Work searching(Kind<S> kind, int n, Search<S> search, Runnable pollution) {
    S sorted = kind.make().apply(Order.SORTED.keys(n, 0));
    var random = new SplittableRandom(0);
    List<int[]> wanted =
        Stream.generate(() -> random.ints(SEARCHES, 0, n).toArray()).limit(32).toList();
    return new Scanning<>(
        wanted,
        n,
        (positions, out) -> {
          long total = 0;
          for (int at : positions) {
            total += search.find(sorted, at);
          }
          return total;
        },
        pollution);
  }

  /** Searches a sorted sequence for the element that it holds at a position. */
  private interface Search<S> {
    int find(S sorted, int at);
  }
}
