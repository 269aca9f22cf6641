package org.std4j.adapters;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;
import org.std4j.core.RandomAccessIterator;

/**
 * A reverse iterator that can jump.
 *
 * @param <T> the element type
 * @param <I> the type of the iterator that is reversed
 */
public sealed interface RandomAccessReverseIterator<
        T extends @Nullable Object, I extends RandomAccessIterator<T>>
    extends ReverseIterator<T, I>, RandomAccessIterator<T>
    permits WritableRandomAccessReverseIterator, Reversed.Jumping {
  @Override
  @CheckReturnValue
  RandomAccessReverseIterator<T, I> plus(long n);

  @Override
  @CheckReturnValue
  default RandomAccessReverseIterator<T, I> minus(long n) {
    return plus(-n);
  }

  @Override
  @CheckReturnValue
  RandomAccessReverseIterator<T, I> next();

  @Override
  @CheckReturnValue
  RandomAccessReverseIterator<T, I> prev();
}
