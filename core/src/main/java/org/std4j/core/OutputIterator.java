package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * A destination that is written once per position, front to back. C++: {@code
 * std::output_iterator}.
 *
 * @param <T> the element type
 */
public interface OutputIterator<T extends @Nullable Object> {
  /** Writes {@code value} here. C++: {@code *it = value}. */
  void set(T value);

  /** Returns the following position. */
  @CheckReturnValue
  OutputIterator<T> next();
}
