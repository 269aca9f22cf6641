package org.std4j.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.Adapters.moveIterator;
import static org.std4j.adapters.Adapters.reverseIterator;
import static org.std4j.adapters.Sequences.begin;
import static org.std4j.adapters.Sequences.cbegin;
import static org.std4j.adapters.Sequences.crbegin;
import static org.std4j.adapters.Sequences.end;
import static org.std4j.adapters.Sequences.range;
import static org.std4j.adapters.Sequences.rbegin;
import static org.std4j.core.Iterators.distance;
import static org.std4j.core.Iterators.iteratorCategory;
import static org.std4j.core.Iterators.next;
import static org.std4j.core.Subrange.subrange;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.std4j.core.BidirectionalIterator;
import org.std4j.core.InputIterator;
import org.std4j.core.IteratorCategory;
import org.std4j.core.IteratorLaws;
import org.std4j.core.Range;

/** Every row of the sequence table keeps the laws, forward and in reverse, and is a view. */
class SequenceLawsTest {
  private static final List<Integer> NUMBERS = List.of(1, 2, 3, 4, 5);
  private static final Map<Integer, String> NAMES = Map.of(1, "a", 2, "b", 3, "c", 4, "d", 5, "e");

  static Stream<Range<?, ?>> rangesOfFive() {
    Iterable<Integer> plain = () -> NUMBERS.stream().iterator();
    TreeSet<Integer> withNull =
        new TreeSet<>(Comparator.<Integer>nullsFirst(Comparator.naturalOrder()));
    withNull.addAll(Arrays.asList(1, null, 2, 3, 4));
    TreeSet<Integer> wide = new TreeSet<>(List.of(0, 1, 2, 3, 4, 5, 6));
    return Stream.of(
        range(new String[] {"a", "b", null, "d", "e"}),
        range(new boolean[] {true, false, true, false, true}),
        range(new byte[] {1, 2, 3, 4, 5}),
        range("abcde".toCharArray()),
        range(new short[] {1, 2, 3, 4, 5}),
        range(new int[] {0, 1, 2, 3, 4, 5}, 1, 6),
        range(new long[] {1, 2, 3, 4, 5}),
        range(new float[] {1, Float.NaN, 3, 4, 5}),
        range(new double[] {1, -0.0, 0.0, 4, 5}),
        range(
            ByteBuffer.allocateDirect(7)
                .put(new byte[] {0, 1, 2, 3, 4, 5, 6})
                .position(1)
                .limit(6)),
        range(CharBuffer.wrap("abcde")),
        range(ShortBuffer.wrap(new short[] {1, 2, 3, 4, 5})),
        range(IntBuffer.wrap(new int[] {0, 1, 2, 3, 4, 5}, 1, 5)),
        range(LongBuffer.wrap(new long[] {1, 2, 3, 4, 5})),
        range(FloatBuffer.wrap(new float[] {1, 2, 3, 4, 5})),
        range(DoubleBuffer.wrap(new double[] {1, 2, 3, 4, 5})),
        range(new StringBuilder("abcde")),
        range("abcde"),
        range(NUMBERS),
        range(new ArrayList<>(NUMBERS)),
        range(new LinkedList<>(NUMBERS)),
        range(new CopyOnWriteArrayList<>(NUMBERS)),
        Generators.ints(-2, 3),
        Generators.longs(Long.MAX_VALUE - 5, Long.MAX_VALUE),
        range(new TreeSet<>(NUMBERS)),
        range(withNull),
        range(withNull.descendingSet()),
        range(wide.subSet(1, true, 5, true)),
        range(new ConcurrentSkipListSet<>(NUMBERS)),
        range(new TreeMap<>(NAMES)),
        range(new TreeMap<>(NAMES).descendingMap()),
        range(new ConcurrentSkipListMap<>(NAMES)),
        range(new ArrayDeque<>(NUMBERS)),
        range(new ConcurrentLinkedDeque<>(NUMBERS)),
        range(new HashSet<>(NUMBERS)),
        range(new PriorityQueue<>(NUMBERS)),
        range(new HashMap<>(NAMES)),
        range(new ConcurrentHashMap<>(NAMES)),
        range(plain));
  }

  @ParameterizedTest
  @MethodSource("rangesOfFive")
  <T> void keepsTheLaws(Range<T, ? extends InputIterator<T>> range) {
    IteratorLaws.check(range.begin(), range.end());

    assertThat(range).hasSize(5);
    assertThat(distance(range.begin(), range.end())).isEqualTo(5);
    assertThatThrownBy(range.end()::get).isInstanceOf(NoSuchElementException.class);
  }

  @ParameterizedTest
  @MethodSource("rangesOfFive")
  <T> void keepsTheLawsInReverse(Range<T, ? extends InputIterator<T>> range) {
    List<T> expected = new ArrayList<>(range.stream().toList());
    if (range.begin() instanceof BidirectionalIterator<T> first
        && range.end() instanceof BidirectionalIterator<T> last) {
      ReverseIterator<T, BidirectionalIterator<T>> rbegin = reverseIterator(last);
      ReverseIterator<T, BidirectionalIterator<T>> rend = reverseIterator(first);
      IteratorLaws.check(rbegin, rend);
      IteratorLaws.check(reverseIterator(rend), reverseIterator(rbegin));

      assertThat(iteratorCategory(rbegin)).isEqualTo(iteratorCategory(first));
      assertThat(next(rbegin, 2).base()).isEqualTo(next(first, 3));
      assertThat(subrange(reverseIterator(rend), reverseIterator(rbegin)))
          .containsExactlyElementsOf(expected);
      Collections.reverse(expected);
      assertThat(subrange(rbegin, rend)).containsExactlyElementsOf(expected);
    } else {
      assertThat(iteratorCategory(range.begin())).isEqualTo(IteratorCategory.FORWARD);
    }
  }

  @Test
  void theRunTimeClassPicksTheIterator() {
    TreeSet<Integer> set = new TreeSet<>(NUMBERS);
    TreeMap<Integer, String> map = new TreeMap<>(NAMES);
    LinkedList<Integer> list = new LinkedList<>(NUMBERS);
    ArrayDeque<Integer> deque = new ArrayDeque<>(NUMBERS);
    CharBuffer buffer = CharBuffer.wrap("abc").position(1);

    assertThat(begin((Set<Integer>) set)).isEqualTo(begin(set));
    assertThat(end((Map<Integer, String>) map)).isEqualTo(end(map));
    assertThat(end((Deque<Integer>) list)).isEqualTo(end(list));
    assertThat(begin((Iterable<Integer>) deque)).isEqualTo(begin(deque));
    assertThat(end((CharSequence) buffer)).isEqualTo(end(buffer));
    assertThat(cbegin(list)).isEqualTo(begin(list));
    assertThat(crbegin(list)).isEqualTo(rbegin(list));
  }

  @Test
  void iteratorsOverEqualObjectsAreUnequal() {
    assertThat(begin(new ArrayList<>(NUMBERS))).isNotEqualTo(begin(new ArrayList<>(NUMBERS)));
    assertThat(end(new TreeSet<>(NUMBERS))).isNotEqualTo(end(new TreeSet<>(NUMBERS)));
    assertThat(end(new HashSet<>(NUMBERS))).isNotEqualTo(end(new HashSet<>(NUMBERS)));
    assertThatThrownBy(() -> subrange(begin(new int[1]), end(new int[1])))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("different sequences");
  }

  @Test
  void aRangeKeepsItsOwnIterators() {
    var inner = range(NUMBERS, 1, 3);

    assertThat(range(inner)).isSameAs(inner);
    assertThat(begin((Iterable<Integer>) inner)).isSameAs(inner.begin());
    assertThat(rbegin(inner).get()).isEqualTo(3);
    assertThat(inner.begin().index()).isEqualTo(1);
  }

  @Test
  void aBufferKeepsItsPositionAndLimit() {
    IntBuffer buffer = IntBuffer.wrap(new int[] {7, 8, 9, 10}, 1, 2);
    begin(buffer).set(1, 0);

    assertThat(range(buffer)).containsExactly(8, 0);
    assertThat(List.of(buffer.position(), buffer.limit(), end(buffer).index()))
        .containsExactly(1, 3, 2);
    assertThatThrownBy(() -> begin(buffer).get(-1))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("index -1");
  }

  @Test
  void onlyAccessIsCheckedWithRandomAccess() {
    int[] array = {4, 5};
    var far = begin(array).plus(1L << 32);

    assertThat(far.minus(1L << 32).get()).isEqualTo(4);
    assertThatThrownBy(far::get)
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("size is 2");
    assertThatThrownBy(() -> end(array).set(1)).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(() -> range(array, 1, 3))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("size is 2");
  }

  @Test
  void otherIteratorsCannotStepOffAnEnd() {
    for (BidirectionalIterator<Integer> first :
        List.of(begin(new TreeSet<>(NUMBERS)), begin(new ArrayDeque<>(NUMBERS)))) {
      assertThatThrownBy(() -> first.prev().get())
          .isInstanceOf(NoSuchElementException.class)
          .hasMessageContaining("beginning");
      assertThatThrownBy(() -> next(first, 6).get())
          .isInstanceOf(NoSuchElementException.class)
          .hasMessageContaining("step past");
    }
  }

  @Test
  void anUnmodifiableListRefusesInItsOwnWay() {
    assertThatThrownBy(() -> begin(NUMBERS).set(0))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void generatorsStoreNothingAndRefuseBadEnds() {
    var all = Generators.ints(Integer.MIN_VALUE, Integer.MAX_VALUE);

    assertThat(all.size()).isEqualTo((1L << 32) - 1);
    assertThat(all.begin().get(1L << 31)).isZero();
    assertThatThrownBy(() -> Generators.ints(2, 1)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Generators.longs(Long.MIN_VALUE, 0))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("too long");
  }

  @Test
  void aMoveIteratorVacatesOnlyWhatIsTaken() {
    String[] words = {"a", "b"};
    int[] numbers = {1};
    IteratorLaws.check(moveIterator(begin(words)), moveIterator(end(words)));
    var it = moveIterator(begin(words)).next();

    assertThat(it.take()).isEqualTo("b");
    assertThat(it.base().index()).isEqualTo(1);
    assertThat(words).containsExactly("a", null);
    assertThat(moveIterator(begin(numbers)).take()).isEqualTo(numbers[0]).isEqualTo(1);
  }
}
