package org.std4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Captures the standard output. */
final class Printed {
  private Printed() {}

  /** Returns what {@code program} prints, with LF for each line end. */
  static String by(Runnable program) {
    PrintStream original = System.out;
    var bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      program.run();
    } finally {
      System.setOut(original);
    }
    return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
