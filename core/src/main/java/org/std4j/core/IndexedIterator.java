package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * A position in an array, a list, a text or a buffer. It is an index, so it survives changes to the
 * sequence and does not follow its element.
 *
 * @param <T> the element type
 */
public interface IndexedIterator<T extends @Nullable Object> extends RandomAccessIterator<T> {
  /** Returns the distance from the start of the whole sequence, also within a subrange. */
  int index();

  @Override
  @CheckReturnValue
  IndexedIterator<T> plus(long n);

  @Override
  @CheckReturnValue
  default IndexedIterator<T> minus(long n) {
    return plus(-n);
  }

  @Override
  @CheckReturnValue
  default IndexedIterator<T> next() {
    return plus(1);
  }

  @Override
  @CheckReturnValue
  default IndexedIterator<T> prev() {
    return plus(-1);
  }
}
