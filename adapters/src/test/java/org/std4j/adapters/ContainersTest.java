package org.std4j.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.Containers.erase;
import static org.std4j.adapters.Containers.eraseIf;
import static org.std4j.adapters.Containers.insert;
import static org.std4j.adapters.Containers.to;
import static org.std4j.adapters.Inserters.backInserter;
import static org.std4j.adapters.Inserters.frontInserter;
import static org.std4j.adapters.Inserters.inserter;
import static org.std4j.adapters.Sequences.begin;
import static org.std4j.adapters.Sequences.end;
import static org.std4j.core.Iterators.next;
import static org.std4j.core.Iterators.prev;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.std4j.core.OutputIterator;

class ContainersTest {
  private static final List<Integer> SIX = List.of(1, 2, 3, 4, 5, 6);

  static Stream<Collection<Integer>> collections() {
    return Stream.of(
        new ArrayList<>(SIX),
        new LinkedList<>(SIX),
        new CopyOnWriteArrayList<>(SIX),
        new ArrayDeque<>(SIX),
        new ConcurrentLinkedDeque<>(SIX),
        new TreeSet<>(SIX),
        new ConcurrentSkipListSet<>(SIX),
        new LinkedHashSet<>(SIX),
        new HashSet<>(SIX));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void erasesWhileWalking(Collection<Integer> collection) {
    List<Integer> visited = new ArrayList<>();
    for (var it = begin(collection); !it.equals(end(collection)); ) {
      visited.add(it.get());
      it = it.get() % 3 == 2 ? it.next() : erase(collection, it);
    }

    assertThat(visited).isEqualTo(SIX);
    assertThat(collection).containsExactly(2, 5);
  }

  @ParameterizedTest
  @MethodSource("collections")
  void erasesRanges(Collection<Integer> collection) {
    var second = next(begin(collection));

    assertThat(erase(collection, second, second).get()).isEqualTo(2);
    assertThat(erase(collection, second, next(second, 2)).get()).isEqualTo(4);
    assertThat(erase(collection, next(begin(collection), 2), end(collection)))
        .isEqualTo(end(collection));
    assertThat(collection).containsExactly(1, 4);
  }

  @ParameterizedTest
  @MethodSource("collections")
  void erasesByPredicate(Collection<Integer> collection) {
    assertThat(eraseIf(collection, x -> x > 2)).isEqualTo(4);
    assertThat(collection).containsExactly(1, 2);
  }

  @ParameterizedTest
  @MethodSource("collections")
  void refusesBadPositionsAndErasesNothing(Collection<Integer> collection) {
    var first = begin(collection);

    assertThatThrownBy(() -> erase(collection, end(collection)))
        .isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(() -> erase(collection, next(first), first))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("before");
    assertThatThrownBy(() -> erase(new ArrayList<>(SIX), first))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("is not one of");
    assertThat(collection).containsExactlyElementsOf(SIX);
  }

  @Test
  void aCollectionThatReordersItselfRefusesToEraseAnInnerRange() {
    Collection<Integer> heap = new PriorityQueue<>(SIX);
    IdentityHashMap<Object, Integer> map = new IdentityHashMap<>();
    SIX.forEach(n -> map.put(new Object(), n));

    for (Collection<Integer> numbers : List.of(heap, map.values())) {
      assertThatThrownBy(() -> erase(numbers, begin(numbers), next(begin(numbers), 2)))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContaining("eraseIf");
      assertThat(numbers).hasSameElementsAs(SIX);

      List<Integer> head = to(begin(numbers), next(begin(numbers), 2), ArrayList::new);
      erase(numbers, next(begin(numbers), 2), end(numbers));
      assertThat(numbers).containsExactlyInAnyOrderElementsOf(head);
    }
  }

  @Test
  void aStaleEndOfARangeIsRefusedAndNothingIsErased() {
    Deque<Integer> deque = new ArrayDeque<>(SIX);
    var stale = next(begin(deque), 3);
    deque.removeFirst();

    assertThatThrownBy(() -> erase(deque, begin(deque), stale))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> to(begin(deque), stale, ArrayList::new))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(
            () -> to(Sequences.rbegin(deque), Adapters.reverseIterator(stale), ArrayList::new))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(deque).containsExactly(2, 3, 4, 5, 6);
  }

  @Test
  void aChangeThatKeepsTheSizeDoesNotEraseAnotherElement() {
    for (int lookAhead : new int[] {1, 4}) {
      Set<Integer> set = new LinkedHashSet<>(SIX);
      var three = next(begin(set), 2);
      assertThat(next(three, lookAhead)).isNotEqualTo(three);
      set.remove(1);
      set.add(7);

      assertThatThrownBy(() -> erase(set, three))
          .isInstanceOf(ConcurrentModificationException.class);
      assertThat(set).containsExactly(2, 3, 4, 5, 6, 7);
    }
  }

  @Test
  void erasesFromTheBackOfADeque() {
    Deque<Integer> deque = new ArrayDeque<>(SIX);

    assertThat(erase(deque, prev(end(deque)))).isEqualTo(end(deque));
    assertThat(erase(deque, prev(end(deque), 2)).get()).isEqualTo(5);
    assertThat(deque).containsExactly(1, 2, 3, 5);
  }

  @Test
  void erasesFromMapsAndPlainIterables() {
    for (Map<Integer, String> map :
        List.<Map<Integer, String>>of(new TreeMap<>(), new LinkedHashMap<>())) {
      SIX.forEach(key -> map.put(key, "v" + key));

      assertThat(erase(map, begin(map)).get()).isEqualTo(Map.entry(2, "v2"));
      assertThat(erase(map, begin(map), next(begin(map), 2)).get().getKey()).isEqualTo(4);
      assertThat(eraseIf(map, entry -> entry.getValue().equals("v5"))).isEqualTo(1);
      assertThat(map).containsOnlyKeys(4, 6);
    }
    List<Integer> hidden = new ArrayList<>(SIX);
    Iterable<Integer> plain = () -> hidden.listIterator();
    assertThat(eraseIf(plain, x -> x < 6)).isEqualTo(5);
    assertThat(plain).containsExactly(6);
  }

  @Test
  void editsAText() {
    StringBuilder text = new StringBuilder("a-b-c");

    assertThat(erase(text, begin(text)).get()).isEqualTo('-');
    assertThat(insert(text, end(text), '!').index()).isEqualTo(4);
    assertThat(eraseIf(text, c -> c == '-')).isEqualTo(2);
    insert(text, next(begin(text)), begin(text), end(text));
    erase(text, prev(end(text), 2), end(text));
    assertThat(text).hasToString("bbc!");
  }

  @Test
  void insertsIntoListsEvenFromThemselves() {
    for (List<Integer> list :
        List.<List<Integer>>of(new ArrayList<>(List.of(1, 2)), new LinkedList<>(List.of(1, 2)))) {
      assertThat(insert(list, end(list), 3).get()).isEqualTo(3);
      assertThat(insert(list, next(begin(list)), begin(list), end(list)).index()).isEqualTo(1);
      assertThat(list).containsExactly(1, 1, 2, 3, 2, 3);
      assertThatThrownBy(() -> insert(list, end(list).next(), 0))
          .isInstanceOf(NoSuchElementException.class);
    }
  }

  @Test
  void toFillsANewCollection() {
    TreeSet<Character> letters = to(begin("banana"), end("banana"), TreeSet::new);

    assertThat(letters).containsExactly('a', 'b', 'n');
  }

  @Test
  void insertersPutEachElementInItsPlace() {
    LinkedList<Integer> list = new LinkedList<>(List.of(1, 2));
    write(inserter(list, next(begin(list))), 8, 9);
    write(frontInserter(list), 5, 6);
    write(frontInserter((List<Integer>) list), 7);
    write(backInserter(list), 3, 4);

    assertThat(list).containsExactly(7, 6, 5, 1, 8, 9, 2, 3, 4);
  }

  @Test
  void aMapInserterKeepsExistingValuesEvenNulls() {
    Map<String, Integer> map = new HashMap<>(Map.of("a", 1));
    map.put("b", null);
    for (String key : List.of("a", "b", "c")) {
      inserter(map, end(map)).set(Map.entry(key, 9));
    }

    assertThat(map).containsEntry("a", 1).containsEntry("b", null).containsEntry("c", 9);
  }

  @Test
  void aChangeUnderAForwardIteratorIsNamed() {
    Set<Integer> set = new HashSet<>(SIX);
    var first = begin(set);
    set.add(7);
    assertThatThrownBy(first::get)
        .isInstanceOf(ConcurrentModificationException.class)
        .hasMessageContaining("take a new one");

    var second = begin(set);
    set.remove(7);
    set.add(8);
    assertThatThrownBy(() -> second.next().get())
        .isInstanceOf(ConcurrentModificationException.class)
        .hasMessageContaining("take a new one");
  }

  @Test
  void theJdksOwnComplaintsGetACause() {
    for (List<Integer> list : List.<List<Integer>>of(new ArrayList<>(SIX), new LinkedList<>(SIX))) {
      List<Integer> view = list.subList(0, 2);
      var first = begin(view);
      list.add(7);

      assertThatThrownBy(first::get)
          .isInstanceOf(ConcurrentModificationException.class)
          .hasMessageContaining("take a new view");
      assertThatThrownBy(() -> end(view)).hasMessageContaining("take a new view");
      assertThatThrownBy(() -> eraseIf(list, x -> !list.add(x)))
          .isInstanceOf(ConcurrentModificationException.class)
          .hasMessageContaining("during eraseIf");
      assertThatThrownBy(() -> eraseIf(list, x -> view.isEmpty()))
          .isInstanceOf(ConcurrentModificationException.class)
          .hasNoCause();
    }
  }

  @Test
  void aLinkedListPositionIsAnIndexThatSurvivesChanges() {
    List<Integer> list = new LinkedList<>(SIX);
    var third = next(begin(list), 2);
    assertThat(third.get()).isEqualTo(3);
    list.add(0, list.remove(5));

    assertThat(third.get()).isEqualTo(2);
  }

  private static void write(OutputIterator<Integer> start, int... values) {
    OutputIterator<Integer> out = start;
    for (int value : values) {
      out.set(value);
      out = out.next();
    }
  }
}
