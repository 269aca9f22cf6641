package org.std4j.core;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** {@link Allocator#limited}. */
final class LimitedAllocator implements Allocator {
  private final long maxBytes;
  private long bytesInUse;

  LimitedAllocator(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  @Override
  public int[] allocateInts(int length) {
    return allocate(length, int[]::new);
  }

  @Override
  public @Nullable Object[] allocateObjects(int length) {
    return allocate(length, Object[]::new);
  }

  @Override
  public synchronized void deallocate(int[] array) {
    bytesInUse -= ArrayBytes.of(array.length);
  }

  @Override
  public synchronized void deallocate(@Nullable Object[] array) {
    bytesInUse -= ArrayBytes.of(array.length);
  }

  private synchronized <A> A allocate(int length, IntFunction<A> newArray) {
    long bytes = ArrayBytes.of(length);
    if (bytes > maxBytes - bytesInUse) {
      throw new IllegalStateException(
          "cannot allocate "
              + bytes
              + " bytes: "
              + bytesInUse
              + " of the limit of "
              + maxBytes
              + " are in use; release a table or raise the limit");
    }
    A array = newArray.apply(length);
    bytesInUse += bytes;
    return array;
  }
}
