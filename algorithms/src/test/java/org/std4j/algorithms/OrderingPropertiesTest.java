package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.inplaceMerge;
import static org.std4j.algorithms.Std.isHeap;
import static org.std4j.algorithms.Std.makeHeap;
import static org.std4j.algorithms.Std.nextPermutation;
import static org.std4j.algorithms.Std.nthElement;
import static org.std4j.algorithms.Std.partialSort;
import static org.std4j.algorithms.Std.partition;
import static org.std4j.algorithms.Std.popHeap;
import static org.std4j.algorithms.Std.prevPermutation;
import static org.std4j.algorithms.Std.pushHeap;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.sort;
import static org.std4j.algorithms.Std.sortHeap;
import static org.std4j.algorithms.Std.stablePartition;
import static org.std4j.algorithms.Std.stableSort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** What sorting, selection, partitions, heaps and permutations promise of any input. */
class OrderingPropertiesTest {
  private static final Comparator<Tagged> BY_KEY = Comparator.comparingInt(Tagged::key);

  /** The tag is the element's first position, so no two are equal. */
  record Tagged(int key, int tag) {}

  @Provide
  Arbitrary<List<Tagged>> tagged() {
    return Arbitraries.of(2, 10, 1000)
        .flatMap(keys -> Arbitraries.integers().between(0, keys).list().ofMaxSize(300))
        .map(
            keys ->
                IntStream.range(0, keys.size()).mapToObj(i -> new Tagged(keys.get(i), i)).toList());
  }

  @Property(seed = "1", tries = 200)
  void sortGivesASortedPermutation(@ForAll("tagged") List<Tagged> input) {
    List<Tagged> list = new ArrayList<>(input);
    sort(range(list), BY_KEY);
    assertThat(list).isSortedAccordingTo(BY_KEY);
    assertPermutation(list, input);
  }

  @Property(seed = "1", tries = 200)
  void stableSortKeepsTiesInOrder(@ForAll("tagged") List<Tagged> input) {
    List<Tagged> list = new ArrayList<>(input);
    stableSort(range(list), BY_KEY);
    assertThat(list).isEqualTo(stablySorted(input));
  }

  @Property(seed = "1", tries = 200)
  void mergingSortedHalvesInPlaceIsAStableSort(
      @ForAll("tagged") List<Tagged> input, @ForAll int cut) {
    int middle = Math.floorMod(cut, input.size() + 1);
    List<Tagged> list = new ArrayList<>(input);
    list.subList(0, middle).sort(BY_KEY);
    list.subList(middle, list.size()).sort(BY_KEY);
    inplaceMerge(range(list), begin(list).plus(middle), BY_KEY);
    assertThat(list).isEqualTo(stablySorted(input));
  }

  @Property(seed = "1", tries = 200)
  void nthElementSplitsTheRangeAtItsRank(@ForAll("tagged") List<Tagged> input, @ForAll int rank) {
    int nth = Math.floorMod(rank, input.size() + 1);
    List<Tagged> list = new ArrayList<>(input);
    nthElement(range(list), begin(list).plus(nth), BY_KEY);
    assertPermutation(list, input);
    if (nth < list.size()) {
      int key = list.get(nth).key();
      assertThat(list.subList(0, nth)).allMatch(x -> x.key() <= key);
      assertThat(list.subList(nth, list.size())).allMatch(x -> x.key() >= key);
    }
  }

  @Property(seed = "1", tries = 200)
  void partialSortPutsTheSmallestFirst(@ForAll("tagged") List<Tagged> input, @ForAll int count) {
    int middle = Math.floorMod(count, input.size() + 1);
    List<Tagged> list = new ArrayList<>(input);
    partialSort(range(list), begin(list).plus(middle), BY_KEY);
    assertThat(keys(list).subList(0, middle))
        .isEqualTo(keys(stablySorted(input)).subList(0, middle));
    assertPermutation(list, input);
  }

  @Property(seed = "1", tries = 200)
  void partitionsPutThePassingFirst(@ForAll("tagged") List<Tagged> input) {
    Predicate<Tagged> even = x -> x.key() % 2 == 0;
    List<Tagged> passing = input.stream().filter(even).toList();
    List<Tagged> failing = input.stream().filter(even.negate()).toList();

    List<Tagged> list = new ArrayList<>(input);
    assertThat(partition(range(list), even).index()).isEqualTo(passing.size());
    assertPermutation(list.subList(0, passing.size()), passing);
    assertPermutation(list.subList(passing.size(), list.size()), failing);

    List<Tagged> stable = new LinkedList<>(input);
    assertThat(stablePartition(range(stable), even).index()).isEqualTo(passing.size());
    assertThat(stable).isEqualTo(Stream.concat(passing.stream(), failing.stream()).toList());
  }

  @Property(seed = "1", tries = 100)
  void aHeapGivesUpWhatAPriorityQueueDoes(@ForAll("tagged") List<Tagged> input) {
    List<Tagged> heap = new ArrayList<>();
    Queue<Tagged> queue = new PriorityQueue<>(BY_KEY.reversed());
    for (Tagged element : input) {
      heap.add(element);
      pushHeap(range(heap), BY_KEY);
      queue.add(element);
      if (element.key() % 3 == 0) {
        popHeap(range(heap), BY_KEY);
        assertThat(heap.remove(heap.size() - 1).key()).isEqualTo(queue.remove().key());
      }
      assertThat(isHeap(range(heap), BY_KEY)).isTrue();
    }
  }

  @Property(seed = "1", tries = 200)
  void makeHeapThenSortHeapSorts(@ForAll("tagged") List<Tagged> input) {
    List<Tagged> list = new ArrayList<>(input);
    makeHeap(range(list), BY_KEY);
    assertThat(IntStream.range(1, list.size()))
        .allMatch(i -> list.get((i - 1) / 2).key() >= list.get(i).key());
    sortHeap(range(list), BY_KEY);
    assertThat(list).isSortedAccordingTo(BY_KEY);
    assertPermutation(list, input);
  }

  @Property(seed = "1", tries = 50)
  void nextPermutationVisitsEachArrangementOnceInOrder(
      @ForAll @Size(max = 6) List<@IntRange(max = 3) Integer> digits) {
    int[] start = digits.stream().mapToInt(x -> x).sorted().toArray();
    long arrangements = 1;
    for (int i = 0, run = 0; i < start.length; i++) {
      run = i > 0 && start[i] == start[i - 1] ? run + 1 : 1;
      arrangements = arrangements * (i + 1) / run;
    }
    int[] current = start.clone();
    for (long i = 1; i <= arrangements; i++) {
      int[] before = current.clone();
      boolean more = i < arrangements;
      assertThat(nextPermutation(range(current))).isEqualTo(more);
      assertThat(Arrays.compare(before, current) < 0).isEqualTo(more);
      int[] undone = current.clone();
      assertThat(prevPermutation(range(undone))).isEqualTo(more);
      assertThat(undone).isEqualTo(before);
    }
    assertThat(current).isEqualTo(start);
  }

  @Property(seed = "1", tries = 200)
  void doublesSortAsTheJdkSortsThem(@ForAll @Size(max = 300) double[] input, @ForAll long seed) {
    double[] special = {
      Double.NaN, -0.0, 0.0, Double.NEGATIVE_INFINITY, Double.longBitsToDouble(-1)
    };
    RandomGenerator random = new SplittableRandom(seed);
    double[] mixed =
        Arrays.stream(input)
            .map(x -> random.nextInt(4) == 0 ? special[random.nextInt(special.length)] : x)
            .toArray();
    double[] expected = mixed.clone();
    Arrays.sort(expected);
    double[] stable = mixed.clone();
    sort(range(mixed));
    stableSort(range(stable));
    assertThat(Arrays.compare(mixed, expected)).isZero();
    assertThat(Arrays.compare(stable, expected)).isZero();
  }

  private static List<Tagged> stablySorted(List<Tagged> list) {
    return list.stream().sorted(BY_KEY).toList();
  }

  private static List<Integer> keys(List<Tagged> list) {
    return list.stream().map(Tagged::key).toList();
  }

  private static void assertPermutation(List<Tagged> actual, List<Tagged> inTagOrder) {
    assertThat(actual.stream().sorted(Comparator.comparingInt(Tagged::tag)).toList())
        .isEqualTo(inTagOrder);
  }
}
