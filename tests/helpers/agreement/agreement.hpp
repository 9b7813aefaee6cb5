// Holds a lexer, in every way that it can be driven, to a plain walk of the unminimised automaton.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/spec/modes.hpp"
#include "lexgen/spec/spec.hpp"
#include "tests/helpers/agreement/any_lexer.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"

namespace lexgen::testing {

class Agreement {
 public:
  Agreement(const Spec& spec, AnyLexer& lexer);

  /// Texts that between them take every transition, in any start condition.
  std::vector<std::string> pieces() const;

  /// Each of the pieces alone, in its condition, ending at a page that cannot be read.
  void check_every_transition();
  /// In batches, on each vector path, and token by token.
  void check_memory(std::string_view text);
  void check_threads(std::string_view text);
  /// With a caller that peeks, changes the condition and goes back to saved places.
  void check_meddling_caller(Random& random, std::string_view text);
  /// Read and pushed in pieces of random sizes up to `longest`, with equal values and places.
  void check_streams(Random& random, std::string_view text, std::size_t longest);
  /// Pushed in every way that the text can be cut.
  void check_every_cut(std::string_view text);
  /// From memory and from chunks, under a limit on the length of a token.
  void check_length_limit(Random& random, std::string_view text, std::size_t limit);

 private:
  struct Place {
    std::size_t offset = 0;
    ConditionId condition = ConditionId::Initial;
    std::vector<ConditionId> stack = {};
    std::size_t limit = SIZE_MAX;  ///< On the length of a token.
    std::uint32_t context = 0;

    std::uint32_t mode() const { return number(condition) + context; }
  };
  struct Transcript {
    std::vector<SeenToken> tokens;
    std::vector<TokenDetails> details;
  };

  bool has_too_long_a_candidate(std::string_view text, const Place& place) const;
  SeenToken next_token(std::string_view text, Place& place) const;
  SeenToken expected_next(std::string_view text, Place& place) const;
  std::vector<SeenToken> expected(std::string_view text, std::size_t limit = SIZE_MAX) const;
  void add_tokens(Transcript& transcript);
  Transcript from_memory(std::string_view text);
  Transcript from_chunks(const std::vector<std::string_view>& chunks);

  const Spec& spec_;
  AnyLexer& lexer_;
  Dfa dfa_;
  Matcher matcher_;
  Modes modes_{spec_};
};

}  // namespace lexgen::testing
