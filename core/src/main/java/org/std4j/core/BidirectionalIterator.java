package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * A forward iterator that can also step back. C++: {@code std::bidirectional_iterator}.
 *
 * @param <T> the element type
 */
public interface BidirectionalIterator<T extends @Nullable Object> extends ForwardIterator<T> {
  @Override
  @CheckReturnValue
  BidirectionalIterator<T> next();

  /** Returns the preceding position. C++: {@code --it}. */
  @CheckReturnValue
  BidirectionalIterator<T> prev();
}
