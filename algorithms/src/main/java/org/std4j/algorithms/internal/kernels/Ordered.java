package org.std4j.algorithms.internal.kernels;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.Storage;

/** A storage and the order of its elements. */
public record Ordered<T extends @Nullable Object>(Storage<T> storage, Comparator<? super T> order) {
  private static final Specializer<SortSteps<?>> COPIES =
      new Specializer<>(Ordered.stepsType(), new StorageSortKernel<>());

  @SuppressWarnings("unchecked") // A class literal cannot carry the wildcard.
  static Class<SortSteps<?>> stepsType() {
    return (Class<SortSteps<?>>) (Class<?>) SortSteps.class;
  }

  /** Returns this with steps that work in place, fit for {@code work} comparisons. */
  @SuppressWarnings("unchecked") // The kernel has no state, and so suits every element type.
  public Sortable<Ordered<T>> sortable(long work) {
    return new Sortable<>(
        (SortSteps<Ordered<T>>) COPIES.select(order.getClass(), storage.getClass(), null, work),
        this);
  }
}
