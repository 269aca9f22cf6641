package org.std4j.adapters;

import com.google.errorprone.annotations.CheckReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.std4j.core.OutputIterator;

/**
 * An output iterator that gathers elements for one of Vavr's collections, which cannot grow in
 * place. {@link VavrRanges} makes them.
 *
 * <pre>{@code List<Integer> odd = copyIf(ints(0, 6), listBuilder(), x -> x % 2 == 1).build();}
 * </pre>
 *
 * @param <T> the element type
 * @param <C> the type of the collection
 */
public final class VavrBuilder<T extends @Nullable Object, C> implements OutputIterator<T> {
  private final List<T> elements = new ArrayList<>();
  private final Function<List<T>, C> finisher;

  VavrBuilder(Function<List<T>, C> finisher) {
    this.finisher = finisher;
  }

  @Override
  public void set(T value) {
    elements.add(value);
  }

  @Override
  @CheckReturnValue
  public VavrBuilder<T, C> next() {
    return this;
  }

  /** Returns the collection of all that was written so far. Later writes do not change it. */
  public C build() {
    return finisher.apply(elements);
  }
}
