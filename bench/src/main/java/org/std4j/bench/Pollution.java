package org.std4j.bench;

import static org.std4j.algorithms.Std.accumulate;
import static org.std4j.algorithms.Std.backInserter;
import static org.std4j.algorithms.Std.copy;
import static org.std4j.algorithms.Std.copyIf;
import static org.std4j.algorithms.Std.countIf;
import static org.std4j.algorithms.Std.findIf;
import static org.std4j.algorithms.Std.lowerBound;
import static org.std4j.algorithms.Std.minElement;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.removeCopyIf;
import static org.std4j.algorithms.Std.subrange;
import static org.std4j.algorithms.Std.transform;

import com.google.common.collect.Ordering;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.std4j.algorithms.Std;
import org.std4j.core.WritableIndexedIterator;

/** What the rest of a program does with each library: the same work, on every {@link Sample}. */
final class Pollution {
  /** Takes each result, so that the JIT cannot drop the work. */
  @SuppressWarnings("unused")
  private static volatile Object sink = 0;

  /** A std4j algorithm that reorders a range. */
  interface RangeSorter {
    <T> void sort(
        WritableIndexedIterator<T> first, WritableIndexedIterator<T> last, Comparator<T> order);
  }

  private Pollution() {}

  static void consume(Object result) {
    sink = result;
  }

  /** For code that is written out by hand, and shares no call site with the rest of a program. */
  static void none() {}

  static void std4jScans() {
    Sample.ALL.forEach(Pollution::std4jScans);
    consume(accumulate(range(Sample.KEYS), 0L));
    consume(accumulate(range(List.of(1L, 2L, 3L)), 0L));
    consume(accumulate(range(new Short[] {1, 2, 3}), 0L));
    consume(minElement(range(new String[] {"b", "a", "c"})));
    consume(minElement(range(List.of(2L, 1L, 3L))));
    consume(minElement(range(new Double[] {2.0, 1.0, 3.0})));
  }

  private static <T> void std4jScans(Sample<T> sample) {
    var all = subrange(sample.first(), sample.last());
    var out = new ArrayList<T>();
    consume(findIf(all, sample.test()));
    consume(countIf(all, sample.test()));
    consume(minElement(all, sample.order()));
    copy(all, backInserter(out));
    copyIf(all, backInserter(out), sample.test());
    removeCopyIf(all, backInserter(out), sample.test());
    transform(all, backInserter(out), sample.change());
    consume(out);
  }

  static void streams() {
    Sample.ALL.forEach(Pollution::streams);
  }

  private static <T> void streams(Sample<T> sample) {
    List<T> all = sample.elements();
    consume(all.stream().filter(sample.test()).findFirst());
    consume(all.stream().filter(sample.test()).count());
    consume(all.stream().min(sample.order()));
    consume(all.stream().mapToLong(sample.weight()).sum());
    consume(all.stream().toList());
    consume(all.stream().filter(sample.test()).toList());
    consume(all.stream().map(sample.change()).toList());
  }

  static void intStreams() {
    for (IntPredicate test :
        List.<IntPredicate>of(x -> x % 5 == 0, x -> x % 7 == 0, x -> x > 2_000_000_000)) {
      consume(Arrays.stream(Sample.KEYS).filter(test).findFirst());
      consume(Arrays.stream(Sample.KEYS).filter(test).count());
      consume(Arrays.stream(Sample.KEYS).filter(test).toArray());
    }
    consume(Arrays.stream(Sample.KEYS).min());
    consume(Arrays.stream(Sample.KEYS).max());
    consume(Arrays.stream(Sample.KEYS).sum());
    consume(Arrays.stream(Sample.KEYS).asLongStream().sum());
    consume(Arrays.stream(Sample.KEYS).toArray());
  }

  static void std4jSorts() {
    reorder(Std::sort);
  }

  static void std4jStableSorts() {
    reorder(Std::stableSort);
  }

  static void reorder(RangeSorter sorter) {
    Sample.ALL.forEach(sample -> reorder(sample, sorter));
  }

  private static <T> void reorder(Sample<T> sample, RangeSorter sorter) {
    sample.restore();
    sorter.sort(sample.first(), sample.last(), sample.order());
  }

  /** {@code ArrayList.sort} calls {@code Arrays.sort}, so this pollutes both. */
  static void jdkSorts() {
    Sample.ALL.forEach(Pollution::jdkSort);
  }

  private static <T> void jdkSort(Sample<T> sample) {
    new ArrayList<>(sample.elements()).sort(sample.order());
  }

  /** Sorts the three kinds of primitive array in their natural order. */
  static Runnable primitiveSorts(
      Consumer<int[]> ints, Consumer<long[]> longs, Consumer<double[]> doubles) {
    return () -> {
      ints.accept(Sample.KEYS.clone());
      longs.accept(Kind.LONGS.make().apply(Sample.KEYS));
      doubles.accept(Kind.DOUBLES.make().apply(Sample.KEYS));
    };
  }

  static void fastutilSorts() {
    IntArrays.quickSort(Sample.KEYS.clone(), (a, b) -> Integer.compare(a % 1000, b % 1000));
    IntArrays.quickSort(Sample.KEYS.clone(), Integer::compareUnsigned);
    IntArrays.quickSort(Sample.KEYS.clone(), (a, b) -> Integer.compare(a >> 8, b >> 8));
  }

  static void guavaSelections() {
    Sample.ALL.forEach(Pollution::guavaSelection);
  }

  private static <T> void guavaSelection(Sample<T> sample) {
    consume(
        Ordering.from(sample.order()).leastOf(sample.elements(), sample.elements().size() / 10));
  }

  /** A binary search of unsorted elements finds nothing useful, but makes the same calls. */
  static void std4jSearches() {
    Sample.ALL.forEach(Pollution::std4jSearch);
    consume(lowerBound(range(Sample.KEYS), 1));
    consume(lowerBound(range(new long[] {1, 2, 3}), 2L));
    consume(lowerBound(range(new String[] {"a", "b", "c"}), "b"));
  }

  private static <T> void std4jSearch(Sample<T> sample) {
    for (T element : sample.elements()) {
      consume(lowerBound(sample.first(), sample.last(), element, sample.order()));
    }
  }

  static void jdkSearches() {
    Sample.ALL.forEach(Pollution::jdkSearch);
  }

  @SuppressWarnings("unchecked") // The array goes only to code that treats it as an Object[].
  private static <T> void jdkSearch(Sample<T> sample) {
    T[] array = (T[]) sample.elements().toArray();
    for (T element : array) {
      consume(Arrays.binarySearch(array, element, sample.order()));
    }
  }

  static void iteratorLoops() {
    for (Sample<?> sample : Sample.ALL) {
      var last = sample.last();
      for (WritableIndexedIterator<?> it = sample.first(); !it.equals(last); it = it.next()) {
        consume(it.get());
      }
    }
  }
}
