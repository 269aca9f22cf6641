package org.std4j.hashmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.Containers.erase;
import static org.std4j.adapters.Containers.eraseIf;
import static org.std4j.adapters.Inserters.inserter;
import static org.std4j.adapters.Sequences.begin;
import static org.std4j.adapters.Sequences.cbegin;
import static org.std4j.adapters.Sequences.cend;
import static org.std4j.adapters.Sequences.crbegin;
import static org.std4j.adapters.Sequences.end;
import static org.std4j.adapters.Sequences.range;
import static org.std4j.adapters.Sequences.rbegin;
import static org.std4j.hashmap.Fixtures.keys;
import static org.std4j.hashmap.Fixtures.tens;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * The containers are both collections and ranges, which must not make a free function ambiguous.
 */
class FreeFunctionsTest {
  @Test
  void theyGiveTheirOwnIteratorsHoweverTheyAreHeld() {
    var map = tens(3);
    var set = UnorderedSet.of(1, 2);
    assertThat(range(map).begin().key()).isZero();
    assertThat(rbegin(map).base()).isEqualTo(end(map)).isEqualTo(cend(map));
    assertThat(begin(set)).isEqualTo(set.begin());
    assertThat(begin((Map<Integer, Integer>) map)).isEqualTo(map.begin());
    assertThat(end((Set<Integer>) set)).isEqualTo(set.end());
  }

  @Test
  void theReadOnlyFormsRefuseToWrite() {
    var map = tens(2);
    assertThatThrownBy(() -> cbegin(map).setValue(1))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> crbegin(map).get().setValue(1))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void anInserterKeepsWhatIsThere() {
    var map = tens(2);
    inserter(map).set(Map.entry(1, -1));
    inserter(map, map.end()).set(Map.entry(2, 20));
    assertThat(map.values()).containsExactly(0, 10, 20);
    var set = UnorderedSet.of(1);
    inserter(set).set(1);
    inserter(set, set.begin()).set(2);
    assertThat(set.toString()).isEqualTo("[1, 2]");
  }

  @Test
  void theFreeErasuresAgreeWithTheMembers() {
    var map = tens(6);
    assertThat(erase(map, map.begin()).key()).isOne();
    assertThat(erase(map, map.find(2), map.find(4)).key()).isEqualTo(4);
    assertThat(eraseIf(map, entry -> entry.getValue() == 50)).isOne();
    assertThat(keys(map)).containsExactly(1, 4);
    var set = UnorderedSet.of(1, 2, 3);
    assertThat(erase(set, set.begin()).get()).isEqualTo(2);
    assertThat(erase(set, set.begin(), set.end())).isEqualTo(set.begin());
  }
}
