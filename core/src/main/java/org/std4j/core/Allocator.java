package org.std4j.core;

import org.jspecify.annotations.Nullable;

/**
 * Supplies and takes back the arrays of a hash table. C++: an allocator.
 *
 * <p>A table gives each array back exactly once: when it outgrows it, and on {@code release}. A
 * table that is merely dropped gives nothing back, as Java has no destructors. Arrays of references
 * come back holding only nulls. If a method throws, the table stays as it was or completes its
 * change, and the exception reaches the table's caller.
 */
public interface Allocator {
  /**
   * Returns an array of exactly {@code length} ints that nothing else uses. It need not be zeroed.
   */
  int[] allocateInts(int length);

  /** Returns an {@code Object[]} of exactly {@code length} nulls that nothing else uses. */
  @Nullable Object[] allocateObjects(int length);

  /** Takes back an array that {@link #allocateInts} supplied. */
  void deallocate(int[] array);

  /** Takes back an array that {@link #allocateObjects} supplied. */
  void deallocate(@Nullable Object[] array);

  /** Returns the default allocator, which makes new arrays and leaves old ones to the collector. */
  static Allocator heap() {
    return HeapAllocator.INSTANCE;
  }

  /**
   * Returns a thread-safe allocator that keeps returned arrays for reuse, up to {@code maxBytes} of
   * them. An element counts as four bytes.
   */
  static Allocator pooling(long maxBytes) {
    return new PoolingAllocator(ArrayBytes.checkLimit(maxBytes));
  }

  /**
   * Returns a thread-safe allocator that throws {@link IllegalStateException} sooner than have more
   * than {@code maxBytes} in use. An element counts as four bytes, and a growing table holds its
   * old and new arrays at once.
   */
  static Allocator limited(long maxBytes) {
    return new LimitedAllocator(ArrayBytes.checkLimit(maxBytes));
  }
}
