package org.std4j.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.VavrRanges.arrayBuilder;
import static org.std4j.adapters.VavrRanges.hashMapBuilder;
import static org.std4j.adapters.VavrRanges.hashSetBuilder;
import static org.std4j.adapters.VavrRanges.linkedHashMapBuilder;
import static org.std4j.adapters.VavrRanges.linkedHashSetBuilder;
import static org.std4j.adapters.VavrRanges.listBuilder;
import static org.std4j.adapters.VavrRanges.queueBuilder;
import static org.std4j.adapters.VavrRanges.range;
import static org.std4j.adapters.VavrRanges.streamBuilder;
import static org.std4j.adapters.VavrRanges.toEntry;
import static org.std4j.adapters.VavrRanges.toOption;
import static org.std4j.adapters.VavrRanges.toPair;
import static org.std4j.adapters.VavrRanges.toTuple;
import static org.std4j.adapters.VavrRanges.treeMapBuilder;
import static org.std4j.adapters.VavrRanges.treeSetBuilder;
import static org.std4j.adapters.VavrRanges.vectorBuilder;
import static org.std4j.core.Iterators.distance;
import static org.std4j.core.Iterators.iteratorCategory;
import static org.std4j.core.Iterators.next;
import static org.std4j.core.Pair.makePair;

import com.sun.management.ThreadMXBean;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Array;
import io.vavr.collection.CharSeq;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Iterator;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.List;
import io.vavr.collection.PriorityQueue;
import io.vavr.collection.Queue;
import io.vavr.collection.Stream;
import io.vavr.collection.Traversable;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.lang.management.ManagementFactory;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.std4j.core.ForwardIterator;
import org.std4j.core.IteratorCategory;
import org.std4j.core.IteratorLaws;

class VavrRangesTest {
  /** Each kind of collection, built from 0 to n - 1 through its output iterator if it has one. */
  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private enum Kind {
    ARRAY(Array.class, n -> fill(arrayBuilder(), n)),
    VECTOR(Vector.class, n -> fill(vectorBuilder(), n)),
    LIST(List.class, n -> fill(listBuilder(), n)),
    QUEUE(Queue.class, n -> fill(queueBuilder(), n)),
    QUEUE_WITH_A_REAR(Queue.class, n -> List.range(0, n).foldLeft(Queue.empty(), Queue::append)),
    PRIORITY_QUEUE(PriorityQueue.class, n -> PriorityQueue.ofAll(List.range(0, n))),
    STREAM(Stream.class, n -> fill(streamBuilder(), n)),
    HASH_SET(HashSet.class, n -> fill(hashSetBuilder(), n)),
    LINKED_HASH_SET(LinkedHashSet.class, n -> fill(linkedHashSetBuilder(), n)),
    TREE_SET(TreeSet.class, n -> fill(treeSetBuilder(), n)),
    HASH_MAP(HashMap.class, n -> fillMap(hashMapBuilder(), n)),
    LINKED_HASH_MAP(LinkedHashMap.class, n -> fillMap(linkedHashMapBuilder(), n)),
    TREE_MAP(TreeMap.class, n -> fillMap(treeMapBuilder(), n));

    private final Class<?> type;
    private final IntFunction<Traversable<?>> maker;

    Kind(Class<?> type, IntFunction<Traversable<?>> maker) {
      this.type = type;
      this.maker = maker;
    }
  }

  private static <T, C> C write(VavrBuilder<T, C> builder, Iterable<T> elements) {
    for (T element : elements) {
      builder.set(element);
      builder = builder.next();
    }
    return builder.build();
  }

  private static <C> C fill(VavrBuilder<Integer, C> builder, int n) {
    return write(builder, Iterator.range(0, n));
  }

  private static <C> C fillMap(VavrBuilder<Tuple2<Integer, String>, C> builder, int n) {
    return write(builder, Iterator.range(0, n).map(key -> Tuple.of(key, "value")));
  }

  /** A persistent collection does its work by allocating, so bytes count its operations. */
  private static long bytesAllocatedBy(Runnable work) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** Ten times the elements cost a quadratic method a hundred times as much. */
  private static void assertNearLinear(IntFunction<Runnable> workOfSize) {
    workOfSize.apply(10).run();
    long small = bytesAllocatedBy(workOfSize.apply(500));
    assertThat(bytesAllocatedBy(workOfSize.apply(5000))).isLessThan(30 * small);
  }

  private static <T> void checkLaws(Traversable<T> collection) {
    var range = range(collection);
    IteratorLaws.check(range.begin(), range.end());
    assertThat(range.stream().toList()).isEqualTo(collection.toJavaList());
    assertThat(range(collection).begin()).isEqualTo(range.begin());
    assertThat(next(range.begin(), collection.size())).isEqualTo(range.end());
    assertThatThrownBy(range.end()::get).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(() -> next(range.begin(), collection.size() + 1L).get())
        .isInstanceOf(NoSuchElementException.class);
  }

  @ParameterizedTest
  @EnumSource
  void everyKindIsBuiltAndKeepsTheLaws(Kind kind) {
    for (int n : new int[] {0, 1, 40}) {
      Traversable<?> collection = kind.maker.apply(n);
      assertThat(kind.type.isInstance(collection)).isTrue();
      assertThat(collection.size()).isEqualTo(n);
      checkLaws(collection);
    }
  }

  @ParameterizedTest
  @EnumSource
  void buildingIsNotQuadratic(Kind kind) {
    assertNearLinear(n -> () -> assertThat(kind.maker.apply(n).size()).isEqualTo(n));
  }

  @ParameterizedTest
  @EnumSource
  void aLoopThatAsksForTheEndOnEveryTurnIsNotQuadratic(Kind kind) {
    assertNearLinear(
        n -> {
          Traversable<?> collection = kind.maker.apply(n);
          return () -> {
            int visits = 0;
            ForwardIterator<?> it = range(collection).begin();
            for (; !it.equals(range(collection).end()); it = it.next()) {
              visits += it.get() == null ? 0 : 1;
            }
            assertThat(visits).isEqualTo(n);
          };
        });
  }

  @Test
  void aLongListIsSummedWithoutCopyingIt() {
    var ones = range(List.fill(200_000, 1));
    var sum = new AtomicInteger();
    Runnable walk = () -> ones.forEach(sum::addAndGet);
    walk.run();
    assertThat(sum).hasValue(200_000);
    assertThat(bytesAllocatedBy(walk)).isLessThan(200_000);
  }

  @Test
  void indexedSequencesHaveRandomAccessWhateverTheyAreHeldAs() {
    var vector = Vector.of(2, 3, 5);
    assertThat(range(vector).end().prev().index()).isEqualTo(2);
    assertThat(range(CharSeq.of("abc")).begin().get(2)).isEqualTo('c');
    assertThat(iteratorCategory(range((Traversable<Integer>) vector).begin()))
        .isEqualTo(IteratorCategory.RANDOM_ACCESS);
    assertThatThrownBy(() -> range(vector).begin().get(-1))
        .isInstanceOf(NoSuchElementException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1000})
  void aStreamComputesOnlyTheElementsThatAreUsed(int n) {
    var computed = new AtomicInteger();
    var naturals = range(Stream.continually(computed::getAndIncrement));
    var second = naturals.begin().next();
    assertThat(computed).hasValue(1);
    var nth = next(second, n - 1L);
    assertThat(distance(naturals.begin(), nth)).isEqualTo(n);
    assertThat(computed).hasValue(n);
    assertThat(nth.get()).isEqualTo(n);
    assertThat(computed).hasValue(n + 1);
  }

  @Test
  void aStreamsFailureIsNotTheEnd() {
    var range = range(Stream.ofAll(Iterator.of(1, 0).map(x -> 1 / x)));
    var second = range.begin().next();
    assertThat(second).isNotEqualTo(range.end());
    assertThatThrownBy(second::get).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> distance(second, range.end())).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void endsThatMakeNoRangeAreRefused() {
    var one = range(List.of(1, 2));
    var other = range(List.of(1, 2));
    assertThatThrownBy(() -> distance(one.begin(), other.end()))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> distance(one.begin().next(), one.begin()))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> toOption(one.end(), other.end()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anIteratorIsSinglePass() {
    assertThat(iteratorCategory(range(Iterator.from(1)).begin())).isEqualTo(IteratorCategory.INPUT);
    assertThatThrownBy(() -> range((Traversable<Integer>) Iterator.of(1)))
        .hasMessageContaining("only once");
  }

  @Test
  void setsAndMapsKeepTheFirstOfEqualKeys() {
    var words = List.of("b", "A", "a", "B");
    assertThat(write(treeSetBuilder(String.CASE_INSENSITIVE_ORDER), words).mkString())
        .isEqualTo("Ab");
    assertThat(
            write(treeMapBuilder(String.CASE_INSENSITIVE_ORDER), words.zipWithIndex()).mkString())
        .isEqualTo("(A, 1)(b, 0)");
    assertThat(write(linkedHashMapBuilder(), List.of(7, 5, 7).zipWithIndex()).mkString())
        .isEqualTo("(7, 0)(5, 1)");
  }

  @Test
  void laterWritesDoNotReachWhatWasBuilt() {
    VavrBuilder<Integer, Stream<Integer>> builder = streamBuilder();
    Stream<Integer> built = fill(builder, 3);
    builder.set(9);
    assertThat(built.mkString()).isEqualTo("012");
    assertThat(builder.build().mkString()).isEqualTo("0129");
  }

  @Test
  void bridgesGoBothWaysAndKeepNulls() {
    var range = range(Array.of(null, "x"));
    assertThat((Object) toOption(range.begin(), range.end())).isEqualTo(Option.some(null));
    assertThat((Object) toOption(range.end(), range.end())).isEqualTo(Option.none());
    Tuple2<String, Integer> tuple = Tuple.of("a", null);
    assertThat(toPair(tuple)).isEqualTo(makePair("a", null));
    assertThat(toTuple(toPair(tuple))).isEqualTo(tuple);
    assertThat(toTuple(toEntry(tuple))).isEqualTo(tuple);
  }
}
