package org.std4j.hashmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.Adapters.reverseIterator;
import static org.std4j.core.Iterators.distance;
import static org.std4j.core.Iterators.next;
import static org.std4j.core.Iterators.prev;
import static org.std4j.core.Subrange.subrange;
import static org.std4j.hashmap.Fixtures.EQUALS;
import static org.std4j.hashmap.Fixtures.fill;
import static org.std4j.hashmap.Fixtures.keys;
import static org.std4j.hashmap.Fixtures.tens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.std4j.adapters.Inserters;
import org.std4j.core.IteratorLaws;

class HashIteratorTest {
  /** Every pattern of holes among six slots. */
  private static List<UnorderedMap<Integer, Integer>> withEveryPatternOfHoles() {
    return IntStream.range(0, 1 << 6)
        .mapToObj(
            holes -> {
              var map = tens(6);
              map.eraseIf(entry -> (holes >> entry.getKey() & 1) != 0);
              return map;
            })
        .toList();
  }

  private static void assertAllThrow(
      Class<? extends Throwable> type, String message, ThrowingCallable... calls) {
    for (ThrowingCallable call : calls) {
      assertThatThrownBy(call).isInstanceOf(type).hasMessageContaining(message);
    }
  }

  @Test
  void iteratorsKeepTheLaws() {
    for (var map : withEveryPatternOfHoles()) {
      IteratorLaws.check(map.begin(), map.end());
      IteratorLaws.check(map.cbegin(), map.cend());
      IteratorLaws.check(map.rbegin(), map.rend());
      IteratorLaws.check(map.crbegin(), map.crend());
      var set = new UnorderedSet<>(tens(6).keySet());
      set.retainAll(map.keySet());
      IteratorLaws.check(set.begin(), set.end());
      IteratorLaws.check(set.rbegin(), set.rend());
      assertThat(subrange(set.begin(), set.end()).stream()).containsExactlyElementsOf(keys(map));
    }
  }

  @Test
  void unwrappedWalksAgreeWithSteps() {
    for (var map : withEveryPatternOfHoles()) {
      List<Map.Entry<Integer, Integer>> entries = new ArrayList<>(map.entrySet());
      int size = map.size();
      var it = map.begin();
      for (int i = 0; i <= size; i++) {
        assertThat(next(map.begin(), i)).isEqualTo(it);
        assertThat(prev(map.end(), size - i)).isEqualTo(it);
        assertThat(next(map.rbegin(), size - i).base()).isEqualTo(it);
        assertThat(subrange(it, map.end()).stream())
            .containsExactlyElementsOf(entries.subList(i, size));
        assertThat(distance(reverseIterator(it), map.rend())).isEqualTo(i);
        it = i < size ? it.next() : it;
      }
      Collections.reverse(entries);
      assertThat(subrange(map.rbegin(), map.rend()).stream()).containsExactlyElementsOf(entries);
    }
  }

  @Test
  void leavingTheSequenceThrows() {
    for (var map : withEveryPatternOfHoles()) {
      var end = map.end();
      assertAllThrow(
          NoSuchElementException.class,
          "the end",
          end::get,
          end::key,
          end::value,
          end::next,
          () -> end.setValue(1),
          () -> map.erase(end),
          () -> assertThat(next(map.begin(), map.size() + 1L)).isNull());
      assertAllThrow(
          NoSuchElementException.class,
          "the beginning",
          map.begin()::prev,
          map.rend()::get,
          () -> assertThat(prev(end, map.size() + 1L)).isNull());
    }
  }

  @Test
  void anIteratorSurvivesGrowthAndOtherErasures() {
    var map = tens(3);
    var one = map.find(1);
    var end = map.end();
    fill(map, 5000);
    map.eraseIf(entry -> entry.getKey() != 1 && entry.getKey() != 4000);
    map.rehash(0);
    assertThat(one).isEqualTo(map.begin());
    assertThat(one.next().value()).isEqualTo(40_000);
    assertThat(one.next().next()).isEqualTo(end);
  }

  @Test
  void anIteratorFollowsItsElementThroughSwapAndMove() {
    var a = tens(3);
    var b = tens(1);
    var two = a.find(2);
    var view = a.keySet().iterator();
    a.swap(b);
    assertThat(two).isEqualTo(b.find(2));
    assertThatThrownBy(view::next).isInstanceOf(ConcurrentModificationException.class);
    assertAllThrow(IllegalArgumentException.class, "another container", () -> a.erase(two));
    a.moveFrom(b);
    assertThat(a.erase(two)).isEqualTo(a.end());
  }

  @Test
  void anErasedElementsIteratorThrowsEvenOnceItsKeyIsBackInItsSlot() {
    List<Consumer<UnorderedMap<Integer, Integer>>> erasures =
        List.of(
            m -> m.erase(1),
            m -> m.erase(m.begin(), m.end()),
            UnorderedMap::clear,
            UnorderedMap::release,
            m -> m.assign(tens(3)),
            m -> m.moveFrom(tens(3)));
    var map = tens(3);
    List<HashIterator<Integer, Integer>> stale = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      for (var erasure : erasures) {
        stale.add(map.find(1));
        erasure.accept(map);
        fill(map, 3);
        for (var it : stale) {
          assertThat(it).isNotEqualTo(map.find(1));
          assertAllThrow(
              ConcurrentModificationException.class,
              "was erased",
              it::get,
              it::next,
              it::prev,
              () -> it.setValue(0),
              () -> distance(it, it));
        }
      }
    }
  }

  @Test
  void constIteratorsEqualTheirTwinsAndRefuseWrites() {
    var map = tens(2);
    assertThat(List.of(map.cbegin(), map.cend(), map.crbegin(), map.crend()))
        .isEqualTo(List.of(map.begin(), map.end(), map.rbegin(), map.rend()));
    assertAllThrow(
        UnsupportedOperationException.class,
        "const iterator",
        () -> map.cbegin().setValue(1),
        () -> map.cend().prev().get().setValue(1),
        () -> map.crbegin().get().setValue(1),
        () -> next(map.cbegin(), 1).setValue(1),
        () -> subrange(map.cbegin(), map.cend()).forEach(entry -> entry.setValue(1)));
    assertThat(map.erase(map.cbegin()).setValue(7)).isEqualTo(10);
  }

  @Test
  void endsFromDifferentMapsOrInTheWrongOrderAreRefused() {
    var map = tens(3);
    var twin = tens(3);
    assertThat(map.begin()).isNotEqualTo(twin.begin());
    assertThat(map.end()).isNotEqualTo(twin.end());
    assertAllThrow(
        IllegalArgumentException.class,
        "belong",
        () -> map.erase(map.begin(), twin.end()),
        () -> distance(map.begin(), twin.end()),
        () -> map.insert(twin.end(), Map.entry(9, 9)),
        () -> map.emplaceHint(twin.end(), 9, () -> 9));
    assertAllThrow(
        IllegalArgumentException.class,
        "is before first",
        () -> map.erase(map.end(), map.begin()),
        () -> distance(map.find(2), map.find(1)),
        () -> distance(map.rend(), map.rbegin()));
    assertThat(map.equals(twin)).isTrue();
  }

  @Test
  void anAlgorithmFailsIfItsCallbackErases() {
    var map = tens(4);
    assertAllThrow(
        ConcurrentModificationException.class,
        "during an algorithm",
        () -> subrange(map.begin(), map.end()).forEach(entry -> map.erase(2)));
  }

  @Test
  void erasingWhileIteratingVisitsEachElementOnce() {
    var map = new UnorderedMap<Integer, Integer>(1, key -> 0, EQUALS);
    IntStream.rangeClosed(1, 6).forEach(key -> map.put(key, key));
    int visits = 0;
    for (var it = map.begin(); !it.equals(map.end()); visits++) {
      it = it.key() % 2 == 0 ? map.erase(it) : it.next();
    }
    assertThat(visits).isEqualTo(6);
    assertThat(keys(map)).containsExactly(1, 3, 5).allMatch(map::contains);
  }

  @Test
  void eachEntryIsItsOwnObject() {
    var map = UnorderedMap.of("p", 1, "q", 2, "r", 3);
    List<Map.Entry<String, Integer>> copied = new ArrayList<>();
    var out = Inserters.backInserter(copied);
    for (var entry : subrange(map.begin(), map.end())) {
      out.set(entry);
      out = out.next();
    }
    assertThat(copied).containsExactly(Map.entry("p", 1), Map.entry("q", 2), Map.entry("r", 3));
  }

  @Test
  void anEntryCanBeReadButNotWrittenAfterItsRemoval() {
    var map = UnorderedMap.of(7, "w", 8, "x");
    var entry = map.find(8).get();
    map.erase(8);
    map.put(9, "y");
    assertThat(entry).isEqualTo(Map.entry(8, "x"));
    assertAllThrow(ConcurrentModificationException.class, "was erased", () -> entry.setValue("z"));
    assertThat(map.at(9)).isEqualTo("y");
  }

  @Test
  void anEntryWritesThroughAfterGrowth() {
    var map = tens(1);
    var entry = map.begin().get();
    fill(map, 100);
    assertThat(entry.setValue(5)).isZero();
    assertThat(map.at(0)).isEqualTo(5).isEqualTo(entry.getValue());
  }
}
