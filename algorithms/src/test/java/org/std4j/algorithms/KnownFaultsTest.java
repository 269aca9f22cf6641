package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.algorithms.Std.accumulate;
import static org.std4j.algorithms.Std.backInserter;
import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.byLess;
import static org.std4j.algorithms.Std.copy;
import static org.std4j.algorithms.Std.copyN;
import static org.std4j.algorithms.Std.distance;
import static org.std4j.algorithms.Std.find;
import static org.std4j.algorithms.Std.findAll;
import static org.std4j.algorithms.Std.foldLeftFirst;
import static org.std4j.algorithms.Std.foldRightLast;
import static org.std4j.algorithms.Std.lowerBound;
import static org.std4j.algorithms.Std.nthElement;
import static org.std4j.algorithms.Std.pushHeap;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.rbegin;
import static org.std4j.algorithms.Std.rend;
import static org.std4j.algorithms.Std.sort;
import static org.std4j.algorithms.Std.stableSort;
import static org.std4j.algorithms.Std.upperBound;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.std4j.adapters.VavrRanges;
import org.std4j.core.ForwardIterator;
import org.std4j.core.IndexedIterator;
import org.std4j.core.Range;
import org.std4j.hashmap.UnorderedMap;

/** Faults that people have met in ports of C++ and in other libraries. */
class KnownFaultsTest {
  private record Keyed(int key, int serial) {}

  @Test
  void aBoundIsNotJustAnyMatch() {
    int[] sorted = {4, 6, 6, 6, 6, 6, 9};
    assertThat(lowerBound(range(sorted), 6).index()).isEqualTo(1);
    assertThat(upperBound(range(sorted), 6).index()).isEqualTo(6);
  }

  @Test
  void aHeapHasItsGreatestInFront() {
    List<Integer> heap = new ArrayList<>();
    for (int element : new int[] {3, 8, 5}) {
      heap.add(element);
      pushHeap(range(heap));
    }
    assertThat(heap.get(0)).isEqualTo(8);
  }

  @Test
  void stableSortTakesAComparatorThatNeverReturnsZero() {
    RandomGenerator random = new SplittableRandom(1);
    List<Keyed> records =
        IntStream.range(0, 200).mapToObj(i -> new Keyed(random.nextInt(3), i)).toList();
    List<Keyed> list = new ArrayList<>(records);
    stableSort(range(list), (a, b) -> a.key() < b.key() ? -1 : 1);
    assertThat(list).isEqualTo(records.stream().sorted(Comparator.comparing(Keyed::key)).toList());
  }

  @Test
  void selectionAmongDuplicatesIsLinear() {
    int[] numbers =
        IntStream.concat(IntStream.generate(() -> 7).limit(100_000), IntStream.of(1, 9)).toArray();
    AtomicInteger comparisons = new AtomicInteger();
    var middle = begin(numbers).plus(numbers.length / 2);
    nthElement(
        range(numbers),
        middle,
        (a, b) -> {
          comparisons.incrementAndGet();
          return a.compareTo(b);
        });
    assertThat(middle.get()).isEqualTo(7);
    assertThat(comparisons.get()).isLessThan(4 * numbers.length);
  }

  @Test
  void bytesAreSignedUnlessTheOrderSaysOtherwise() {
    byte[] bytes = {0x41, (byte) 0xC3};
    sort(range(bytes));
    assertThat(bytes).containsExactly(0xC3, 0x41);
    sort(range(bytes), Byte::compareUnsigned);
    assertThat(bytes).containsExactly(0x41, 0xC3);
  }

  @Test
  void theTwoZerosDifferOnEveryStorageUnlessComparedAsInCpp() {
    double[] array = {-1.0, -0.0, 0.0, 2.0};
    List<Double> list = Arrays.stream(array).boxed().toList();
    List<Range<Double, ? extends ForwardIterator<Double>>> storages =
        List.of(
            range(array),
            range(DoubleBuffer.wrap(array)),
            range(list.toArray(new Double[0])),
            range(new ArrayList<>(list)),
            range(new LinkedList<>(list)),
            range(new TreeSet<>(list)));
    Comparator<Double> asInCpp = byLess((a, b) -> a < b);
    for (var zeros : storages) {
      assertThat(distance(zeros.begin(), lowerBound(zeros, 0.0))).isEqualTo(2);
      assertThat(distance(zeros.begin(), lowerBound(zeros, 0.0, asInCpp))).isEqualTo(1);
    }
  }

  @Test
  void theBaseOfAReverseIteratorStandsOnePastItsElement() {
    int[] numbers = {5, 8, 5, 2};
    assertThat(find(rbegin(numbers), rend(numbers), 5).base().index()).isEqualTo(3);
    assertThat(find(rbegin(numbers), rend(numbers), 7).base()).isEqualTo(begin(numbers));
  }

  /** Walking by index would follow ten billion links, which no run of the tests would survive. */
  @Test
  void longLinkedListsAreSummed() {
    List<Integer> ones = Collections.nCopies(200_000, 1);
    assertThat(accumulate(range(new LinkedList<>(ones)), 0)).isEqualTo(200_000);
    assertThat(accumulate(VavrRanges.range(io.vavr.collection.List.ofAll(ones)), 0))
        .isEqualTo(200_000);
  }

  @Test
  void entriesCopiedFromAMapAreSeparateObjects() {
    Map<String, Integer> sorted = new TreeMap<>(Map.of("p", 1, "q", 2, "r", 3));
    for (Map<String, Integer> map :
        List.of(sorted, new LinkedHashMap<>(sorted), new UnorderedMap<>(sorted))) {
      List<Map.Entry<String, Integer>> entries = new ArrayList<>();
      copy(range(map), backInserter(entries));
      assertThat(entries).containsExactly(Map.entry("p", 1), Map.entry("q", 2), Map.entry("r", 3));
    }
  }

  @Test
  void findAllGivesAPositionForEachMatch() {
    int[] numbers = {3, 4, 5, 4, 5, 6, 5, 8};
    assertThat(findAll(range(numbers), x -> x == 5))
        .map(IndexedIterator::index)
        .containsExactly(2, 4, 6);
  }

  @Test
  void aFoldRefusesANullResultSoonerThanCallItEmpty() {
    List<String> two = List.of("a", "b");
    assertThatThrownBy(() -> foldLeftFirst(range(two), (a, b) -> null))
        .isInstanceOf(NullPointerException.class)
        .hasMessageContaining("null");
    assertThatThrownBy(() -> foldRightLast(range(two), (a, b) -> null))
        .isInstanceOf(NullPointerException.class)
        .hasMessageContaining("null");
  }

  @Test
  void aCountBeyondTheSourceIsNamedAndReservesNothing() {
    List<Integer> out = new ArrayList<>();
    long huge = Integer.MAX_VALUE - 1;

    assertThatThrownBy(() -> copyN(begin(new int[2]), huge, backInserter(out)))
        .isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(() -> copyN(range(Stream.of(1, 2)).begin(), huge, backInserter(out)))
        .isInstanceOf(NoSuchElementException.class);
    assertThat(out).containsExactly(1, 2);
  }

  @Test
  void aListCanBeAppendedToItself() {
    List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
    copy(range(list, 1, 3), backInserter(list));

    assertThat(list).containsExactly(1, 2, 3, 2, 3);
  }
}
