package org.std4j.core.internal;

import org.jspecify.annotations.Nullable;

/** A storage without holes, read back to front: index {@code ~i} here is index {@code i} there. */
final class MirroredStorage<T extends @Nullable Object> extends Storage<T> {
  private final Storage<T> base;

  MirroredStorage(Storage<T> base) {
    this.base = base;
  }

  @Override
  public T load(int index) {
    return base.load(~index);
  }

  @Override
  public void store(int index, T value) {
    base.store(~index, value);
  }

  @Override
  public void swap(int i, int j) {
    base.swap(~i, ~j);
  }

  /** Like the base of a reverse iterator, the result stands one past the element. */
  @Override
  public Object iteratorAt(int index) {
    return base.iteratorAt(-index);
  }

  @Override
  public Object sequence() {
    return base.sequence();
  }

  @Override
  public Layout layout() {
    return base.layout();
  }

  @Override
  public int origin() {
    return -base.limit();
  }

  @Override
  public int limit() {
    return -base.origin();
  }

  @Override
  public Storage<T> newBuffer(int length) {
    return base.newBuffer(length);
  }

  @Override
  public Storage<T> mirrored() {
    return base;
  }
}
