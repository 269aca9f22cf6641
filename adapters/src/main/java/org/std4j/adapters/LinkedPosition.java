package org.std4j.adapters;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position in a list without random access: an index, and the bookmarks that make it cheap. */
final class LinkedPosition<T extends @Nullable Object> extends ListPosition<T> {
  private final List<T> list;
  private final Bookmarks<T> bookmarks;

  LinkedPosition(List<T> list, long position) {
    this(list, new Bookmarks<>(list), position);
  }

  private LinkedPosition(List<T> list, Bookmarks<T> bookmarks, long position) {
    super(list, position);
    this.list = list;
    this.bookmarks = bookmarks;
  }

  @Override
  protected LinkedPosition<T> at(long position) {
    return new LinkedPosition<>(list, bookmarks, position);
  }

  @Override
  List<T> list() {
    return list;
  }

  @Override
  public T load(int index) {
    return bookmarks.visit(checked(index));
  }

  @Override
  public void store(int index, T value) {
    bookmarks.visit(checked(index));
    bookmarks.latest().set(value);
  }

  @Override
  void insertAt(int index, T value) {
    bookmarks.insert(index, value);
  }

  @Override
  void insertAllAt(int index, List<T> values) {
    int at = index;
    for (T value : values) {
      bookmarks.insert(at++, value);
    }
  }

  @Override
  void eraseAt(int from, int to) {
    for (int i = from; i < to; i++) {
      bookmarks.erase(from);
    }
  }

  @Override
  public int limit() {
    return sizeOf(list);
  }

  @Override
  public Layout layout() {
    return Layout.LINKED;
  }
}
