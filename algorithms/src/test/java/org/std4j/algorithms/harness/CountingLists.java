package org.std4j.algorithms.harness;

import java.util.AbstractList;
import java.util.AbstractSequentialList;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;

/** Lists that std4j cannot know, and that report to a {@link Meter}. */
final class CountingLists {
  private CountingLists() {}

  static final class Flat extends AbstractList<Object> implements RandomAccess {
    private final Object[] elements;
    private final Meter meter;

    Flat(List<Object> elements, Meter meter) {
      this.elements = elements.toArray();
      this.meter = meter;
    }

    @Override
    public Object get(int index) {
      return elements[index];
    }

    @Override
    public Object set(int index, Object element) {
      Object old = elements[index];
      meter.writes++;
      elements[index] = element;
      return old;
    }

    @Override
    public int size() {
      return elements.length;
    }
  }

  /** Charges what a doubly linked list would: an index is reached from the nearer end. */
  static final class Linked extends AbstractSequentialList<Object> {
    private final List<Object> elements;
    private final Meter meter;

    Linked(List<Object> elements, Meter meter) {
      this.elements = new Flat(elements, meter);
      this.meter = meter;
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public ListIterator<Object> listIterator(int index) {
      ListIterator<Object> walk = elements.listIterator(index);
      meter.steps += Math.min(index, size() - index);
      return new ListIterator<>() {
        @Override
        public boolean hasNext() {
          return walk.hasNext();
        }

        @Override
        public Object next() {
          meter.steps++;
          return walk.next();
        }

        @Override
        public boolean hasPrevious() {
          return walk.hasPrevious();
        }

        @Override
        public Object previous() {
          meter.steps++;
          return walk.previous();
        }

        @Override
        public int nextIndex() {
          return walk.nextIndex();
        }

        @Override
        public int previousIndex() {
          return walk.previousIndex();
        }

        @Override
        public void set(Object element) {
          walk.set(element);
        }

        @Override
        public void remove() {
          walk.remove();
        }

        @Override
        public void add(Object element) {
          walk.add(element);
        }
      };
    }
  }
}
