package org.std4j.bench;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The least ratio of a peer's cost to std4j's that std4j aims for. It may depend on the JDK. */
public final class Target {
  /** The peer is there for information. */
  public static final Target NONE = new Target(new TreeMap<>());

  /** std4j is at least as fast as the peer. */
  public static final Target LEVEL = timesAsFast(1);

  private final NavigableMap<Integer, Double> ratioByFirstJdk;

  private Target(NavigableMap<Integer, Double> ratioByFirstJdk) {
    this.ratioByFirstJdk = ratioByFirstJdk;
  }

  /** Returns the target of being at least {@code ratio} times as fast as the peer. */
  public static Target timesAsFast(double ratio) {
    return NONE.fromJdk(0, ratio);
  }

  /** Returns the target of taking at most {@code factor} times the peer's time or memory. */
  public static Target costAtMost(double factor) {
    return timesAsFast(1 / factor);
  }

  /** Returns this target, with another ratio for the given JDK release and later ones. */
  public Target fromJdk(int jdk, double ratio) {
    var ratios = new TreeMap<>(ratioByFirstJdk);
    ratios.put(jdk, ratio);
    return new Target(ratios);
  }

  /** Returns the ratio to reach on a JDK release, if there is one. */
  public OptionalDouble on(int jdk) {
    Map.Entry<Integer, Double> ratio = ratioByFirstJdk.floorEntry(jdk);
    return ratio == null ? OptionalDouble.empty() : OptionalDouble.of(ratio.getValue());
  }
}
