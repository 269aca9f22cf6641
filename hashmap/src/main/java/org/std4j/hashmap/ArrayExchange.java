package org.std4j.hashmap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.std4j.core.Allocator;
import org.std4j.core.internal.Names;

/**
 * One trade of old arrays for new ones with an {@link Allocator}. Closing it gives back the old
 * arrays if the trade was {@linkplain #commit committed}, and otherwise the new ones, so each array
 * goes back exactly once whatever throws.
 */
final class ArrayExchange implements AutoCloseable {
  /** Buckets, links, holes, reuses and entries. */
  private static final int ARRAYS_PER_TABLE = 5;

  /** What a table holds in place of arrays until it needs them. Never written, never given back. */
  static final int[] NO_INTS = {};

  static final int[] NO_BUCKETS = {0};
  static final @Nullable Object[] NO_OBJECTS = {};

  private final Allocator allocator;

  /** The heap's arrays need no zeroing or scrubbing, and the JVM can fill them in one pass. */
  private final boolean onHeap;

  private @Nullable Object[] owed;
  private int owedCount;

  ArrayExchange(Allocator allocator) {
    this.allocator = allocator;
    this.onHeap = allocator == Allocator.heap();
    this.owed = onHeap ? NO_OBJECTS : new Object[ARRAYS_PER_TABLE];
  }

  int[] zeros(int length) {
    return onHeap ? new int[length] : copyOf(NO_INTS, length);
  }

  /** Returns a copy of {@code source}, padded with zeros. */
  int[] copyOf(int[] source, int length) {
    if (onHeap) {
      return Arrays.copyOf(source, length);
    }
    int[] array = allocator.allocateInts(length);
    owed[owedCount++] = array;
    if (array == null || array.length != length) {
      throw wrongArray("int", length);
    }
    System.arraycopy(source, 0, array, 0, source.length);
    Arrays.fill(array, source.length, length, 0);
    return array;
  }

  /** Returns a copy of {@code source}, padded with nulls. */
  @Nullable Object[] copyOf(@Nullable Object[] source, int length) {
    if (onHeap) {
      return Arrays.copyOf(source, length);
    }
    @Nullable Object[] array = allocator.allocateObjects(length);
    owed[owedCount++] = array;
    if (array == null || array.length != length || array.getClass() != Object[].class) {
      throw wrongArray("Object", length);
    }
    System.arraycopy(source, 0, array, 0, source.length);
    return array;
  }

  /** Keeps the new arrays, and owes the {@code replaced} ones instead. */
  void commit(Object... replaced) {
    if (!onHeap) {
      owed = replaced;
      owedCount = replaced.length;
    }
  }

  @Override
  public void close() {
    try {
      while (owedCount > 0) {
        giveBack(owed[--owedCount]);
      }
    } finally {
      if (owedCount > 0) {
        close();
      }
    }
  }

  private void giveBack(@Nullable Object array) {
    if (array instanceof int[] ints && ints != NO_INTS && ints != NO_BUCKETS) {
      allocator.deallocate(ints);
    } else if (array instanceof Object[] objects && objects != NO_OBJECTS) {
      Arrays.fill(objects, null);
      allocator.deallocate(objects);
    }
  }

  private IllegalStateException wrongArray(String type, int length) {
    return new IllegalStateException(
        "the allocator "
            + Names.of(allocator)
            + " must return exactly the "
            + type
            + "["
            + length
            + "] that it is asked for");
  }
}
