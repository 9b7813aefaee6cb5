#include "bench/tasks.hpp"

#include <benchmark/benchmark.h>

#include <array>
#include <map>
#include <utility>

namespace bench {
namespace {

constexpr std::size_t kShortLength = 100;
constexpr std::size_t kShortCount = 10'000;
constexpr std::size_t kShortStride = kShortLength + 1;

/// Pieces from all over an input, each followed by a NUL. A piece starts after a line break, or
/// after a comma if the input has no lines.
const std::string& short_pieces(const std::string& input) {
  static std::map<std::string, std::string> cut;
  std::string& pieces = cut[input];
  if (!pieces.empty()) return pieces;
  const std::string_view text = input_text(input);
  const char separator = text.find('\n') == std::string_view::npos ? ',' : '\n';
  for (std::size_t i = 0; i < kShortCount; ++i) {
    const std::size_t begin = text.rfind(separator, text.size() / (kShortCount + 1) * i) + 1;
    pieces.append(text.substr(begin, kShortLength)).resize((i + 1) * kShortStride);
  }
  return pieces;
}

std::uint64_t scan_short_pieces(const std::string& input, const ScanByToken& scan) {
  const std::string& pieces = short_pieces(input);
  std::uint64_t digest = 0;
  for (std::size_t i = 0; i < kShortCount; ++i) {
    digest = mix(digest, scan({pieces.data() + i * kShortStride, kShortLength}));
  }
  return digest;
}

Case short_case(const std::string& input, const Contestant& contestant) {
  const auto digest = [input, scan = contestant.short_input] {
    return scan_short_pieces(input, scan);
  };
  const auto run = [digest] {
    benchmark::DoNotOptimize(digest());
    return kShortCount * kShortLength;
  };
  const Role role = contestant.name.starts_with("re2c") ? Role::Baseline : Role::Challenger;
  return {"short", input, contestant.name, role, run, digest};
}

}  // namespace

void BatchConsumer::take(std::size_t size, std::uint64_t base, const std::uint8_t* kinds,
                         const std::uint32_t* begins, const std::uint32_t* ends) {
  if (checks_) {
    for (std::size_t i = 0; i < size; ++i) {
      digest_ = mix(mix(mix(digest_, kinds[i]), base + begins[i]), base + ends[i]);
    }
    return;
  }
  // A fixed width lets plain -O2 use vectors, so that the consumer hides little of a difference.
  constexpr std::size_t kWidth = 16;
  std::array<std::uint32_t, kWidth> sums = {};
  std::size_t i = 0;
  for (; i + kWidth <= size; i += kWidth) {
    for (std::size_t k = 0; k < kWidth; ++k) sums[k] += kinds[i + k] + begins[i + k] + ends[i + k];
  }
  for (; i < size; ++i) sums[0] += kinds[i] + begins[i] + ends[i];
  for (const std::uint32_t sum : sums) digest_ += sum;
  digest_ += 2 * base * size;
}

std::vector<std::string> inputs_of(const std::string& language) {
  if (language == "c") return {"c", "c++"};
  if (language == "json") return {"json", "json-min"};
  return {language};
}

Digest by_token_digest(const ScanByToken& scan) {
  return [scan](const Texts& texts, bool /*checks*/) {
    std::uint64_t digest = 0;
    for (const std::string_view text : texts.all) digest = mix(digest, scan(text));
    return digest;
  };
}

Digest bulk_digest(const ScanInBulk& scan) {
  return [scan](const Texts& texts, bool checks) {
    BatchConsumer consumer(checks);
    for (const std::string_view text : texts.all) scan(text, consumer);
    return consumer.digest();
  };
}

Case digest_case(const std::string& cut, const std::string& task, const std::string& input,
                 std::string contestant, Role role, const Digest& digest) {
  const auto run = [cut, input, digest] {
    const Texts& texts = texts_of(cut, input);
    benchmark::DoNotOptimize(digest(texts, false));
    return texts.bytes;
  };
  const auto check = [cut, input, digest] { return digest(texts_of(cut, input), true); };
  return {cut + "/" + task, input, std::move(contestant), role, run, check};
}

bool enter(const Contestant& contestant) noexcept {
  // The two further workloads have tables of their own, and stay out of the main means.
  const bool is_further = contestant.language == "words" || contestant.language == "xml";
  const std::string prefix = is_further ? "further-" : "";
  for (const std::string& input : inputs_of(contestant.language)) {
    for (const std::string& cut : cuts_of(input)) {
      if (cut != "files" && cut != "joined") continue;
      const auto add = [&](const char* task, const Digest& digest) {
        add_case(digest_case(cut, prefix + task, input, contestant.name, contestant.role, digest));
      };
      if (contestant.bulk) add("bulk", bulk_digest(contestant.bulk));
      if (contestant.tokens) add("tokens", by_token_digest(contestant.tokens));
    }
    if (contestant.short_input && !is_further) add_case(short_case(input, contestant));
  }
  return true;
}

}  // namespace bench
