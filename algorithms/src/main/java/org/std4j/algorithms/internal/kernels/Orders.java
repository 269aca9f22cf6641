package org.std4j.algorithms.internal.kernels;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.ByLess;
import org.std4j.core.internal.Storage;

/** Replaces the comparators that std4j can see through with faster ones that agree on "less". */
public final class Orders {
  /** Makes comparators of its own class. */
  interface LessAdapter {
    <T extends @Nullable Object> Comparator<T> adapt(BiPredicate<? super T, ? super T> less);
  }

  private static final Specializer<LessAdapter> LESS_COPIES =
      new Specializer<>(LessAdapter.class, new LessOrder<>());
  private static final Specializer<Object> NATURAL_COPIES =
      new Specializer<>(Object.class, new NaturalOrder());

  private Orders() {}

  public static boolean isNatural(Comparator<?> order) {
    return order == Comparator.<String>naturalOrder();
  }

  public static boolean isReverseNatural(Comparator<?> order) {
    return order == Comparator.<String>reverseOrder();
  }

  /** Makes one comparison, with one call of a predicate that {@code byLess} wraps. */
  public static <T extends @Nullable Object> boolean isLess(T a, T b, Comparator<? super T> order) {
    return order instanceof ByLess<? super T> byLess
        ? byLess.less().test(a, b)
        : order.compare(a, b) < 0;
  }

  /** Returns the comparator to make {@code work} comparisons with. It is only good for "less". */
  public static <T extends @Nullable Object> Comparator<T> forLess(Comparator<T> order, long work) {
    if (requireNonNull(order, "order") instanceof ByLess<T> byLess) {
      return LESS_COPIES.select(byLess.less().getClass(), null, null, work).<T>adapt(byLess.less());
    }
    return order;
  }

  /** As {@link #forLess(Comparator, long)}, for elements like the one at {@code index}. */
  @SuppressWarnings("unchecked") // A NaturalOrder takes whatever the natural order does.
  public static <T extends @Nullable Object> Comparator<? super T> forLess(
      Comparator<? super T> order, Storage<T> storage, int index, long work) {
    Object sample = isNatural(order) && work > 0 ? storage.load(index) : null;
    return sample == null
        ? forLess(order, work)
        : (Comparator<T>) NATURAL_COPIES.select(sample.getClass(), null, null, work);
  }
}
