package org.std4j.bench;

import java.util.function.IntFunction;

/** One way to do the work of a {@link Comparison}. */
public sealed interface Contender {
  /** Returns the name that the report shows, as Markdown. */
  String name();

  /** Returns what std4j aims for against this contender. */
  Target target();

  /**
   * A contender in Java.
   *
   * @param setUp makes the input for a size, and returns the work to do on it
   */
  record Java(String name, Target target, IntFunction<Work> setUp) implements Contender {}

  /**
   * A contender in C++.
   *
   * @param program the name of a file in {@code bench/src/main/cpp}, less its {@code .cpp}
   * @param task tells the program what to measure
   * @param input gives the program's standard input for a size: the data that the Java side uses
   */
  record Twin(String name, Target target, String program, String task, IntFunction<String> input)
      implements Contender {}
}
