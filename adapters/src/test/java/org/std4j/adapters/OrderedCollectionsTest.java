package org.std4j.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.Containers.erase;
import static org.std4j.adapters.OrderedCollections.equalRange;
import static org.std4j.adapters.OrderedCollections.find;
import static org.std4j.adapters.OrderedCollections.lowerBound;
import static org.std4j.adapters.OrderedCollections.upperBound;
import static org.std4j.adapters.Sequences.begin;
import static org.std4j.adapters.Sequences.end;
import static org.std4j.adapters.Sequences.range;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OrderedCollectionsTest {
  private static final Map<Integer, String> TENS = Map.of(10, "a", 20, "b", 30, "c", 40, "d");

  static Stream<NavigableMap<Integer, String>> maps() {
    TreeMap<Integer, String> wider = new TreeMap<>(TENS);
    wider.putAll(Map.of(0, "below", 50, "above"));
    return Stream.of(
        new TreeMap<>(TENS), new ConcurrentSkipListMap<>(TENS), wider.subMap(5, true, 45, true));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void looksUpByKey(NavigableMap<Integer, String> map) {
    assertThat(find(map, 20).get().getValue()).isEqualTo("b");
    assertThat(find(map, 25))
        .isEqualTo(end(map))
        .isEqualTo(find(map, 50))
        .isEqualTo(upperBound(map, 40));
    assertThat(lowerBound(map, -1)).isEqualTo(begin(map));
    assertThat(upperBound(map, 20).get().getKey()).isEqualTo(30);
    assertThat(equalRange(map, 30)).containsExactly(Map.entry(30, "c"));
    assertThat(equalRange(map.navigableKeySet(), 25)).isEmpty();
    assertThat(lowerBound(map.descendingMap(), 25).get().getKey()).isEqualTo(20);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void anIteratorSurvivesOtherInsertsAndErases(NavigableMap<Integer, String> map) {
    var it = find(map, 20);
    map.remove(10);
    map.remove(30);
    map.put(25, "new");

    assertThat(it).isEqualTo(begin(map));
    assertThat(it.next().get().getValue()).isEqualTo("new");
  }

  @ParameterizedTest
  @MethodSource("maps")
  void anErasedElementIsNamedAndItsEntryStaysReadable(NavigableMap<Integer, String> map) {
    var it = find(map, 20);
    Map.Entry<Integer, String> entry = it.get();
    assertThat(entry.setValue("x")).isEqualTo("b");
    assertThat(map).containsEntry(20, "x");
    erase(map, it);

    assertThat(entry).isEqualTo(Map.entry(20, "x"));
    assertThatThrownBy(it::get)
        .isInstanceOf(ConcurrentModificationException.class)
        .hasMessageContaining("key 20 was erased");
    assertThatThrownBy(() -> entry.setValue("y"))
        .isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void aPassSurvivesChangesMadeOnTheWay() {
    TreeSet<Integer> set = new TreeSet<>(List.of(1, 3, 5, 7));
    List<Integer> seen = new ArrayList<>();
    for (int element : range(set)) {
      seen.add(element);
      set.remove(1);
      set.add(6);
    }

    assertThat(seen).containsExactly(1, 3, 5, 6, 7);
  }

  @Test
  void lookupsUseTheCollectionsOwnOrder() {
    TreeSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.addAll(List.of("Ada", "bob"));

    assertThat(find(names, "ADA").get()).isEqualTo("Ada");
    assertThat(find(names, "ADA")).isEqualTo(begin(names));
  }
}
