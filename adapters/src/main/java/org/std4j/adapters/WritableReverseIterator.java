package org.std4j.adapters;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;
import org.std4j.core.WritableBidirectionalIterator;

/**
 * A reverse iterator whose elements can be replaced.
 *
 * @param <T> the element type
 * @param <I> the type of the iterator that is reversed
 */
public sealed interface WritableReverseIterator<
        T extends @Nullable Object, I extends WritableBidirectionalIterator<T>>
    extends ReverseIterator<T, I>, WritableBidirectionalIterator<T>
    permits WritableRandomAccessReverseIterator, Reversed.Writable {
  @Override
  @CheckReturnValue
  WritableReverseIterator<T, I> next();

  @Override
  @CheckReturnValue
  WritableReverseIterator<T, I> prev();
}
