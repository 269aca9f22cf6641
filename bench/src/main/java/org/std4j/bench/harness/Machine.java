package org.std4j.bench.harness;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Describes the computer that this runs on. */
final class Machine {
  private static final double GIBIBYTE = 1 << 30;

  static final String DESCRIPTION = describe();

  private Machine() {}

  private static String describe() {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return String.format(
        Locale.ROOT,
        "%s, %d cores, %.0f GiB, %s",
        processor().orElse(system.getArch()),
        system.getAvailableProcessors(),
        system.getTotalMemorySize() / GIBIBYTE,
        system.getName());
  }

  /** Only Linux tells. The vector width matters, since newer JDKs sort with it. */
  private static Optional<String> processor() {
    try {
      String info = Files.readString(Path.of("/proc/cpuinfo"));
      Matcher model = Pattern.compile("model name\\s*: (.*)").matcher(info);
      String vectors =
          info.contains(" avx512f") ? " with AVX-512" : info.contains(" avx2") ? " with AVX2" : "";
      return model.find() ? Optional.of(model.group(1).strip() + vectors) : Optional.empty();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
