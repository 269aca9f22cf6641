package org.std4j.core;

import org.jspecify.annotations.Nullable;

/** {@link Allocator#heap}. */
enum HeapAllocator implements Allocator {
  INSTANCE;

  @Override
  public int[] allocateInts(int length) {
    return new int[length];
  }

  @Override
  public @Nullable Object[] allocateObjects(int length) {
    return new Object[length];
  }

  @Override
  public void deallocate(int[] array) {}

  @Override
  public void deallocate(@Nullable Object[] array) {}
}
