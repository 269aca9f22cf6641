package org.std4j.hashmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.std4j.core.Iterators.distance;
import static org.std4j.core.Iterators.next;
import static org.std4j.hashmap.Fixtures.EQUALS;
import static org.std4j.hashmap.Fixtures.keys;

import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.std4j.core.Pair;

/** Long random sequences of every operation on two maps, each beside a {@code HashMap}. */
class ModelTest {
  private static final int STEPS = 12_000;
  private static final int KEYS = 150;

  enum Hash {
    SPREAD(key -> key * 0x9E3779B9),
    CONSTANT(key -> 0),
    FEW(key -> key % 5),
    ONE_BUCKET_UNTIL_LARGE(key -> key << 7);

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above have no state.
    final ToIntFunction<Integer> function;

    Hash(ToIntFunction<Integer> function) {
      this.function = function;
    }
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true", "3, false"})
  void behavesAsTheModelAndInOneOrderWhateverTheHash(long seed, boolean customEquality) {
    Set<Long> orders = new HashSet<>();
    for (Hash hash : Hash.values()) {
      orders.add(new Run(seed, hash, customEquality ? Integer::equals : EQUALS).digestOfOrders());
    }
    assertThat(orders).hasSize(1);
  }

  /** What a table should hold. It changes hands with the table. */
  private static final class Model {
    final Map<Integer, Integer> entries = new HashMap<>();
    final Map<Integer, HashIterator<Integer, Integer>> held = new HashMap<>();
  }

  private static final class Run {
    private final Random random;
    private final Ledger ledger = new Ledger();
    private final Deque<HashIterator<Integer, Integer>> stale = new ArrayDeque<>();
    private final UnorderedMap<Integer, Integer> map;
    private final UnorderedMap<Integer, Integer> other;
    private Model model = new Model();
    private Model otherModel = new Model();

    Run(long seed, Hash hash, BiPredicate<? super Integer, ? super Integer> equal) {
      random = new Random(seed);
      map = new UnorderedMap<>(1, hash.function, equal, ledger);
      other = new UnorderedMap<>(64, hash.function, equal, ledger);
    }

    long digestOfOrders() {
      long digest = 0;
      for (int step = 0; step < STEPS; step++) {
        Integer key = random.nextInt(40) == 0 ? null : random.nextInt(KEYS);
        Integer value = random.nextInt(10) == 0 ? null : random.nextInt(4);
        boolean draining = step / 500 % 3 == 2;
        if (random.nextInt(60) == 0) {
          changeWhole();
        } else if (random.nextInt(10) < (draining ? 8 : 2)) {
          erase(key, value);
        } else {
          change(key, value);
        }
        checkKey(key);
        if (step % 25 == 0) {
          check(map, model);
          check(other, otherModel);
          digest = 31 * digest + keys(map).hashCode();
        }
      }
      map.release();
      other.release();
      assertEquals(0, ledger.arraysLent());
      return digest;
    }

    private void both(Function<Map<Integer, Integer>, Object> operation) {
      assertEquals(operation.apply(model.entries), operation.apply(map));
    }

    private void change(Integer key, Integer value) {
      switch (random.nextInt(13)) {
        case 0 -> both(m -> m.put(key, value));
        case 1 -> both(m -> m.putIfAbsent(key, value));
        case 2 -> both(m -> m.computeIfAbsent(key, k -> value));
        case 3 -> both(m -> m.computeIfPresent(key, (k, v) -> value));
        case 4 -> both(m -> m.compute(key, (k, v) -> value));
        case 5 -> both(m -> m.merge(key, 1, (v, one) -> value));
        case 6 -> both(m -> m.replace(key, value));
        case 7 -> both(m -> m.replace(key, value, 2));
        case 8 -> inserted(key, value, map.insert(key, value));
        case 9 -> inserted(key, value, map.emplace(key, () -> value));
        case 10 -> inserted(key, value, map.insert(new Pair<>(key, value)));
        case 11 -> {
          inserted(key, value, map.insertOrAssign(key, value));
          model.entries.put(key, value);
        }
        default -> {
          if (model.held.containsKey(key)) {
            assertEquals(model.entries.put(key, value), model.held.get(key).setValue(value));
          }
        }
      }
    }

    private void inserted(
        Integer key, Integer value, InsertResult<HashIterator<Integer, Integer>> result) {
      assertEquals(!model.entries.containsKey(key), result.inserted());
      assertEquals(key, result.position().key());
      if (result.inserted()) {
        model.entries.put(key, value);
      }
    }

    private void erase(Integer key, Integer value) {
      HashIterator<Integer, Integer> position = model.held.get(key);
      switch (random.nextInt(5)) {
        case 0 -> both(m -> m.remove(key));
        case 1 -> both(m -> m.remove(key, value));
        case 2 -> both(m -> m.keySet().remove(key));
        case 3 -> assertEquals(model.entries.keySet().remove(key) ? 1 : 0, map.erase(key));
        default -> {
          if (position != null) {
            assertEquals(position.next(), map.erase(position));
            model.entries.remove(key);
          }
        }
      }
    }

    private void changeWhole() {
      int n = random.nextInt(KEYS);
      switch (random.nextInt(16)) {
        case 0 -> map.reserve(2 * n);
        case 1, 2 -> map.rehash(n % 2 * 4 * n);
        case 3 -> map.maxLoadFactor(n % 2 == 0 ? 0.3 + n / 100.0 : n);
        case 4 -> both(m -> m.keySet().removeIf(key -> key != null && key % 3 == n % 3));
        case 5 -> {
          map.eraseIf(entry -> entry.getValue() == null);
          model.entries.values().removeIf(Objects::isNull);
        }
        case 6 -> {
          int from = random.nextInt(map.size() + 1);
          int to = from + random.nextInt(map.size() - from + 1);
          keys(map).subList(from, to).forEach(model.entries::remove);
          var last = next(map.begin(), to);
          assertEquals(last, map.erase(next(map.begin(), from), last));
        }
        case 7 -> {
          map.putAll(other);
          model.entries.putAll(otherModel.entries);
        }
        case 8 -> {
          UnorderedMap<Integer, Integer> copy = map.copy();
          assertEquals(keys(map), keys(copy));
          other.moveFrom(copy);
          otherModel = replaced(otherModel, model.entries);
        }
        case 9 -> {
          map.assign(other);
          model = replaced(model, otherModel.entries);
        }
        case 10 -> {
          map.moveFrom(other);
          Model moved = otherModel;
          otherModel = replaced(model, Map.of());
          model = moved;
        }
        case 11 -> {
          if (n % 2 == 0) {
            map.clear();
          } else {
            map.release();
          }
          model = replaced(model, Map.of());
        }
        default -> {
          map.swap(other);
          Model mine = model;
          model = otherModel;
          otherModel = mine;
        }
      }
      new ArrayList<>(model.held.keySet()).forEach(this::checkKey);
    }

    private Model replaced(Model old, Map<Integer, Integer> entries) {
      stale.addAll(old.held.values());
      Model fresh = new Model();
      fresh.entries.putAll(entries);
      return fresh;
    }

    private void checkKey(Integer key) {
      both(m -> m.getOrDefault(key, -1));
      if (model.entries.containsKey(key)) {
        assertEquals(model.held.computeIfAbsent(key, map::find), map.find(key));
      } else if (model.held.containsKey(key)) {
        stale.add(model.held.remove(key));
      }
    }

    private void check(UnorderedMap<Integer, Integer> actual, Model expected) {
      Invariants.check(actual);
      assertEquals(expected.entries, new HashMap<>(actual));
      assertEquals(actual.size(), distance(actual.rbegin(), actual.rend()));
      expected.held.forEach(
          (key, it) ->
              assertEquals(
                  new AbstractMap.SimpleEntry<>(key, expected.entries.get(key)), it.get()));
      // A stale iterator waits its turn, so that its slot has most likely been reused.
      while (stale.size() > 30) {
        stale.remove();
      }
      for (int i = 0; i < 4 && !stale.isEmpty(); i++) {
        assertThrows(ConcurrentModificationException.class, stale.remove()::key);
      }
    }
  }
}
