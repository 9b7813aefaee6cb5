#include "tests/helpers/agreement/agreement.hpp"

#include <gtest/gtest.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>

#include "runtime/native/values/reals.hpp"
#include "runtime/native/values/strings.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

constexpr int kBestVectors = 3;

/// A copy of a text whose last byte is the last that can be read.
class FencedText {
 public:
  explicit FencedText(std::string_view text)
      : page_(static_cast<std::size_t>(sysconf(_SC_PAGESIZE))),
        size_((text.size() / page_ + 2) * page_),
        pages_(static_cast<char*>(
            mmap(nullptr, size_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
    char* fence = pages_ + size_ - page_;
    EXPECT_EQ(mprotect(fence, page_, PROT_NONE), 0);
    text_ = {fence - text.size(), text.copy(fence - text.size(), text.size())};
  }
  FencedText(const FencedText&) = delete;
  FencedText& operator=(const FencedText&) = delete;
  ~FencedText() { munmap(pages_, size_); }

  std::string_view view() const { return text_; }

 private:
  std::size_t page_;
  std::size_t size_;
  char* pages_;
  std::string_view text_;
};

std::string described(const SeenToken& token) {
  return "kind " + std::to_string(token.kind) + " at " + std::to_string(token.offset) + '+' +
         std::to_string(token.length);
}

::testing::AssertionResult same_tokens(const std::vector<SeenToken>& got,
                                       const std::vector<SeenToken>& wanted) {
  const auto [first, second] = std::mismatch(got.begin(), got.end(), wanted.begin(), wanted.end());
  if (first == got.end() && second == wanted.end()) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure()
         << "got " << (first == got.end() ? "the end" : described(*first)) << ", wanted "
         << (second == wanted.end() ? "the end" : described(*second));
}

/// The conversions have tests of their own. Here they only decide the kind.
bool is_convertible(const ScreenerWords& words, std::string_view text) {
  runtime::StringPool pool;
  runtime::Value value = {};
  if (words.conversion == Conversion::Integer) value = runtime::convert_integer(text, words.base);
  if (words.conversion == Conversion::Real) value = runtime::convert_real(text);
  if (words.conversion == Conversion::String)
    value = runtime::decode_c_escapes(runtime::between_quotes(text), pool);
  return value.type() != runtime::Value::Type::Message;
}

std::vector<std::string_view> random_chunks(Random& random, std::string_view text,
                                            std::size_t longest) {
  std::vector<std::string_view> chunks;
  for (; !text.empty(); text.remove_prefix(chunks.back().size())) {
    chunks.push_back(text.substr(0, 1 + random.below(longest)));
  }
  return chunks;
}

}  // namespace

Agreement::Agreement(const Spec& spec, AnyLexer& lexer)
    : spec_(spec), lexer_(lexer), dfa_(plain_automaton(spec)), matcher_(plain_matcher(spec)) {}

bool Agreement::has_too_long_a_candidate(std::string_view text, const Place& place) const {
  if (text.size() - place.offset <= place.limit) return false;
  StateId state =
      start_state(dfa_, entry_at(text, place.offset, make_id<ConditionId>(place.mode())));
  const std::string read = as_automata_read(spec_, text.substr(place.offset, place.limit + 4));
  for (const char byte : read.substr(0, place.limit + 1)) {
    state = dfa_.step(state, static_cast<unsigned char>(byte));
    if (state == StateId::Dead) return false;
  }
  return true;
}

SeenToken Agreement::next_token(std::string_view text, Place& place) const {
  while (place.offset < text.size()) {
    if (has_too_long_a_candidate(text, place)) {
      return {number(KindId::Error), std::exchange(place.offset, text.size()), place.limit};
    }
    const OracleToken match = matcher_(text, place.offset, make_id<ConditionId>(place.mode()));
    place.offset += match.length;
    const SeenToken error = {number(KindId::Error), match.offset, match.length};
    if (match.rule == RuleId::None) return error;
    const ScreenerWords& words = spec_.rule(match.rule).action.words;
    for (const auto [verb, target] : words.changes) {
      if (verb == ConditionChange::Verb::Pop && place.stack.empty()) return error;
      if (verb == ConditionChange::Verb::Push) place.stack.push_back(place.condition);
      place.condition = verb == ConditionChange::Verb::Pop ? place.stack.back() : target;
      if (verb == ConditionChange::Verb::Pop) place.stack.pop_back();
    }
    if (!is_convertible(words, text.substr(match.offset, match.length))) return error;
    if (words.kind) return {number(*words.kind), match.offset, match.length};
  }
  return {number(KindId::End), text.size(), 0};
}

SeenToken Agreement::expected_next(std::string_view text, Place& place) const {
  const SeenToken token = next_token(text, place);
  place.context = modes_.contexts()[token.kind];
  return token;
}

std::vector<SeenToken> Agreement::expected(std::string_view text, std::size_t limit) const {
  std::vector<SeenToken> tokens;
  Place place = {.limit = limit};
  for (SeenToken token = expected_next(text, place); token.kind != 0;
       token = expected_next(text, place)) {
    tokens.push_back(token);
  }
  return tokens;
}

std::vector<std::string> Agreement::pieces() const {
  std::vector<std::string> all = {" ", "\n"};
  for (const StartStates& start : dfa_.starts) {
    for (std::string& text : covering_inputs(dfa_, start.line_start)) {
      // Most transitions end a token on a byte that starts none. Too many would hide the rest.
      if (matcher_(text, 0,
                   make_id<ConditionId>(static_cast<std::size_t>(&start - dfa_.starts.data())))
              .length == text.size()) {
        all.push_back(std::move(text));
        if (all.size() % 3 == 0) all.emplace_back(all.size() % 4 == 0 ? "\n" : " ");
      }
    }
  }
  return all;
}

void Agreement::check_every_transition() {
  const FencedText space(std::string(4000, '\0'));
  char* fence = const_cast<char*>(space.view().data()) + space.view().size();
  for (std::size_t condition = 0; condition < spec_.conditions.size(); ++condition) {
    for (const std::string& piece : covering_inputs(dfa_, dfa_.starts[condition].line_start)) {
      const std::string_view text(fence - piece.size(),
                                  piece.copy(fence - piece.size(), piece.size()));
      lexer_.scan(text, kBestVectors);
      lexer_.begin(static_cast<std::uint32_t>(condition));
      Place place = {0, make_id<ConditionId>(condition)};
      ASSERT_EQ(described(lexer_.next()), described(expected_next(text, place))) << piece;
    }
  }
}

void Agreement::check_memory(std::string_view text) {
  const FencedText fenced(text);
  const std::vector<SeenToken> wanted = expected(text);
  for (int vectors = 0; vectors <= kBestVectors; ++vectors) {
    std::vector<SeenToken> got;
    lexer_.scan(fenced.view(), vectors);
    while (lexer_.add_batch(got)) {
    }
    ASSERT_TRUE(same_tokens(got, wanted)) << "in batches, on vector path " << vectors;
  }
  std::vector<SeenToken> got;
  lexer_.scan(fenced.view(), kBestVectors);
  for (SeenToken token = lexer_.next(); token.kind != 0; token = lexer_.next())
    got.push_back(token);
  ASSERT_TRUE(same_tokens(got, wanted)) << "token by token";
}

void Agreement::check_threads(std::string_view text) {
  const FencedText fenced(text);
  std::vector<SeenToken> got;
  lexer_.scan(fenced.view(), kBestVectors);
  lexer_.add_all(3, got);
  ASSERT_TRUE(same_tokens(got, expected(text)));
}

void Agreement::check_meddling_caller(Random& random, std::string_view text) {
  const std::size_t rarity = 2 + random.below(60);
  Place place;
  Place saved;
  lexer_.scan(text, kBestVectors);
  lexer_.save();
  for (SeenToken wanted = expected_next(text, place); wanted.kind != 0;
       wanted = expected_next(text, place)) {
    const bool peeks = random.one_in(3);
    ASSERT_EQ(described(peeks ? lexer_.peek() : lexer_.next()), described(wanted));
    if (random.one_in(rarity)) {
      place.condition = make_id<ConditionId>(random.below(spec_.conditions.size()));
      lexer_.begin(number(place.condition));
    }
    if (peeks) {
      ASSERT_EQ(described(lexer_.next()), described(wanted));
    }
    if (random.one_in(20)) {
      saved = place;
      lexer_.save();
    } else if (random.one_in(100)) {
      place = saved;
      ASSERT_TRUE(lexer_.restore());
    }
  }
  ASSERT_EQ(lexer_.next().kind, 0U);
}

void Agreement::add_tokens(Transcript& transcript) {
  for (SeenToken token = lexer_.next(); token.kind != 0; token = lexer_.next()) {
    // A token's text and place must outlive a look at the next.
    if (token.offset % 2 == 0) lexer_.peek();
    transcript.tokens.push_back(token);
    transcript.details.push_back(lexer_.details());
  }
}

Agreement::Transcript Agreement::from_memory(std::string_view text) {
  Transcript transcript;
  lexer_.scan(text, kBestVectors);
  add_tokens(transcript);
  return transcript;
}

Agreement::Transcript Agreement::from_chunks(const std::vector<std::string_view>& chunks) {
  Transcript transcript;
  lexer_.wait_for_chunks();
  for (const std::string_view chunk : chunks) {
    lexer_.feed(chunk, false);
    add_tokens(transcript);
  }
  lexer_.feed({}, true);
  add_tokens(transcript);
  return transcript;
}

void Agreement::check_streams(Random& random, std::string_view text, std::size_t longest) {
  const Transcript wanted = from_memory(text);
  ASSERT_TRUE(same_tokens(wanted.tokens, expected(text)));
  const Transcript pushed = from_chunks(random_chunks(random, text, longest));
  ASSERT_TRUE(same_tokens(pushed.tokens, wanted.tokens)) << "pushed";
  ASSERT_TRUE(pushed.details == wanted.details) << "pushed";

  std::string_view rest = text;
  lexer_.read(
      [&](char* buffer, std::size_t size) {
        const std::size_t count = rest.copy(buffer, std::min(size, 1 + random.below(longest)));
        rest.remove_prefix(count);
        return count;
      },
      random.one_in(2));
  std::vector<SeenToken> got;
  lexer_.add_all(1, got);
  ASSERT_TRUE(same_tokens(got, wanted.tokens)) << "read, in batches";
}

void Agreement::check_every_cut(std::string_view text) {
  const Transcript wanted = from_memory(text);
  for (std::size_t cuts = 0; cuts < std::size_t{1} << (text.size() - 1); ++cuts) {
    std::vector<std::string_view> chunks;
    for (std::size_t begin = 0, end = 1; end <= text.size(); ++end) {
      if (end != text.size() && (cuts >> (end - 1) & 1U) == 0) continue;
      chunks.push_back(text.substr(begin, end - begin));
      begin = end;
    }
    const Transcript got = from_chunks(chunks);
    ASSERT_TRUE(same_tokens(got.tokens, wanted.tokens)) << text << " cut by " << cuts;
    ASSERT_TRUE(got.details == wanted.details) << text << " cut by " << cuts;
  }
}

void Agreement::check_length_limit(Random& random, std::string_view text, std::size_t limit) {
  const std::vector<SeenToken> wanted = expected(text, limit);
  lexer_.set_max_token_length(limit);
  const Transcript in_memory = from_memory(text);
  const Transcript pushed = from_chunks(random_chunks(random, text, 40));
  lexer_.set_max_token_length(UINT64_MAX);
  ASSERT_TRUE(same_tokens(in_memory.tokens, wanted)) << "under a limit of " << limit;
  ASSERT_TRUE(same_tokens(pushed.tokens, wanted)) << "pushed, under a limit of " << limit;
}

}  // namespace lexgen::testing
