// Groups: reading all fields of a log's stamps beside re2c's tags, and not asking for them beside
// the same spec without any. No package has such a log, so it is made up from a seed.
#include "bench/stamps.hpp"

#include <array>
#include <random>
#include <string>

#include "bench/harness.hpp"
#include "log.hpp"
#include "plain_log.hpp"

namespace bench {
namespace {

/// Stamps of one writer are all alike. Mixed ones differ in their fractions and zones.
std::string make_log(bool is_mixed, std::size_t most_words) {
  constexpr std::array kWords = {"status",  "installed", "half-configured", "libc-bin:amd64",
                                 "upgrade", "2.36-9",    "<none>",          "trigproc"};
  std::minstd_rand random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): each run gets the same log.
  const auto digits = [&](std::size_t count) {
    return std::to_string(1'000'000'000 + random() % 1'000'000'000).substr(1, count);
  };
  std::string text;
  while (text.size() < 8'000'000) {
    for (const char* before : {"20", "-", "-", "T", ":", ":"}) text += before + digits(2);
    if (const std::size_t count = is_mixed ? random() % 4 * 3 : 6) text += '.' + digits(count);
    text += is_mixed && random() % 2 == 0 ? "Z" : '+' + digits(2) + ":00";
    for (std::size_t i = most_words / 2 + random() % (most_words / 2 + 1); i > 0; --i) {
      (text += ' ') += kWords[random() % kWords.size()];
    }
    text += '\n';
  }
  return text;
}

LogDigest read_fields(std::string_view text) {
  using logs::Lexer;
  using Group = Lexer::Group;
  LogDigest digest;
  Lexer lexer(text);
  for (Lexer::Batch batch; (batch = lexer.next_batch()).size != 0;) {
    digest.tokens += batch.size;
    for (std::size_t i = 0; i < batch.size; ++i) {
      if (batch.kinds[i] != Lexer::Kind::Stamp) continue;
      const auto groups = Lexer::groups(lexer.token(batch, i));
      const auto add = [&](auto... names) { (digest.add_field(groups[names].value_or("")), ...); };
      add(Group::year, Group::month, Group::day, Group::hour, Group::minute, Group::second,
          Group::fraction, Group::sign, Group::zone_hour, Group::zone_minute);
    }
  }
  return digest;
}

template <class Lexer>
LogDigest count_in_bulk(std::string_view text) {
  LogDigest digest;
  Lexer lexer(text);
  for (typename Lexer::Batch batch; (batch = lexer.next_batch()).size != 0;) {
    digest.tokens += batch.size;
  }
  return digest;
}

template <class Lexer>
LogDigest count_one_by_one(std::string_view text) {
  LogDigest digest;
  for (const auto& token : Lexer(text)) digest.tokens += static_cast<std::uint64_t>(token.kind);
  return digest;
}

template <bool kIsMixed, std::size_t kMostWords>
void add_log(const char* input) {
  const auto add = [&](const char* task, const char* name, Role role, auto read) {
    const auto text = []() -> const std::string& {
      static const std::string log = make_log(kIsMixed, kMostWords);
      return log;
    };
    const auto check = [=] {
      const LogDigest digest = read(text());
      return mix(digest.tokens, digest.fields);
    };
    add_case({task, input, name, role, [=] { return check() == 0 ? 0 : text().size(); }, check});
  };
  add("stamps", "re2c", Role::Baseline, read_log_with_re2c);
  add("stamps", "lexgen", Role::Challenger, read_fields);
  add("unasked-bulk", "without", Role::Baseline, count_in_bulk<plain_logs::Lexer>);
  add("unasked-bulk", "with", Role::Challenger, count_in_bulk<logs::Lexer>);
  add("unasked-tokens", "without", Role::Baseline, count_one_by_one<plain_logs::Lexer>);
  add("unasked-tokens", "with", Role::Challenger, count_one_by_one<logs::Lexer>);
}

bool enter_logs() noexcept {
  add_log<false, 6>("log");
  add_log<true, 6>("mixed-log");
  add_log<false, 0>("stamps-alone");
  return true;
}

[[maybe_unused]] const bool kEnteredLogs = enter_logs();

}  // namespace
}  // namespace bench
