package org.std4j.hashmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.std4j.hashmap.Fixtures.EQUALS;
import static org.std4j.hashmap.Fixtures.HASH_CODE;
import static org.std4j.hashmap.Fixtures.tens;

import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Users' code that throws or re-enters the map, at each call in turn. */
class CallbackTest {

  /** Sizes at which the next insert grows the table: without the tree, and with it. */
  private static final int[] SIZES = {6, 24};

  private Runnable mischief = () -> {};
  private int callsUntilMischief = -1;
  private Ledger ledger;
  private UnorderedMap<Key, Integer> map;

  private void called() {
    if (callsUntilMischief >= 0 && callsUntilMischief-- == 0) {
      mischief.run();
    }
  }

  private <T> T calledFor(T result) {
    called();
    return result;
  }

  private final class Key implements Comparable<Key> {
    final int id;

    Key(int id) {
      this.id = id;
    }

    @Override
    public int compareTo(Key other) {
      return calledFor(Integer.compare(id, other.id));
    }

    @Override
    public boolean equals(Object other) {
      return calledFor(other instanceof Key that && id == that.id);
    }

    @Override
    public int hashCode() {
      return calledFor(0);
    }
  }

  /** Each does no more than erase key 1, and set key 1 or 99 to 1. */
  private Map<String, Runnable> operations() {
    Key absent = new Key(99);
    Key present = new Key(1);
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("put", () -> map.put(absent, 1));
    all.put("emplace", () -> map.emplace(absent, () -> calledFor(1)));
    all.put("computeIfAbsent", () -> map.computeIfAbsent(absent, key -> calledFor(1)));
    all.put("compute", () -> map.compute(absent, (key, old) -> calledFor(1)));
    all.put("computeIfPresent", () -> map.computeIfPresent(present, (key, old) -> calledFor(null)));
    all.put("merge", () -> map.merge(present, 1, (old, one) -> calledFor(null)));
    all.put("erase", () -> map.erase(present));
    all.put(
        "erase and refill",
        () -> {
          map.erase(present);
          map.put(absent, 1);
        });
    all.put("eraseIf", () -> map.eraseIf(entry -> calledFor(entry.getKey().id == 1)));
    all.put("replaceAll", () -> map.replaceAll((key, value) -> calledFor(value)));
    all.put("forEach", () -> map.forEach((key, value) -> called()));
    all.put("reserve", () -> map.reserve(100));
    all.put("rehash", () -> map.rehash(100));
    all.put("maxLoadFactor", () -> map.maxLoadFactor(0.25));
    all.put("copy", () -> map.copy(this::calledFor).release());
    return all;
  }

  @Test
  void whatACallbackThrowsReachesTheCallerAndNothingIsLost() {
    var failure = new RuntimeException("from a callback");
    atEveryCall(
        expected -> {
          throw failure;
        },
        failure::equals);
  }

  @Test
  void aCallbackThatInsertsLosesNothing() {
    atEveryCall(
        expected ->
            IntStream.range(200, 220)
                .forEach(
                    id -> {
                      map.put(new Key(id), id);
                      expected.put(id, id);
                    }),
        CallbackTest::isNoneOrConcurrentModification);
  }

  @Test
  void aCallbackThatInsertsTheSameKeyMakesNoDuplicate() {
    atEveryCall(
        expected -> {
          map.put(new Key(99), 1);
          expected.put(99, 1);
        },
        CallbackTest::isNoneOrConcurrentModification);
  }

  @Test
  void aCallbackThatErasesOrReleasesLeavesTheMapConsistent() {
    atEveryCall(
        expected -> {
          map.erase(new Key(3));
          expected.remove(3);
        },
        CallbackTest::isNoneOrConcurrentModification);
    atEveryCall(
        expected -> {
          map.release();
          expected.clear();
        },
        CallbackTest::isNoneOrConcurrentModification);
  }

  private static boolean isNoneOrConcurrentModification(Throwable thrown) {
    return thrown == null || thrown instanceof ConcurrentModificationException;
  }

  private void atEveryCall(
      Consumer<Map<Integer, Integer>> interference, Predicate<Throwable> acceptable) {
    for (int size : SIZES) {
      operations()
          .forEach(
              (name, operation) -> {
                for (int call = 0; ; call++) {
                  Map<Integer, Integer> expected = fillMap(size);
                  mischief = () -> interference.accept(expected);
                  callsUntilMischief = call;
                  Throwable thrown = catchThrowable(operation::run);
                  if (callsUntilMischief >= 0) {
                    callsUntilMischief = -1;
                    assertThat(call).as(name).isPositive();
                    return;
                  }
                  String where = name + ", size " + size + ", call " + call + ", " + thrown;
                  assertThat(acceptable.test(thrown)).as(where).isTrue();
                  checkOutcome(expected, where);
                }
              });
    }
  }

  private Map<Integer, Integer> fillMap(int size) {
    ledger = new Ledger(this::called);
    map = new UnorderedMap<>(1, HASH_CODE, EQUALS, ledger);
    Map<Integer, Integer> entries = new HashMap<>();
    for (int id = 0; id < size; id++) {
      map.put(new Key(id), id);
      entries.put(id, id);
    }
    return entries;
  }

  /** The operation itself may or may not have taken effect. All else must be as expected. */
  private void checkOutcome(Map<Integer, Integer> expected, String where) {
    Invariants.check(map);
    Map<Integer, Integer> actual = new HashMap<>();
    map.forEach((key, value) -> actual.put(key.id, value));
    for (int id : new int[] {1, 99}) {
      if (!expected.containsKey(id)) {
        actual.remove(id, 1);
      }
    }
    if (!actual.containsKey(1)) {
      expected.remove(1);
    }
    assertThat(actual).as(where).isEqualTo(expected);
    map.release();
    assertThat(ledger.arraysLent()).as(where).isZero();
  }

  @Test
  void aMemoisedRecursionWorks() {
    var memo = new UnorderedMap<Integer, Integer>();
    assertThat(sumByComputeIfAbsent(memo, 40)).isEqualTo(820);
    assertThat(sumByGetOrInsert(memo, 100)).isEqualTo(5050);
    assertThat(memo.size()).isEqualTo(101);
    Invariants.check(memo);
  }

  private static int sumByComputeIfAbsent(UnorderedMap<Integer, Integer> memo, int n) {
    return memo.computeIfAbsent(n, key -> n == 0 ? 0 : sumByComputeIfAbsent(memo, n - 1) + n);
  }

  private static int sumByGetOrInsert(UnorderedMap<Integer, Integer> memo, int n) {
    return memo.getOrInsert(n, () -> sumByGetOrInsert(memo, n - 1) + n);
  }

  @Test
  void aValueThatTheSupplierInsertsItselfIsKept() {
    var numbers = tens(1);
    var result = numbers.emplace(5, () -> numbers.getOrInsert(5, () -> 50) + 1);
    assertThat(result.inserted()).isFalse();
    assertThat(result.position().value()).isEqualTo(50);
    assertThat(numbers.computeIfAbsent(6, key -> numbers.getOrInsert(6, () -> 60) + 1))
        .isEqualTo(60);
  }

  @Test
  void aSupplierThatSwapsTheMapInsertsIntoTheMapThatWasAsked() {
    var asked = tens(1);
    var other = tens(2);
    asked.emplace(
        5,
        () -> {
          asked.swap(other);
          return 50;
        });
    assertThat(asked.keySet()).containsExactly(0, 1, 5);
    assertThat(other.keySet()).containsExactly(0);
  }

  @Test
  void aFailedAssignChangesNothing() {
    ledger = new Ledger();
    var target = new UnorderedMap<String, Integer>(1, key -> key.charAt(0), String::equals, ledger);
    target.put("kept", 1);
    assertThatThrownBy(() -> target.assign(UnorderedMap.of("a", 1, "", 2)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(target.toString()).isEqualTo("{kept=1}");
    target.release();
    assertThat(ledger.arraysLent()).isZero();
  }
}
