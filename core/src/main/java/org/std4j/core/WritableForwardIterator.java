package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * A forward iterator whose elements can be replaced. Holding one as a {@link ForwardIterator} is
 * C++'s conversion to a {@code const_iterator}.
 *
 * @param <T> the element type
 */
public interface WritableForwardIterator<T extends @Nullable Object>
    extends ForwardIterator<T>, OutputIterator<T> {
  @Override
  @CheckReturnValue
  WritableForwardIterator<T> next();

  /** Leaves here what a move leaves behind: null. Over primitives it does nothing. */
  @SuppressWarnings("NullAway") // A moved-from slot holds null whatever its declared type.
  default void vacate() {
    set(null);
  }
}
