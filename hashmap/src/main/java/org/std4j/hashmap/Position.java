package org.std4j.hashmap;

import org.jspecify.annotations.Nullable;
import org.std4j.core.InputIterator;
import org.std4j.core.internal.Cursor;
import org.std4j.core.internal.Ends;
import org.std4j.core.internal.IndexCursor;
import org.std4j.core.internal.Names;
import org.std4j.core.internal.Unwrappable;

/** What the iterators of the map and the set share: a table, a slot, and who was in it. */
abstract class Position<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    implements Unwrappable<T> {
  /** The slot of the end, which unlike the table's top does not move. */
  private static final int END = Integer.MAX_VALUE;

  final Table<K, V> table;
  private final int slot;
  private final int stamp;

  /** Stands at a live slot, or at the end if {@code index} is the table's top. */
  Position(Table<K, V> table, int index) {
    boolean atEnd = index >= table.top;
    this.table = table;
    this.slot = atEnd ? END : index;
    this.stamp = atEnd ? 0 : table.stamp(index);
  }

  abstract SlotStorage<K, V, T> storage();

  /** Returns the live slot here, or the table's top at the end. */
  final int index() {
    if (slot == END) {
      return table.top;
    }
    table.checkAlive(slot, stamp);
    return slot;
  }

  /** Returns the live slot here, in order to do {@code action} to it. */
  final int slotTo(String action) {
    if (slot == END) {
      throw Ends.atEnd(action);
    }
    return index();
  }

  final int nextIndex() {
    return table.after(slotTo("step past"));
  }

  final int previousIndex() {
    int previous = table.before(index());
    if (previous == Slots.NONE) {
      throw Ends.beforeBegin();
    }
    return previous;
  }

  /** Returns the index of {@code last}, a position in the same table that must not be earlier. */
  final int indexOfLast(Position<?, ?, ?> last) {
    if (last.index() < index()) {
      throw Ends.reversed(this, last);
    }
    return last.index();
  }

  @Override
  public final Object sequence() {
    return table;
  }

  @Override
  public final Cursor<T, ?> cursorTo(@Nullable InputIterator<T> last) {
    return storage()
        .cursor(index(), last == null ? IndexCursor.OPEN : indexOfLast((Position<?, ?, ?>) last));
  }

  @Override
  public final Cursor<T, ?> cursorBackTo(@Nullable InputIterator<T> first) {
    return first instanceof Position<?, ?, ?> start
        ? IndexCursor.backward(storage(), start.index(), start.indexOfLast(this))
        : IndexCursor.backward(storage(), null, index());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Position<?, ?, ?> that
        && slot == that.slot
        && stamp == that.stamp
        && table == that.table;
  }

  @Override
  public final int hashCode() {
    return 31 * System.identityHashCode(table) + slot;
  }

  @Override
  public final String toString() {
    return (slot == END ? "the end" : "slot " + slot) + " of hash " + Names.of(table);
  }
}
