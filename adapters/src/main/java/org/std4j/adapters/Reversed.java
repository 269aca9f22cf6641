package org.std4j.adapters;

import org.jspecify.annotations.Nullable;
import org.std4j.core.BidirectionalIterator;
import org.std4j.core.InputIterator;
import org.std4j.core.Iterators;
import org.std4j.core.RandomAccessIterator;
import org.std4j.core.WritableBidirectionalIterator;
import org.std4j.core.WritableRandomAccessIterator;
import org.std4j.core.internal.Cursor;
import org.std4j.core.internal.Ends;
import org.std4j.core.internal.OwnType;
import org.std4j.core.internal.Unwrappable;

/**
 * The four reverse iterators. The class follows from what the base is at run time, so each one fits
 * every type that its base may be held as.
 *
 * @param <R> the reverse iterator's own interface
 */
abstract class Reversed<T extends @Nullable Object, I extends BidirectionalIterator<T>, R>
    implements Unwrappable<T> {
  final I base;

  private Reversed(I base) {
    this.base = base;
  }

  /** Returns the strongest reverse iterator over {@code base}. */
  static <T extends @Nullable Object> ReverseIterator<T, ?> of(BidirectionalIterator<T> base) {
    if (base instanceof WritableRandomAccessIterator<T> strongest) {
      return new WritableJumping<T, WritableRandomAccessIterator<T>>(strongest);
    }
    if (base instanceof RandomAccessIterator<T> jumper) {
      return new Jumping<T, RandomAccessIterator<T>>(jumper);
    }
    if (base instanceof WritableBidirectionalIterator<T> writable) {
      return new Writable<T, WritableBidirectionalIterator<T>>(writable);
    }
    return new Stepping<T, BidirectionalIterator<T>>(base);
  }

  abstract R over(I base);

  public final I base() {
    return base;
  }

  public T get() {
    return base.prev().get();
  }

  public final R next() {
    return over(Iterators.prev(base));
  }

  public final R prev() {
    return over(Iterators.next(base));
  }

  @Override
  public final Object sequence() {
    return Reversed.class;
  }

  @Override
  public final InputIterator<T> adapted() {
    return base;
  }

  @Override
  public final Cursor<T, ?> cursorTo(@Nullable InputIterator<T> last) {
    return rewrapped(
        last == null ? Cursor.<T, I>backFrom(base) : Cursor.<T, I>backOver(baseOf(last), base));
  }

  @Override
  public final Cursor<T, ?> cursorBackTo(@Nullable InputIterator<T> first) {
    return rewrapped(
        first == null ? Cursor.<T, I>from(base) : Cursor.<T, I>over(base, baseOf(first)));
  }

  private Cursor<T, ?> rewrapped(Cursor<T, I> cursor) {
    cursor.rewrapWith(position -> over(OwnType.of(base, position)));
    return cursor;
  }

  final BidirectionalIterator<T> baseOf(InputIterator<T> other) {
    if (other instanceof ReverseIterator<T, ?> reversed) {
      return reversed.base();
    }
    throw Ends.differentSequences(this, other);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Reversed<?, ?, ?> that && base.equals(that.base);
  }

  @Override
  public final int hashCode() {
    return ~base.hashCode();
  }

  @Override
  public final String toString() {
    return "reverse of " + base;
  }

  static final class Stepping<T extends @Nullable Object, I extends BidirectionalIterator<T>>
      extends Reversed<T, I, ReverseIterator<T, I>> implements ReverseIterator<T, I> {
    Stepping(I base) {
      super(base);
    }

    @Override
    ReverseIterator<T, I> over(I base) {
      return new Stepping<T, I>(base);
    }
  }

  static final class Writable<
          T extends @Nullable Object, I extends WritableBidirectionalIterator<T>>
      extends Reversed<T, I, WritableReverseIterator<T, I>>
      implements WritableReverseIterator<T, I> {
    Writable(I base) {
      super(base);
    }

    @Override
    WritableReverseIterator<T, I> over(I base) {
      return new Writable<T, I>(base);
    }

    @Override
    public void set(T value) {
      base.prev().set(value);
    }

    @Override
    public void vacate() {
      base.prev().vacate();
    }
  }

  abstract static class WithJumps<T extends @Nullable Object, I extends RandomAccessIterator<T>, R>
      extends Reversed<T, I, R> {
    WithJumps(I base) {
      super(base);
    }

    @Override
    public final T get() {
      return base.get(-1);
    }

    public final R plus(long n) {
      return over(Iterators.prev(base, n));
    }

    public final long minus(RandomAccessIterator<T> other) {
      return Iterators.<T>distance(base, baseOf(other));
    }
  }

  static final class Jumping<T extends @Nullable Object, I extends RandomAccessIterator<T>>
      extends WithJumps<T, I, RandomAccessReverseIterator<T, I>>
      implements RandomAccessReverseIterator<T, I> {
    Jumping(I base) {
      super(base);
    }

    @Override
    RandomAccessReverseIterator<T, I> over(I base) {
      return new Jumping<T, I>(base);
    }
  }

  static final class WritableJumping<
          T extends @Nullable Object, I extends WritableRandomAccessIterator<T>>
      extends WithJumps<T, I, WritableRandomAccessReverseIterator<T, I>>
      implements WritableRandomAccessReverseIterator<T, I> {
    WritableJumping(I base) {
      super(base);
    }

    @Override
    WritableRandomAccessReverseIterator<T, I> over(I base) {
      return new WritableJumping<T, I>(base);
    }

    @Override
    public void set(T value) {
      base.set(-1, value);
    }

    @Override
    public void vacate() {
      base.prev().vacate();
    }
  }
}
