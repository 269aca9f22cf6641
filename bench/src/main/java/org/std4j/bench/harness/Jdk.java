package org.std4j.bench.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK, with its feature release: 17 for 17.0.15. */
record Jdk(Path home, int release) {
  private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d+)");
  private static final int OLDEST_RELEASE = 17;

  static Jdk current() {
    return new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }

  /** Returns the JDK at {@code home}, or throws an {@link IllegalArgumentException}. */
  static Jdk at(Path home) {
    return read(home)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    home
                        + " is not the home of a JDK "
                        + OLDEST_RELEASE
                        + " or later, with bin/java and a release file"));
  }

  /** Returns the current JDK and, if there is a newer one in the same folder, the newest. */
  static List<Jdk> currentAndNewest() throws IOException {
    Jdk current = current();
    try (Stream<Path> siblings = Files.list(current.home.resolve(".."))) {
      return siblings
          .sorted()
          .flatMap(home -> read(home).stream())
          .filter(jdk -> jdk.release > current.release)
          .max(Comparator.comparingInt(Jdk::release))
          .map(newest -> List.of(current, newest))
          .orElse(List.of(current));
    }
  }

  Path java() {
    return home.resolve("bin").resolve("java");
  }

  private static Optional<Jdk> read(Path home) {
    try {
      Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
      return version.find()
          ? Optional.of(new Jdk(home, Integer.parseInt(version.group(1))))
              .filter(jdk -> jdk.release >= OLDEST_RELEASE && Files.isExecutable(jdk.java()))
          : Optional.empty();
    } catch (IOException notAJdk) {
      return Optional.empty();
    }
  }
}
