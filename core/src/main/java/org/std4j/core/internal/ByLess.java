package org.std4j.core.internal;

import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The lawful comparator that a less-than predicate implies. Algorithms unwrap it. */
public record ByLess<T extends @Nullable Object>(BiPredicate<? super T, ? super T> less)
    implements Comparator<T>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  @Override
  public int compare(T a, T b) {
    if (less.test(a, b)) {
      return -1;
    }
    return less.test(b, a) ? 1 : 0;
  }

  @Override
  public Comparator<T> reversed() {
    return new ByLess<T>((BiPredicate<T, T> & Serializable) (a, b) -> less.test(b, a));
  }
}
