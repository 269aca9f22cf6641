package org.std4j.adapters;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;
import org.std4j.core.BidirectionalIterator;

/**
 * A position in a sequence that is read back to front. C++: {@code std::reverse_iterator}.
 *
 * <p>{@link Adapters#reverseIterator} makes one that keeps the category and writability of its
 * base.
 *
 * @param <T> the element type
 * @param <I> the type of the iterator that is reversed
 */
public sealed interface ReverseIterator<
        T extends @Nullable Object, I extends BidirectionalIterator<T>>
    extends BidirectionalIterator<T>
    permits RandomAccessReverseIterator, WritableReverseIterator, Reversed.Stepping {
  /** Returns the iterator that is reversed. It stands one past this iterator's element. */
  I base();

  @Override
  @CheckReturnValue
  ReverseIterator<T, I> next();

  @Override
  @CheckReturnValue
  ReverseIterator<T, I> prev();
}
