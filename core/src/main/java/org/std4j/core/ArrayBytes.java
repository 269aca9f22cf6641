package org.std4j.core;

import org.std4j.core.internal.Ends;

/** How the allocators count memory: alike on every JVM, so that a limit is repeatable. */
final class ArrayBytes {
  private ArrayBytes() {}

  static long of(int length) {
    return (long) Integer.BYTES * length;
  }

  static long checkLimit(long maxBytes) {
    Ends.checkCount(maxBytes, "maxBytes");
    return maxBytes;
  }
}
