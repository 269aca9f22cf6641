package org.std4j.algorithms.harness;

import org.std4j.core.BidirectionalIterator;
import org.std4j.core.ForwardIterator;
import org.std4j.core.InputIterator;
import org.std4j.core.OutputIterator;
import org.std4j.core.RandomAccessIterator;
import org.std4j.core.WritableBidirectionalIterator;
import org.std4j.core.WritableForwardIterator;
import org.std4j.core.WritableRandomAccessIterator;

/** What an algorithm needs of an iterator, or what a kind of sequence offers. */
public enum Category {
  OUTPUT(OutputIterator.class),
  INPUT(InputIterator.class),
  FORWARD(ForwardIterator.class),
  BIDIRECTIONAL(BidirectionalIterator.class),
  RANDOM_ACCESS(RandomAccessIterator.class),
  WRITABLE_FORWARD(WritableForwardIterator.class),
  WRITABLE_BIDIRECTIONAL(WritableBidirectionalIterator.class),
  WRITABLE_RANDOM_ACCESS(WritableRandomAccessIterator.class);

  final Class<?> type;

  Category(Class<?> type) {
    this.type = type;
  }

  public boolean meets(Category need) {
    return need.type.isAssignableFrom(type);
  }
}
