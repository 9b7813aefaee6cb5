// The program that uses a lexer. It writes down all that it does and learns, and its choices depend
// on nothing else, so two lexers are alike if their users' diaries are.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tests/model/driver/world.hpp"
#include "tests/model/lexer.hpp"

namespace lexgen::model {

struct Fact {
  std::string_view what;
  std::array<std::uint64_t, 3> numbers = {};
  std::string text = {};

  friend bool operator==(const Fact&, const Fact&) = default;
};

/// What the manual still promises of a token.
struct Life {
  bool has_text = true;
  bool has_place = true;
  bool has_value = true;
  bool has_whole_line = false;
  bool has_name = true;
};

/// Counts the calls that end lives.
struct Clock {
  std::size_t takes = 0;
  std::size_t tokens = 0;  ///< Taken or peeked at.
  std::size_t resets = 0;
  std::size_t releases = 0;
};

struct KeptToken {
  Token token;
  Clock got_at;
};

class User final : public Program {
 public:
  User(const World& world, const Source& first) : world_(&world) { start_on(first); }
  void use(Lexer& lexer);

  std::vector<Fact>& diary() { return diary_; }
  const std::vector<KeptToken>& kept() const { return kept_; }
  const Clock& clock() const { return clock_; }
  /// Of the batch that is still valid, or else 0.
  std::size_t batch_size() const { return batch_.size; }
  const Clock& batch_got_at() const { return batch_.got_at; }
  bool is_at_end() const { return is_at_end_; }

  void note(std::string_view what, std::array<std::uint64_t, 3> numbers = {},
            std::string_view text = {});

  /// Runs some calls, and writes down what they throw.
  template <class Calls>
  void attempt(const Calls& calls) {
    try {
      calls(*this);
    } catch (const Thrown& thrown) {
      note("caught", {thrown.number});
      ++clock_.tokens;
    }
  }

  /// Comes before any call that takes tokens.
  void let_go();
  void forget_batch() { batch_.size = 0; }
  void next();
  void peek();
  void peek_at(std::size_t places);
  void receive(const Token& token);
  void receive_batch(std::size_t size);
  void receive_end();
  void perform(Deed deed, Random& random);
  void look_at(const Token& token, Life life);
  void look_into_batch(std::size_t index, Life life);
  void look_at_offset(std::uint64_t offset);
  void look_around(Random& random);

  Verdict act(bool is_piece) override;
  void hear(const Token& token) override;

 private:
  void note_place(std::string_view what, Place place) { note(what, {place.line, place.column}); }
  void note_match();
  void keep(const Token& token);
  void start_on(const Source& source);
  Source noted_source(std::string_view what, Random& random, Deed deed);
  void seek(Random& random);
  void look_at_line(const Token& token);
  void change_input(Deed deed, Random& random);
  void change_match(Deed deed, Random& random);
  Verdict verdict(Random& random);
  Random next_random() { return Random(world_->seed ^ ++calls_ << 32); }

  const World* world_;
  Lexer* lexer_ = nullptr;
  std::vector<Fact> diary_;
  std::vector<KeptToken> kept_;
  struct {
    std::size_t size = 0;
    Clock got_at;
    bool has_new_lines = false;  ///< Its locations are those from before.
  } batch_;
  Clock clock_;
  std::optional<std::string_view> unfed_;
  std::size_t chunk_size_ = 0;
  std::uint64_t calls_ = 0;        ///< Of actions and listeners.
  std::size_t deeds_left_ = 300;   ///< For those, so that every run ends.
  std::uint64_t last_offset_ = 0;  ///< Of the last token or match that it has seen.
  bool has_checkpoint_ = false;
  bool has_peeked_ = false;
  bool is_at_end_ = false;
};

}  // namespace lexgen::model
