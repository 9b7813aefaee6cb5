// A reentrant classic scanner that is made for each short string, as a database's is for each
// query.
#include <algorithm>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <vector>

#include "bench/scanners/classic.hpp"
#include "bench/tasks.hpp"

extern "C" {
int BENCH_YY(lex_init)(void** scanner);
void* BENCH_YY(_scan_bytes)(const char* bytes, int length, void* scanner);
int BENCH_YY(lex)(void* scanner);
int BENCH_YY(get_leng)(void* scanner);
int BENCH_YY(lex_destroy)(void* scanner);
}

namespace bench::BENCH_ID {
namespace {

/// They lie end to end, so that reading one is no cache miss.
struct Strings {
  std::string bytes;
  std::vector<int> lengths;
};

/// Runs of whole lines from all over `text`, which are within a quarter of `size` bytes.
Strings strings_of(std::string_view text, std::size_t size) {
  constexpr std::size_t kMostBytes = 2'000'000;
  const std::size_t step = std::max(2 * size, text.size() / (kMostBytes / size));
  Strings strings;
  for (std::size_t place = 0; place < text.size(); place += step) {
    const std::size_t begin = text.find('\n', place) + 1;
    const std::size_t last = text.substr(begin, size + size / 4).rfind('\n');
    if (begin == 0 || last == std::string_view::npos || last < size - size / 4) continue;
    strings.bytes += text.substr(begin, last + 1);
    strings.lengths.push_back(static_cast<int>(last + 1));
  }
  return strings;
}

std::uint64_t scan_strings(const Strings& strings) {
  std::uint64_t digest = 0;
  const char* next = strings.bytes.data();
  for (const int length : strings.lengths) {
    void* scanner = nullptr;
    if (BENCH_YY(lex_init)(&scanner) != 0) throw std::bad_alloc();
    BENCH_YY(_scan_bytes)(next, length, scanner);
    next += length;
    while (const int kind = BENCH_YY(lex)(scanner)) {
      digest = with_token(digest, kind, BENCH_YY(get_leng)(scanner));
    }
    BENCH_YY(lex_destroy)(scanner);
  }
  return digest;
}

void add_strings_case(const std::string& input, std::size_t size, const std::string& name) {
  const auto strings = [input, size, kept = std::make_shared<Strings>()]() -> const Strings& {
    if (kept->bytes.empty()) *kept = strings_of(input_text(input), size);
    return *kept;
  };
  const auto run = [strings] {
    scan_strings(strings());
    return strings().bytes.size();
  };
  add_case({BENCH_TASK "-" + std::to_string(size), input, name, classic_role(name), run,
            [strings] { return scan_strings(strings()); }});
}

bool enter_strings(const std::string& name) noexcept {
  for (const std::string& input : inputs_of(BENCH_LANGUAGE)) {
    if (input == "json-min") continue;  // It has no lines.
    for (const std::size_t size : {40U, 200U, 1000U}) add_strings_case(input, size, name);
  }
  return true;
}

const bool kEntered = enter_strings(BENCH_NAME);

}  // namespace
}  // namespace bench::BENCH_ID
