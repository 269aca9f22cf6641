package org.std4j.core.internal;

import org.jspecify.annotations.Nullable;

/** A cursor that is a storage and two indexes. Kernels take those three and nothing else. */
public final class IndexCursor<T extends @Nullable Object, I> extends Cursor<T, I> {
  /** The end of a cursor that has none. The storage refuses to be read or written that far. */
  public static final int OPEN = Integer.MAX_VALUE;

  private final Storage<T> storage;
  private final boolean sparse;
  private final int end;
  private int index;

  public IndexCursor(Storage<T> storage, int index, int end) {
    this.storage = storage;
    this.sparse = storage.layout() == Storage.Layout.SPARSE;
    this.index = index;
    this.end = end;
  }

  /** Returns a cursor from the element before {@code to} back to the one at {@code from}. */
  public static <T extends @Nullable Object> IndexCursor<T, ?> backward(
      Storage<T> storage, @Nullable Integer from, int to) {
    return new IndexCursor<T, Object>(
        new MirroredStorage<>(storage),
        ~storage.before(to),
        from == null ? OPEN : ~storage.before(from));
  }

  public Storage<T> storage() {
    return storage;
  }

  public int index() {
    return index;
  }

  public int end() {
    return end;
  }

  /**
   * Returns whether some indexes hold no element, so that they cannot be counted or jumped over.
   */
  public boolean isSparse() {
    return sparse;
  }

  public void jumpTo(int index) {
    this.index = index;
  }

  @Override
  public boolean hasElement() {
    return index < end;
  }

  @Override
  public T get() {
    return storage.load(index);
  }

  @Override
  public void set(T value) {
    storage.store(index, value);
  }

  @Override
  public void vacate() {
    storage.vacate(index);
  }

  @Override
  public void swapWith(Cursor<T, ?> other) {
    if (!(other instanceof IndexCursor<T, ?> that
        && storage.trySwap(index, that.storage, that.index))) {
      super.swapWith(other);
    }
  }

  @Override
  public void advance() {
    index = sparse ? storage.after(index) : index + 1;
  }

  @Override
  public void skip(long n) {
    if (sparse) {
      super.skip(n);
    } else {
      index = Math.toIntExact(index + n);
    }
  }

  @Override
  public long knownSize() {
    return sparse || end == OPEN ? UNKNOWN : (long) end - index;
  }

  @Override
  public void moveTo(Cursor<T, I> other) {
    index = ((IndexCursor<T, I>) other).index;
  }

  @Override
  protected Object barePosition() {
    return storage.iteratorAt(index);
  }
}
