package org.std4j.hashmap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UnorderedSetTest {
  private static void assertHolds(Object set, String elements) {
    assertThat(set).hasToString("[" + elements + "]");
  }

  @Test
  void insertsFindsAndErases() {
    var set = UnorderedSet.of(3, 1, 3);
    assertThat(set.insert(3)).isEqualTo(new InsertResult<>(set.begin(), false));
    assertThat(set.insert(4)).isEqualTo(new InsertResult<>(set.end().prev(), true));
    assertThat(set.insert(set.end(), 5).get()).isEqualTo(5);
    set.insertElement(6);
    assertThat(set.erase(set.find(1)).get()).isEqualTo(4);
    assertThat(set.erase(set.find(4), set.find(6)).get()).isEqualTo(6);
    assertThat(set.eraseIf(element -> element > 5)).isOne();
    assertHolds(set, "3");
    Invariants.check(set);
  }

  @Test
  void isMadeFromARangeOrACollection() {
    var words = new UnorderedSet<>(List.of("b", "A", "a", "b"));
    assertHolds(new UnorderedSet<>(words.rbegin(), words.rend()), "a, A, b");
    assertHolds(
        new UnorderedSet<String>(
            words.begin(), words.end(), 1, String::length, String::equalsIgnoreCase),
        "b, A");
    assertHolds(new UnorderedSet<CharSequence>(words), "b, A, a");
  }

  @Test
  void copiesSwapsMovesAndAssigns() {
    var a = UnorderedSet.of(1, 2);
    var b = a.copy();
    var two = a.find(2);
    b.assign(List.of(7, 7, 8));
    a.swap(b);
    assertHolds(a, "7, 8");
    a.moveFrom(b);
    assertHolds(b, "");
    assertThat(a.find(2)).isEqualTo(two);
  }

  @Test
  void removeAllUsesTheSetsEqualityWhicheverIsLarger() {
    var set = new UnorderedSet<String>(1, String::length, String::equalsIgnoreCase);
    set.addAll(List.of("a", "b"));
    set.removeAll(List.of("A", "X", "Y"));
    assertHolds(set, "b");
    set.removeAll(Collections.unmodifiableSet(set));
    assertHolds(set, "");
  }

  @Test
  void ordersSetsByTheirSortedElements() {
    Comparator<Set<Integer>> order = UnorderedSet.comparator(Comparator.<Integer>naturalOrder());
    assertThat(order.compare(UnorderedSet.of(9, 1), UnorderedSet.of(2))).isNegative();
    assertThat(order.compare(UnorderedSet.of(9, 1), UnorderedSet.of(1, 9))).isZero();
  }
}
