// The frame for lexgen, compiled once for each language and set of flags.
#include <thread>
#include <utility>

#include BENCH_HEADER
#include "bench/tasks.hpp"

namespace bench {
namespace {

using Lexer = BENCH_ID::Lexer;
using Vectors = Lexer::Vectors;

constexpr auto* kInBulk = lexer_in_bulk<Lexer>;
constexpr auto* kByToken = lexer_by_token<Lexer>;

ScanInBulk in_bulk_with(Vectors most) {
  return [most](std::string_view text, BatchConsumer& consumer) {
    Lexer lexer{text};
    lexer.limit_vectors(most);
    consumer.take_all(lexer);
  };
}

ScanInBulk in_bulk_on(unsigned threads) {
  return [threads](std::string_view text, BatchConsumer& consumer) {
    Lexer lexer{text};
    lexer.for_each_batch(threads, [&](const Lexer::Batch& batch) { consumer.take(batch); });
  };
}

/// What the machine allows two threads that share nothing. The cut may change a few tokens.
std::size_t in_two_halves(std::string_view text) {
  const auto scan = [](std::string_view half) {
    BatchConsumer consumer(false);
    kInBulk(half, consumer);
  };
  const std::size_t cut = text.find(',', text.size() / 2) + 1;
  const std::jthread other(scan, text.substr(cut));
  scan(text.substr(0, cut));
  return text.size();
}

void in_bulk_from_stream(std::string_view text, BatchConsumer& consumer) {
  Lexer lexer{[&text](char* buffer, std::size_t size) {
    const std::size_t count = text.copy(buffer, size);
    text.remove_prefix(count);
    return count;
  }};
  consumer.take_all(lexer);
}

bool has_avx512() {
#ifdef __x86_64__
  __builtin_cpu_init();
  return static_cast<bool>(__builtin_cpu_supports("avx512vbmi2"));
#else
  return false;
#endif
}

Case bulk_case(const char* task, const std::string& input, const char* name, Role role,
               const ScanInBulk& scan) {
  return digest_case("joined", task, input, name, role, bulk_digest(scan));
}

void add_threaded_case(Case entry) {
  entry.has_threads = true;
  add_case(std::move(entry));
}

/// The ways to run the default lexer that need no other header.
void enter_modes() {
  const auto enter_path = [](const char* name, Vectors most) {
    enter({BENCH_LANGUAGE, name, Role::Challenger, in_bulk_with(most)});
  };
  enter_path("lexgen-portable", Vectors::Portable);
  enter_path("lexgen-sse2", Vectors::Sse2);
  enter_path("lexgen-avx2", Vectors::Avx2);
  if (has_avx512()) enter_path("lexgen-avx512", Vectors::Avx512);
  for (const std::string& input : inputs_of(BENCH_LANGUAGE)) {
    add_case(bulk_case("stream", input, "memory", Role::Baseline, kInBulk));
    add_case(bulk_case("stream", input, "callback", Role::Challenger, in_bulk_from_stream));
    add_threaded_case(bulk_case("threads", input, "one", Role::Baseline, kInBulk));
    add_threaded_case(bulk_case("threads", input, "two", Role::Challenger, in_bulk_on(2)));
    add_threaded_case({"joined/threads", input, "two-lexers", Role::Challenger,
                       [input] { return in_two_halves(input_text(input)); }});
  }
}

bool enter_lexgen() noexcept {
  constexpr std::string_view kName = BENCH_NAME;
  if (kName == "lexgen" && std::string_view(BENCH_LANGUAGE) == "c") {
    add_case(bulk_case("unicode-names", "ascii-c++", "bytes", Role::Baseline, kInBulk));
  }
  if (kName == "lexgen-unicode") {
    add_case(bulk_case("unicode-names", "ascii-c++", "unicode", Role::Challenger, kInBulk));
    return true;
  }
  if (kName == "lexgen") enter_modes();
  return enter({BENCH_LANGUAGE, BENCH_NAME, Role::Challenger, kInBulk, kByToken, kByToken});
}

[[maybe_unused]] const bool kEntered = enter_lexgen();

}  // namespace
}  // namespace bench
