// The parser's side of a classic C scanner, which flex or lexgen made from the same spec.
#include <cstdio>
#include <memory>
#include <stdexcept>

#include "bench/scanners/classic.hpp"
#include "bench/tasks.hpp"

extern "C" {
extern std::FILE* BENCH_YY(in);
extern int BENCH_YY(leng);
int BENCH_YY(lex)();
int BENCH_YY(lex_destroy)();
}

namespace bench::BENCH_ID {
namespace {

struct Outcome {
  std::size_t bytes = 0;
  std::uint64_t digest = 0;
};

Outcome scan_file(const std::string& input) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
      std::fopen(input_path(input).c_str(), "rb"), std::fclose);
  if (!file) throw std::runtime_error("cannot read " + input_path(input));
  BENCH_YY(in) = file.get();
  std::uint64_t digest = 0;
  while (const int kind = BENCH_YY(lex)()) {
    digest = with_token(digest, kind, BENCH_YY(leng));
  }
  BENCH_YY(lex_destroy)();
  return {static_cast<std::size_t>(std::ftell(file.get())), digest};
}

bool enter_classic(const std::string& name) noexcept {
  for (const std::string& input : inputs_of(BENCH_LANGUAGE)) {
    add_case({BENCH_TASK, input, name, classic_role(name),
              [input] { return scan_file(input).bytes; },
              [input] { return scan_file(input).digest; }});
  }
  return true;
}

const bool kEntered = enter_classic(BENCH_NAME);

}  // namespace
}  // namespace bench::BENCH_ID
