package org.std4j.core;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link Allocator#pooling}. */
final class PoolingAllocator implements Allocator {
  private final Map<Integer, ArrayDeque<int[]>> intsByLength = new HashMap<>();
  private final Map<Integer, ArrayDeque<@Nullable Object[]>> objectsByLength = new HashMap<>();
  private long bytesFree;

  PoolingAllocator(long maxBytes) {
    this.bytesFree = maxBytes;
  }

  @Override
  public int[] allocateInts(int length) {
    int[] pooled = reuse(intsByLength, length);
    return pooled != null ? pooled : new int[length];
  }

  @Override
  public @Nullable Object[] allocateObjects(int length) {
    @Nullable Object[] pooled = reuse(objectsByLength, length);
    return pooled != null ? pooled : new Object[length];
  }

  @Override
  public void deallocate(int[] array) {
    keep(intsByLength, array, array.length);
  }

  @Override
  public void deallocate(@Nullable Object[] array) {
    keep(objectsByLength, array, array.length);
  }

  private synchronized <A> @Nullable A reuse(Map<Integer, ArrayDeque<A>> pool, int length) {
    ArrayDeque<A> arrays = pool.get(length);
    if (arrays == null || arrays.isEmpty()) {
      return null;
    }
    bytesFree += ArrayBytes.of(length);
    return arrays.pop();
  }

  private synchronized <A> void keep(Map<Integer, ArrayDeque<A>> pool, A array, int length) {
    if (length > 0 && ArrayBytes.of(length) <= bytesFree) {
      bytesFree -= ArrayBytes.of(length);
      pool.computeIfAbsent(length, unused -> new ArrayDeque<>()).push(array);
    }
  }
}
