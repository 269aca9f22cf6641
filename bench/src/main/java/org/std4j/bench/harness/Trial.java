package org.std4j.bench.harness;

import java.time.Duration;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.std4j.bench.Catalog;
import org.std4j.bench.Comparison;
import org.std4j.bench.Work;

/** The JMH benchmark. Its parameters say which contender of which comparison a fork measures. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class Trial {
  /** Long enough for the JIT to profile and compile what the pollution calls. */
  private static final Duration POLLUTION = Duration.ofMillis(200);

  /** The name of a comparison. */
  @Param("")
  public String comparison;

  /** The name of one of its Java contenders. */
  @Param("")
  public String contender;

  private Work work;

  /** Carries a figure other than time into JMH's results. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Figure {
    /** What the work returned. */
    public double figure;
  }

  /** Makes the input and pollutes the profiles. */
  @Setup(Level.Trial)
  public void setUp() {
    Comparison chosen = Catalog.named(comparison);
    work = chosen.setUp(contender, chosen.size());
    // Without this, a contender that allocates would see its input moved, and the others would not.
    System.gc();
    long start = System.nanoTime();
    while (chosen.polluted() && System.nanoTime() - start < POLLUTION.toNanos()) {
      work.pollute();
    }
  }

  /** Runs before each call, off the clock. */
  @Setup(Level.Invocation)
  public void prepare() {
    work.prepare();
  }

  /** Times the work. */
  @Benchmark
  public Object time() {
    return work.run();
  }

  /** Records the number that the work returns. */
  @Benchmark
  public void figure(Figure result) {
    result.figure = ((Number) work.run()).doubleValue();
  }
}
