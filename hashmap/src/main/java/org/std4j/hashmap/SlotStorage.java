package org.std4j.hashmap;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.Ends;
import org.std4j.core.internal.Storage;

/**
 * A table as one run of an algorithm sees it, with slots for indexes. The run has fixed its end and
 * may count on there being no holes, so it fails if a callback inserts or erases.
 */
abstract class SlotStorage<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends Storage<T> {
  final Table<K, V> table;
  private final int expectedModCount;

  SlotStorage(Table<K, V> table) {
    this.table = table;
    this.expectedModCount = table.modCount;
  }

  abstract Position<K, V, T> positionAt(int index);

  /** Returns {@code index} if it can be read. */
  final int readable(int index) {
    checkUnchanged();
    if (index < 0 || index >= table.top) {
      throw outside(index);
    }
    return index;
  }

  private void checkUnchanged() {
    table.checkUnchanged(expectedModCount, "an algorithm");
  }

  @Override
  public final Object iteratorAt(int index) {
    checkBetween(0, index, table.top);
    return positionAt(index);
  }

  @Override
  public final int after(int index) {
    checkBetween(Slots.NONE, index, table.top - 1);
    return table.after(index);
  }

  @Override
  public final int before(int index) {
    checkBetween(0, index, table.top);
    return table.before(index);
  }

  private void checkBetween(int lowest, int index, int highest) {
    checkUnchanged();
    if (index < lowest || index > highest) {
      throw index < lowest ? Ends.beforeBegin() : Ends.atEnd("step past");
    }
  }

  @Override
  public final Object sequence() {
    return table;
  }

  @Override
  public final Layout layout() {
    return table.hasHoles() ? Layout.SPARSE : Layout.FLAT;
  }

  @Override
  public final int limit() {
    return table.top;
  }

  @Override
  public final NoSuchElementException outside(long index) {
    return index < 0 ? Ends.beforeBegin() : Ends.atEnd("read");
  }
}
