package org.std4j.adapters;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;
import org.std4j.core.WritableRandomAccessIterator;

/**
 * A reverse iterator that can jump, and whose elements can be replaced.
 *
 * @param <T> the element type
 * @param <I> the type of the iterator that is reversed
 */
public sealed interface WritableRandomAccessReverseIterator<
        T extends @Nullable Object, I extends WritableRandomAccessIterator<T>>
    extends RandomAccessReverseIterator<T, I>,
        WritableReverseIterator<T, I>,
        WritableRandomAccessIterator<T>
    permits Reversed.WritableJumping {
  @Override
  @CheckReturnValue
  WritableRandomAccessReverseIterator<T, I> plus(long n);

  @Override
  @CheckReturnValue
  default WritableRandomAccessReverseIterator<T, I> minus(long n) {
    return plus(-n);
  }

  @Override
  @CheckReturnValue
  WritableRandomAccessReverseIterator<T, I> next();

  @Override
  @CheckReturnValue
  WritableRandomAccessReverseIterator<T, I> prev();
}
