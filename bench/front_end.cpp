#include "bench/front_end.hpp"

namespace bench {
namespace {

Digest in_bulk(const ScreenInBulk& screen) {
  return [screen](std::string_view text, bool checks) {
    ValueConsumer consumer(checks);
    screen(text, consumer);
    return consumer.digest();
  };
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
    const auto add = [&](const char* task, const Digest& digest) {
      add_case(digest_case(task, input, front_end.name, front_end.role, digest));
    };
    if (front_end.values) add("values", in_bulk(front_end.values));
    if (front_end.places) add("places", in_bulk(front_end.places));
    if (front_end.parser) add("parser", by_token_digest(front_end.parser));
  }
  return true;
}

}  // namespace bench
