#include "tests/model/driver/run.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include "tests/fuzz/target.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"
#include "tests/model/driver/pair.hpp"

namespace lexgen::model {
namespace {

/// The manual's table of lifetimes.
Life life_of(const Token& token, const Clock& then, const Model& model) {
  const Clock& now = model.user.clock();
  const Input& input = model.lexer.input_of(token);
  const bool is_latest = then.takes == now.takes && then.resets == now.resets;
  const bool is_current = !model.lexer.is_from_before_reset(token);
  const bool lasts = is_current ? input.source.is_in_memory()
                                : input.source.medium == Medium::View && input.is_as_lent();
  return {.has_text = lasts || is_latest,
          .has_place = lasts || is_latest || (is_current && now.tokens - then.tokens < 2),
          .has_value = then.releases == now.releases,
          .has_whole_line = lasts,
          .has_name = is_current || then.releases == now.releases};
}

/// Once its input is left, nothing tells an empty token after a CR that an LF follows.
bool is_empty_inside_crlf(const Token& token, const Model& model) {
  const TokenParts parts = model.lexer.parts(token);
  return parts.text.empty() && parts.offset != 0 &&
         model.lexer.input_of(token).text().substr(parts.offset - 1).starts_with("\r\n");
}

constexpr std::size_t kMostEffort = 250'000;

/// What the caller does.
class Caller {
 public:
  Caller(const World& world, Pair& pair, std::size_t most_tokens)
      : world_(world), pair_(pair), most_tokens_(most_tokens) {}

  bool is_tired() {
    return pair_.user().clock().tokens > most_tokens_ || pair_.effort() > kMostEffort;
  }

  void move(Random& random) {
    if (pair_.user().is_at_end() && random.one_in(2)) go_on(random);
    const Move move = pick(random, world_.moves);
    pair_.both([&](User& user) { user.note("move", {static_cast<std::uint64_t>(move)}); });
    switch (move) {
      case Move::Next:
        take_tokens(random);
        break;
      case Move::Peek:
        pair_.both(&User::peek);
        break;
      case Move::PeekFar:
        peek_far(random);
        break;
      case Move::Iterate:
        iterate(random);
        break;
      case Move::Batch:
        take_batches(random);
        break;
      case Move::AllBatches:
        take_all_batches(random);
        break;
      case Move::LookBack:
        look_back(random);
        break;
      case Move::Relocate:
        relocate(random);
        break;
      case Move::Deed:
        perform(pick(random, world_.deeds_of_caller), random);
        break;
    }
    look_around(random);
  }

  void perform(Deed deed, Random& random) {
    if (deed == Deed::Throw) return;
    if (is_inside_token() && deed == Deed::Resume) return;  // A ScanState holds no piece.
    const std::size_t resets = pair_.user().clock().resets;
    with_equal_choices(random, [&](User& user, Random& own) { user.perform(deed, own); });
    if (pair_.user().clock().resets != resets) pair_.lexer().free_old_inputs();
  }

 private:
  template <class Calls>
  void with_equal_choices(Random& random, Calls calls) {
    const std::size_t seed = random.below(SIZE_MAX);
    pair_.both([&](User& user) {
      Random own(seed);
      calls(user, own);
    });
  }

  bool is_inside_token() const {
    return std::ranges::any_of(pair_.models(), &ObviousLexer::is_inside_token, &Model::lexer);
  }

  void look_around(Random& random) {
    with_equal_choices(random, [](User& user, Random& own) { user.look_around(own); });
    if (!is_inside_token()) pair_.lexer().audit();
  }

  void go_on(Random& random) {
    perform(pair_.lexer().needs_input() ? Deed::Feed : Deed::Reset, random);
  }

  /// What the body of a loop over tokens or batches may do.
  void meddle(Random& random, std::size_t rarity) {
    while (random.one_in(rarity + 1)) {
      const Move move = pick(random, world_.moves);
      if (move == Move::Deed) perform(pick(random, world_.deeds_of_caller), random);
      if (move == Move::Peek) pair_.both(&User::peek);
      if (move == Move::PeekFar) peek_far(random);
      look_back(random);
      look_around(random);
    }
  }

  /// Returns whether there may be more tokens.
  bool keeps_going(Random& random) {
    if (!pair_.user().is_at_end()) return !is_tired();
    if (!pair_.lexer().needs_input()) return false;
    perform(Deed::Feed, random);
    return true;
  }

  std::size_t stretch(Random& random) const {
    return any_size(random, std::bit_width(world_.texts[0].size() / 8));
  }

  void peek_far(Random& random) {
    const std::size_t places = random.one_in(32) ? any_size(random, 8) : random.below(4);
    pair_.both([&](User& user) { user.peek_at(places); });
  }

  void take_tokens(Random& random) {
    for (std::size_t count = stretch(random); count != 0; --count) {
      pair_.both(&User::next);
      meddle(random, 8 * world_.calm);
      if (!keeps_going(random)) break;
    }
  }

  /// Where a call has ended without a token, the model must meet the end or the same exception.
  void follow_to_end() {
    pair_.follow([](Model& model) {
      model.user.let_go();
      const Token token = model.lexer.next();
      model.lexer.parts(token).kind == kEnd ? model.user.receive_end() : model.user.receive(token);
    });
  }

  void iterate(Random& random) {
    std::size_t count = stretch(random);
    pair_.user().attempt([&](User& user) {
      user.let_go();
      pair_.lexer().iterate([&](const Token& token) {
        user.receive(token);
        pair_.follow([](Model& model) { model.user.next(); });
        meddle(random, 8 * world_.calm);
        if (--count != 0) user.let_go();
        return count != 0;
      });
      if (count != 0) user.receive_end();
    });
    if (count != 0) follow_to_end();
  }

  void take_batches(Random& random) {
    for (std::size_t count = any_size(random, 4); count != 0; --count) {
      std::size_t size = 0;
      pair_.user().attempt([&](User& user) {
        user.let_go();
        size = pair_.lexer().next_batch();
        if (size == 0) user.receive_end();
      });
      size == 0 ? follow_to_end() : pair_.follow_batch(size);
      meddle(random, world_.calm);
      if (!keeps_going(random)) break;
    }
  }

  void take_all_batches(Random& random) {
    struct Enough {};
    const bool throws = std::ranges::count(world_.deeds_of_caller, Deed::Throw) != 0;
    const auto threads = static_cast<unsigned>(1 + random.below(4));
    bool has_had_enough = false;
    try {
      pair_.user().attempt([&](User& user) {
        user.let_go();
        pair_.lexer().for_each_batch(threads, [&](std::size_t size) {
          testing::require(size != 0 && !has_had_enough,
                           "a consumer is called only when it should be");
          pair_.follow_batch(size);
          meddle(random, world_.calm);
          has_had_enough = is_tired() || (throws && random.one_in(4 * world_.calm));
          if (has_had_enough) throw Enough();
          user.let_go();
        });
        user.receive_end();
      });
      testing::require(!has_had_enough, "a consumer's exception reaches the caller");
      follow_to_end();
    } catch (const Enough&) {
      pair_.both(&User::let_go);
    }
  }

  /// What every model promises of a token.
  template <class TokenOf>
  Life promised(const Clock& then, TokenOf token_of) {
    Life all = {.has_whole_line = true};
    for (const Model& model : pair_.models()) {
      const Life own = life_of(token_of(model), then, model);
      all = {all.has_text && own.has_text, all.has_place && own.has_place, own.has_value,
             all.has_whole_line && own.has_whole_line, all.has_name && own.has_name};
    }
    return all;
  }

  void look_back(Random& random) {
    const User& user = pair_.user();
    for (std::size_t count = std::min<std::size_t>(user.kept().size(), 3); count != 0; --count) {
      const std::size_t index =
          count == 1 ? user.kept().size() - 1 : random.below(user.kept().size());
      const auto token_of = [&](const Model& model) { return model.user.kept()[index].token; };
      Life life = promised(user.kept()[index].got_at, token_of);
      // An older place in a stream is either right or 0:0.
      if (!life.has_place && std::ranges::none_of(pair_.models(), [&](const Model& model) {
            return model.lexer.is_from_before_reset(token_of(model));
          })) {
        life.has_place = pair_.lexer().location(user.kept()[index].token).line != 0;
      }
      const Model& first = pair_.models().front();
      life.has_place &= !is_empty_inside_crlf(token_of(first), first);
      pair_.both([&](User& each) { each.look_at(each.kept()[index].token, life); });
    }
    const Input& input = pair_.models().front().lexer.current_input();
    if (pair_.models().size() == 1 && input.source.is_in_memory()) {
      const std::size_t offset = random.below(input.text().size() + 1);
      pair_.both([&](User& each) { each.look_at_offset(offset); });
    }
    if (user.batch_size() == 0 || user.batch_got_at().resets != user.clock().resets) return;
    const std::size_t index = random.below(user.batch_size());
    const Life life = promised(user.batch_got_at(),
                               [&](const Model& model) { return model.lexer.in_batch(index); });
    pair_.both([&](User& each) { each.look_into_batch(index, life); });
  }

  void relocate(Random& random) {
    pair_.both(&User::forget_batch);
    pair_.lexer().move(random.one_in(2));
  }

  const World& world_;
  Pair& pair_;
  std::size_t most_tokens_;
};

}  // namespace

const Rules& rules_of(const Build& build) {
  constexpr std::string_view kInclude = "%include \"program.l\"";
  static std::map<std::string, Rules> known;
  if (!known.contains(build.name)) {
    Options options;
    options.unicode = build.is_unicode;
    std::string text = testing::read_file(build.spec);
    text.replace(text.find(kInclude), kInclude.size(), "%lexer Lexer");
    known.emplace(build.name, testing::spec_from(text, options));
  }
  return known.at(build.name);
}

std::size_t run(const Build& build, const Scenario& scenario) {
  const Rules& rules = rules_of(build);
  const World world(rules.spec(), scenario.seed, scenario.length, scenario.extra);
  Random first(scenario.seed + 1);
  Pair pair(build, rules, world, world.source(first, Deed::Reset));
  Caller caller(world, pair, 300 + scenario.length / 3);
  try {
    for (const Deed deed : {Deed::Tune, Deed::Listen, Deed::Deliver}) {
      if (first.one_in(2)) caller.perform(deed, first);
    }
    for (std::size_t i = 0; i < scenario.moves.size() && !caller.is_tired(); ++i) {
      Random random(scenario.seed ^ (i << 8 | static_cast<unsigned char>(scenario.moves[i])) << 16);
      caller.move(random);
    }
    pair.lexer().close();
  } catch (const std::logic_error& difference) {
    throw std::logic_error(build.name + ", after\n" + pair.history() + difference.what());
  }
  return pair.user().clock().tokens;
}

}  // namespace lexgen::model
