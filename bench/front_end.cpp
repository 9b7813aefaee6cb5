#include "bench/front_end.hpp"

#include <utility>

namespace bench {
namespace {

Digest in_bulk(const ScreenInBulk& screen) {
  return [screen](const Texts& texts, bool checks) {
    ValueConsumer consumer(checks);
    screen(texts, consumer);
    return consumer.digest();
  };
}

void add_cases(const FrontEnd& front_end, const std::string& cut, const std::string& input) {
  const auto add = [&](const char* task, const Digest& digest) {
    Case entry = digest_case(cut, front_end.task_prefix + task, input, front_end.name,
                             front_end.role, digest);
    entry.has_threads = front_end.has_threads;
    add_case(std::move(entry));
  };
  if (front_end.values) add("values", in_bulk(front_end.values));
  if (front_end.places) add("places", in_bulk(front_end.places));
  if (front_end.parser) {
    add("parser", [scan = front_end.parser](const Texts& texts, bool) { return scan(texts); });
  }
}

}  // namespace

std::uint64_t ValueConsumer::digest_of(std::string_view text) {
  std::uint64_t digest = text.size();
  for (const char byte : text) digest = mix(digest, static_cast<unsigned char>(byte));
  return digest;
}

void ValueConsumer::add_to_digest(const ScreenedToken& token) {
  for (const std::uint64_t field : {std::uint64_t{token.kind}, token.offset, token.length,
                                    token.value, token.line, token.column}) {
    digest_ = mix(digest_, field);
  }
}

bool enter_front_end(const FrontEnd& front_end) noexcept {
  for (const std::string& input : inputs_of(front_end.language)) {
    for (const std::string& cut : cuts_of(input)) {
      if (cut == "joined" || !front_end.has_threads) add_cases(front_end, cut, input);
    }
  }
  return true;
}

}  // namespace bench
