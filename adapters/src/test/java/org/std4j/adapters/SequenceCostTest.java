package org.std4j.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.std4j.adapters.Containers.erase;
import static org.std4j.adapters.Containers.insert;
import static org.std4j.adapters.Sequences.begin;
import static org.std4j.adapters.Sequences.end;
import static org.std4j.adapters.Sequences.range;
import static org.std4j.adapters.Sequences.rbegin;
import static org.std4j.adapters.Sequences.rend;
import static org.std4j.core.Iterators.distance;
import static org.std4j.core.Iterators.prev;
import static org.std4j.core.Subrange.subrange;

import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.AbstractSequentialList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.std4j.core.BidirectionalIterator;
import org.std4j.core.Range;

/** The stated costs, by counting the collection's own steps and comparisons at n and at 10 n. */
class SequenceCostTest {
  private long work;

  /** A list that is reached only through list iterators, at a linked list's cost. */
  private final class Chain extends AbstractSequentialList<Integer> {
    private final List<Integer> links;

    Chain(int size) {
      links = new LinkedList<>(numbers(size));
    }

    @Override
    public int size() {
      return links.size();
    }

    @Override
    public ListIterator<Integer> listIterator(int index) {
      work += Math.min(index, size() - index);
      return counted(ListIterator.class, links.listIterator(index));
    }
  }

  @SuppressWarnings("serial") // Never serialized.
  private final class CountingDeque extends ArrayDeque<Integer> {
    CountingDeque(int size) {
      super(numbers(size));
    }

    @Override
    public Iterator<Integer> iterator() {
      return counted(Iterator.class, super.iterator());
    }

    @Override
    public Iterator<Integer> descendingIterator() {
      return counted(Iterator.class, super.descendingIterator());
    }
  }

  @Test
  void twoIteratorsCloseInOnALinkedListOrDeque() {
    assertLinear(n -> closeIn(range(new Chain(n))));
    assertLinear(n -> closeIn(range(new CountingDeque(n))));
    assertLinear(
        n -> {
          var first = begin(new Chain(n));
          closeIn(subrange(first, first.plus(n)));
        });
  }

  @Test
  void turningRoundNearEitherEndOfADequeIsCheap() {
    assertLinear(
        n -> {
          var deque = new CountingDeque(n);
          for (int i = 0; i < n / 8; i++) {
            assertThat(subrange(prev(end(deque), 3), end(deque)))
                .containsExactly(n - 3, n - 2, n - 1);
            assertThat(rend(deque).prev().get()).isZero();
          }
        });
  }

  @Test
  void erasingTheTailOfADequeCostsItsLength() {
    assertLinear(
        n -> {
          var deque = new CountingDeque(n);
          while (deque.size() > 2) {
            assertThat(erase(deque, prev(end(deque), 2), end(deque))).isEqualTo(end(deque));
          }
          assertThat(deque).containsExactly(0, 1);
        });
  }

  @Test
  void erasingWhileWalkingIsLinear() {
    assertLinear(n -> eraseOdd(new Chain(n)));
    assertLinear(n -> eraseOdd(new CountingDeque(n)));
    assertLinear(n -> eraseOdd(iterable(n)));
  }

  @Test
  void insertingWhileWalkingALinkedListIsLinear() {
    assertLinear(
        n -> {
          List<Integer> list = new Chain(n);
          for (var it = begin(list); !it.equals(end(list)); it = it.plus(2)) {
            it = insert(list, it, it.get());
          }
        });
  }

  @Test
  void aLaggingIteratorOverAnIterableIsLinear() {
    assertLinear(
        n -> {
          Iterable<Integer> numbers = iterable(n);
          var slow = begin(numbers);
          for (var fast = slow; !fast.equals(end(numbers)); fast = fast.next().next()) {
            assertThat(fast.get()).isEqualTo(2 * slow.get());
            slow = slow.next();
          }
        });
  }

  @Test
  void aPassOverAnOrderedCollectionIsLinearEitherWay() {
    assertLinear(n -> assertThat(head(tree(n), n / 2)).hasSize(n / 2));
    assertLinear(
        n -> {
          NavigableSet<Integer> set = tree(n);
          assertThat(distance(rbegin(set), rend(set))).isEqualTo(n);
        });
  }

  @Test
  void anOrderedLookupIsLogarithmic() {
    for (int n : new int[] {1_000, 10_000}) {
      NavigableSet<Integer> set = tree(n);
      assertThat(OrderedCollections.find(set, n / 3).get()).isEqualTo(n / 3);
      assertThat(work).isLessThan(4L * Integer.toBinaryString(n).length());
    }
  }

  @Test
  void aSinglePassOverAnIterableKeepsNothing() {
    List<WeakReference<Object>> passed = new ArrayList<>();
    Iterable<Object> fresh = () -> Stream.generate(Object::new).limit(100).iterator();
    var range = range(fresh);
    range.forEach(element -> passed.add(new WeakReference<>(element)));
    System.gc();

    assertThat(passed.stream().filter(element -> element.get() != null).count())
        .isLessThanOrEqualTo(3);
    assertThat(range).hasSize(100);
  }

  @Test
  void twoHundredThousandLinkedOnesSumInLinearTime() {
    List<Integer> ones = new Chain(200_000);
    Collections.fill(ones, 1);
    work = 0;
    long sum = 0;
    var first = begin(ones);
    for (int i = 0; i < ones.size(); i++) {
      sum += first.get(i);
    }

    assertThat(sum).isEqualTo(200_000);
    assertThat(work).isLessThan(2L * ones.size());
  }

  private void assertLinear(IntConsumer task) {
    for (int n : new int[] {400, 4_000}) {
      work = 0;
      task.accept(n);
      assertThat(work).as("work at n = %d", n).isBetween(1L, 6L * n);
    }
  }

  private static void closeIn(Range<Integer, ? extends BidirectionalIterator<Integer>> range) {
    BidirectionalIterator<Integer> front = range.begin();
    BidirectionalIterator<Integer> back = range.end();
    for (; !front.equals(back); front = front.next()) {
      back = back.prev();
      assertThat(front.get()).isLessThan(back.get());
    }
  }

  private static void eraseOdd(Iterable<Integer> numbers) {
    var it = begin(numbers);
    while (!it.equals(end(numbers))) {
      it = it.get() % 2 == 1 ? erase(numbers, it) : it.next();
    }
    assertThat(numbers).allMatch(number -> number % 2 == 0);
  }

  private static Range<Integer, BidirectionalIterator<Integer>> head(
      NavigableSet<Integer> set, int below) {
    return subrange(begin(set), OrderedCollections.lowerBound(set, below));
  }

  private Iterable<Integer> iterable(int size) {
    Set<Integer> numbers = new LinkedHashSet<>(numbers(size));
    return () -> counted(Iterator.class, numbers.iterator());
  }

  private NavigableSet<Integer> tree(int size) {
    TreeSet<Integer> set =
        new TreeSet<>(
            (a, b) -> {
              work++;
              return a.compareTo(b);
            });
    set.addAll(numbers(size));
    work = 0;
    return set;
  }

  private static List<Integer> numbers(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  @SuppressWarnings("unchecked") // The proxy implements the interface that the target is held as.
  private <S> S counted(Class<?> type, S target) {
    return (S)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              work += Set.of("next", "previous").contains(method.getName()) ? 1 : 0;
              try {
                return method.invoke(target, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
