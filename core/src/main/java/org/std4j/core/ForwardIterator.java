package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * An input iterator whose sequence may be passed over many times. A record with {@code get} and
 * {@code next} is a full implementation. C++: {@code std::forward_iterator}.
 *
 * @param <T> the element type
 */
public interface ForwardIterator<T extends @Nullable Object> extends InputIterator<T> {
  @Override
  @CheckReturnValue
  ForwardIterator<T> next();
}
