package org.std4j.adapters;

import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.std4j.core.BidirectionalIterator;
import org.std4j.core.ForwardIterator;
import org.std4j.core.InputIterator;
import org.std4j.core.internal.Cursor;
import org.std4j.core.internal.Ends;
import org.std4j.core.internal.Names;
import org.std4j.core.internal.Unwrappable;

/**
 * A position in a {@link Deque} or in any {@link Iterable}: an index, and the element found there.
 */
abstract class WalkPosition<T extends @Nullable Object>
    implements ForwardIterator<T>, Unwrappable<T> {
  final Walk<T> walk;
  final long index;
  private final @Nullable T element;

  private WalkPosition(Walk<T> walk, long index, @Nullable T element) {
    this.walk = walk;
    this.index = index;
    this.element = element;
  }

  static <T extends @Nullable Object> WalkPosition<T> of(
      Walk<T> walk, long index, @Nullable T element) {
    return walk.sequence instanceof Deque
        ? new InDeque<T>(walk, index, element)
        : new InIterable<T>(walk, index, element);
  }

  @Override
  @SuppressWarnings("NullAway") // Only the end has no element.
  public final T get() {
    checkElement("read");
    return element;
  }

  @Override
  public ForwardIterator<T> next() {
    checkElement("step past");
    return walk.forwardTo(index + 1);
  }

  final void checkElement(String action) {
    if (index == Walk.END) {
      throw Ends.atEnd(action);
    }
    walk.checkUnchanged();
  }

  /** An index from before a change would end a range at another element. The end never does. */
  static void checkBound(@Nullable InputIterator<?> bound) {
    if (bound instanceof WalkPosition<?> position && position.index != Walk.END) {
      position.walk.checkUnchanged();
    }
  }

  @Override
  public final @Nullable Cursor<T, ?> cursorTo(@Nullable InputIterator<T> last) {
    checkBound(last);
    return null;
  }

  @Override
  public final @Nullable Cursor<T, ?> cursorBackTo(@Nullable InputIterator<T> first) {
    checkBound(first);
    return null;
  }

  @Override
  public final Object sequence() {
    return walk.sequence;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof WalkPosition<?> that
        && index == that.index
        && walk.sequence == that.walk.sequence;
  }

  @Override
  public final int hashCode() {
    return 31 * System.identityHashCode(walk.sequence) + Long.hashCode(index);
  }

  @Override
  public final String toString() {
    return (index == Walk.END ? "end" : "element " + index) + " of " + Names.of(walk.sequence);
  }

  private static final class InIterable<T extends @Nullable Object> extends WalkPosition<T> {
    InIterable(Walk<T> walk, long index, @Nullable T element) {
      super(walk, index, element);
    }
  }

  private static final class InDeque<T extends @Nullable Object> extends WalkPosition<T>
      implements BidirectionalIterator<T> {
    InDeque(Walk<T> walk, long index, @Nullable T element) {
      super(walk, index, element);
    }

    @Override
    public BidirectionalIterator<T> next() {
      return (BidirectionalIterator<T>) super.next();
    }

    @Override
    public BidirectionalIterator<T> prev() {
      // The end survives every change, so it looks at the deque afresh.
      Walk<T> current = index == Walk.END ? walk.renewed() : walk;
      current.checkUnchanged();
      return (InDeque<T>) current.backFrom(index);
    }
  }
}
