package org.std4j.algorithms.harness;

/**
 * An element whose natural order and equality go by its key, as in the C++ generator. So its ties
 * can be told apart, and the overloads that take no callback can be counted and abused as well.
 */
final class Item implements Comparable<Item> {
  final int code;
  private final Callbacks callbacks;

  Item(int code, Callbacks callbacks) {
    this.code = code;
    this.callbacks = callbacks;
  }

  @Override
  public int compareTo(Item other) {
    return callbacks.compare(this, other);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Item && callbacks.compare(this, other) == 0;
  }

  @Override
  public int hashCode() {
    return callbacks.keyOf(this);
  }

  @Override
  public String toString() {
    return "item " + code;
  }
}
