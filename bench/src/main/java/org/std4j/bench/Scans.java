package org.std4j.bench;

import java.util.function.Consumer;
import org.std4j.bench.Scanning.Scan;

/**
 * One scan, written three ways. Each condition is spelt out in place, as a user would write it.
 *
 * @param name the algorithm's name
 * @param shape adapts a random input to the scan
 */
record Scans<S>(String name, Consumer<int[]> shape, Scan<S> std4j, Scan<S> loop, Scan<S> stream) {
  Scans(String name, Scan<S> std4j, Scan<S> loop, Scan<S> stream) {
    this(name, keys -> {}, std4j, loop, stream);
  }

  /** Makes the last key the only negative one, so that a search for it reads them all. */
  static void endNegative(int[] keys) {
    keys[keys.length - 1] = -1;
  }

  /** Sets up one of the three ways on inputs of a kind. */
  Work work(Kind<S> kind, int n, Scan<S> way, Runnable pollution) {
    return new Scanning<>(kind.inputs(n, Order.RANDOM, shape), n, way, pollution);
  }
}
