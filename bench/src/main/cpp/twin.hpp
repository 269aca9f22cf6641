// What every C++ twin shares: its command line, its clock and its checksum.
//
// A twin is run as `program TASK SIZE WARMUPS ITERATIONS MILLIS`, with the data of the Java side on
// its standard input. It prints the checksum of its first answer, and then the nanoseconds per call
// of each iteration, one a line.
#pragma once

#include <bit>
#include <chrono>
#include <concepts>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <iterator>
#include <string>
#include <type_traits>
#include <vector>

namespace twin {

// Agrees with Checksum.java on integers, doubles, strings and sequences of them.
template <class T>
std::uint64_t checksum(const T& answer) {
  if constexpr (std::same_as<T, char>) {
    return static_cast<unsigned char>(answer);
  } else if constexpr (std::integral<T>) {
    return static_cast<std::uint64_t>(answer);
  } else if constexpr (std::same_as<T, double>) {
    return std::bit_cast<std::uint64_t>(answer);
  } else {
    std::uint64_t sum = 1;
    for (const auto& part : answer) sum = sum * 1'000'003 + checksum(part);
    return sum;
  }
}

// Reads the rest of the standard input as whitespace-separated values.
template <class T>
std::vector<T> read_all() {
  return {std::istream_iterator<T>(std::cin), std::istream_iterator<T>()};
}

class Trial {
 public:
  std::string task;
  std::size_t size;

  Trial(int argc, char** argv) {
    if (argc != 6) fail("usage: program TASK SIZE WARMUPS ITERATIONS MILLIS");
    std::ios::sync_with_stdio(false);
    task = argv[1];
    size = std::stoul(argv[2]);
    warmups_ = std::stoi(argv[3]);
    iterations_ = std::stoi(argv[4]);
    length_ = std::chrono::milliseconds(std::stoi(argv[5]));
  }

  // The three functions are those of Work.java. Only `run` is timed; it must return a value.
  template <class Prepare, class Run, class Answer>
  void measure(Prepare prepare, Run run, Answer answer) const {
    prepare();
    std::printf("%llu\n", static_cast<unsigned long long>(checksum(answer(run()))));
    for (int i = -warmups_; i < iterations_; ++i) {
      std::chrono::duration<double, std::nano> timed{};
      long calls = 0;
      const auto end = Clock::now() + length_;
      do {
        prepare();
        const auto start = Clock::now();
        const auto& result = run();
        asm volatile("" : : "r"(&result) : "memory");  // The optimiser must compute it, and here.
        timed += Clock::now() - start;
        ++calls;
      } while (Clock::now() < end);
      if (i >= 0) std::printf("%.1f\n", timed.count() / calls);
    }
  }

  template <class Prepare, class Run>
  void measure(Prepare prepare, Run run) const {
    measure(prepare, run, [](const auto& result) { return result; });
  }

  [[noreturn]] void unknown_task() const { fail("unknown task " + task); }

 private:
  using Clock = std::chrono::steady_clock;

  [[noreturn]] static void fail(const std::string& message) {
    std::cerr << message << '\n';
    std::exit(2);
  }

  int warmups_;
  int iterations_;
  std::chrono::milliseconds length_;
};

}  // namespace twin
