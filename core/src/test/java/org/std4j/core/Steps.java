package org.std4j.core;

/** Iterators as a user would write them: each has only what its category needs. */
final class Steps {
  private Steps() {}

  /** A forward iterator over the integers. */
  record Up(int value) implements ForwardIterator<Integer> {
    @Override
    public Integer get() {
      return value;
    }

    @Override
    public Up next() {
      return new Up(value + 1);
    }
  }

  /** A bidirectional iterator over the integers. */
  record UpAndDown(int value) implements BidirectionalIterator<Integer> {
    @Override
    public Integer get() {
      return value;
    }

    @Override
    public UpAndDown next() {
      return new UpAndDown(value + 1);
    }

    @Override
    public UpAndDown prev() {
      return new UpAndDown(value - 1);
    }
  }

  /** A random-access iterator over the squares. */
  record Squares(long root) implements RandomAccessIterator<Long> {
    @Override
    public Long get() {
      return root * root;
    }

    @Override
    public Squares plus(long n) {
      return new Squares(root + n);
    }

    @Override
    public long minus(RandomAccessIterator<Long> other) {
      return root - ((Squares) other).root;
    }
  }

  /** An output iterator that counts its steps. */
  record Discard(int steps) implements OutputIterator<String> {
    @Override
    public void set(String value) {}

    @Override
    public Discard next() {
      return new Discard(steps + 1);
    }
  }
}
