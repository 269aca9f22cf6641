package org.std4j.bench;

import java.util.Locale;

/** The sizes of input that several suites share. */
final class Sizes {
  static final int USUAL = 100_000;

  /** One input of this size is too quick to time, so a call works on a batch of them. */
  static final int TINY = 16;

  private static final int BATCH = 1024;

  private Sizes() {}

  /** Returns how many sequences of {@code n} elements one call works on. */
  static int batch(int n) {
    return n == TINY ? BATCH : 1;
  }

  /** Starts a comparison. Its title shows any other size; a tiny input's times are per sequence. */
  static Comparison comparison(String name, String title, int size) {
    String shown = size == USUAL ? title : String.format(Locale.ROOT, "%s, n = %,d", title, size);
    return new Comparison(name, shown, size).per(size == TINY ? BATCH : size);
  }
}
