package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * An indexed iterator whose elements can be replaced.
 *
 * @param <T> the element type
 */
public interface WritableIndexedIterator<T extends @Nullable Object>
    extends IndexedIterator<T>, WritableRandomAccessIterator<T> {
  @Override
  @CheckReturnValue
  WritableIndexedIterator<T> plus(long n);

  @Override
  @CheckReturnValue
  default WritableIndexedIterator<T> minus(long n) {
    return plus(-n);
  }

  @Override
  @CheckReturnValue
  default WritableIndexedIterator<T> next() {
    return plus(1);
  }

  @Override
  @CheckReturnValue
  default WritableIndexedIterator<T> prev() {
    return plus(-1);
  }
}
