package org.std4j.bench;

import java.util.Comparator;

/** The object that is sorted: a key, and its first position, which shows a sort's stability. */
record Item(int key, int position) {
  static final Comparator<Item> BY_KEY = (a, b) -> Integer.compare(a.key, b.key);
}
