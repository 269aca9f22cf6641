package org.std4j.algorithms.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.BufferStorage;
import org.std4j.core.internal.Cursor;
import org.std4j.core.internal.IndexCursor;
import org.std4j.core.internal.Storage;

/** Memory that an algorithm would like, and can do without. */
public final class Scratch {
  private Scratch() {}

  /**
   * Returns what {@code allocation} makes, or null if the heap has no room. It must call no user
   * code.
   */
  static <S> @Nullable S orNull(Supplier<S> allocation) {
    try {
      return allocation.get();
    } catch (OutOfMemoryError noRoom) {
      return null;
    }
  }

  /** Runs {@code task}, and says whether the heap had room for it. It must call no user code. */
  static boolean sufficesFor(Runnable task) {
    try {
      task.run();
      return true;
    } catch (OutOfMemoryError noRoom) {
      return false;
    }
  }

  /**
   * Returns room for {@code count} elements like those of {@code like}, or null if there is none.
   */
  public static <T extends @Nullable Object> @Nullable Storage<T> forElements(
      Cursor<T, ?> like, long count) {
    if (count >= Integer.MAX_VALUE) {
      return null;
    }
    return orNull(
        () ->
            like instanceof IndexCursor<T, ?> slots
                ? slots.storage().newBuffer((int) count)
                : new BufferStorage<T>((int) count));
  }
}
