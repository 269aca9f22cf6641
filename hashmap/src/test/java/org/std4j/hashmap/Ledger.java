package org.std4j.hashmap;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.std4j.core.Allocator;

/** A user's allocator that hands out dirty arrays, and checks each one that comes back. */
final class Ledger implements Allocator {
  private final Set<Object> lent = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Runnable onCall;
  int allocations;

  Ledger() {
    this(() -> {});
  }

  /** Runs {@code onCall} before each allocation, and after each deallocation. */
  Ledger(Runnable onCall) {
    this.onCall = onCall;
  }

  int arraysLent() {
    return lent.size();
  }

  @Override
  public int[] allocateInts(int length) {
    int[] array = new int[length];
    Arrays.fill(array, 0xDEADBEEF);
    return lend(array);
  }

  @Override
  public Object[] allocateObjects(int length) {
    return lend(new Object[length]);
  }

  private <A> A lend(A array) {
    onCall.run();
    allocations++;
    lent.add(array);
    return array;
  }

  @Override
  public void deallocate(int[] array) {
    Arrays.fill(array, 0xDEADBEEF);
    takeBack(array);
  }

  @Override
  public void deallocate(Object[] array) {
    if (Arrays.stream(array).anyMatch(Objects::nonNull)) {
      throw new AssertionError("an array came back holding a reference");
    }
    Arrays.fill(array, "another table's data");
    takeBack(array);
  }

  private void takeBack(Object array) {
    if (!lent.remove(array)) {
      throw new AssertionError("an array came back twice, or was never lent");
    }
    onCall.run();
  }
}
