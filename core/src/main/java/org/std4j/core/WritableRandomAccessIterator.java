package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * A random-access iterator whose elements can be replaced.
 *
 * @param <T> the element type
 */
public interface WritableRandomAccessIterator<T extends @Nullable Object>
    extends RandomAccessIterator<T>, WritableBidirectionalIterator<T> {
  @Override
  @CheckReturnValue
  WritableRandomAccessIterator<T> plus(long n);

  @Override
  @CheckReturnValue
  default WritableRandomAccessIterator<T> minus(long n) {
    return plus(-n);
  }

  @Override
  @CheckReturnValue
  default WritableRandomAccessIterator<T> next() {
    return plus(1);
  }

  @Override
  @CheckReturnValue
  default WritableRandomAccessIterator<T> prev() {
    return plus(-1);
  }

  /** Replaces the element {@code n} steps ahead. C++: {@code it[n] = value}. */
  default void set(long n, T value) {
    plus(n).set(value);
  }
}
