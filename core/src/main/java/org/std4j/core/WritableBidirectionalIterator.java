package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * A bidirectional iterator whose elements can be replaced.
 *
 * @param <T> the element type
 */
public interface WritableBidirectionalIterator<T extends @Nullable Object>
    extends BidirectionalIterator<T>, WritableForwardIterator<T> {
  @Override
  @CheckReturnValue
  WritableBidirectionalIterator<T> next();

  @Override
  @CheckReturnValue
  WritableBidirectionalIterator<T> prev();
}
