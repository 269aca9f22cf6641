package org.std4j.core;

/**
 * What an iterator can do, as {@link Iterators#iteratorCategory(InputIterator)} reports it. From
 * {@link #INPUT} on, each category includes those before it. C++: the iterator tags.
 */
public enum IteratorCategory {
  /** Can only be written. */
  OUTPUT,
  /** Can be read in one pass. */
  INPUT,
  /** Can be read in many passes. */
  FORWARD,
  /** Can also step back. */
  BIDIRECTIONAL,
  /** Can also jump. */
  RANDOM_ACCESS
}
