package org.std4j.bench;

import java.util.Arrays;
import java.util.List;

/** Work that reads its input and leaves it as it was. Calls rotate among several inputs. */
final class Scanning<S> implements Work {
  private final List<S> inputs;
  private final int batch;
  private final Scan<S> scan;
  private final Runnable pollution;
  private final Output output;
  private int first;

  /** One pass over a sequence. The number is not boxed, which would weigh on a tiny input. */
  @FunctionalInterface
  interface Scan<S> {
    long over(S in, Output out);
  }

  /** Where a scan that copies puts its elements. */
  static final class Output {
    final int[] array;
    private Object kept = 0;
    private int written = -1;

    private Output(int n) {
      array = new int[n];
    }

    /** Returns the size of a scan's result, and holds on to it so that it must be computed. */
    long keep(List<Integer> list) {
      kept = list;
      return list.size();
    }

    /** Adopts a result that was made elsewhere than in {@link #array}. */
    long keep(int[] elements) {
      kept = elements;
      return elements.length;
    }

    /** Notes that the result is the start of {@link #array}. */
    long wrote(int count) {
      written = count;
      return count;
    }

    private Object elements() {
      return written < 0 ? kept : Arrays.copyOf(array, written);
    }
  }

  Scanning(List<S> inputs, int n, Scan<S> scan, Runnable pollution) {
    this.inputs = inputs;
    this.batch = Sizes.batch(n);
    this.scan = scan;
    this.pollution = pollution;
    this.output = new Output(n);
  }

  @Override
  public void prepare() {
    first = (first + batch) % inputs.size();
  }

  @Override
  public Object run() {
    long total = 0;
    for (int i = first; i < first + batch; i++) {
      total += scan.over(inputs.get(i), output);
    }
    return total;
  }

  @Override
  public void pollute() {
    pollution.run();
  }

  @Override
  public Object answer(Object total) {
    return List.of(total, output.elements());
  }
}
