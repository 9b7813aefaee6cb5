// A generated lexer beside all the states that the manual allows it to be in.
//
// There is more than one only after a batch, which may have run the actions of skipped matches
// after its last token. Each later call is made on all of them, and those that answer otherwise
// drop out.
#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <list>
#include <memory>
#include <string>

#include "tests/model/driver/user.hpp"
#include "tests/model/generated/generated.hpp"
#include "tests/model/obvious/obvious_lexer.hpp"

namespace lexgen::model {

struct Model {
  Model(const Rules& rules, Library& library, const World& world, const Source& first)
      : lexer(rules, library, first), user(world, first) {
    user.use(lexer);
  }
  Model(const Model& other) : lexer(other.lexer), user(other.user) { user.use(lexer); }
  Model& operator=(const Model&) = delete;

  ObviousLexer lexer;
  User user;
};

/// Each call throws std::logic_error if no model is left.
class Pair {
 public:
  Pair(const Build& build, const Rules& rules, const World& world, const Source& first);

  GeneratedLexer& lexer() { return *lexer_; }
  User& user() { return user_; }
  const std::list<Model>& models() const { return models_; }
  /// About how many matches the models take for batches, all together. There may be thousands of
  /// models, and at the next batch each passes the matches at which the later ones stand.
  std::size_t effort() const { return effort_; }

  void both(const std::function<void(User&)>& calls);
  /// The models catch up with what the generated lexer's user has done.
  void follow(const std::function<void(Model&)>& calls);
  void follow_batch(std::size_t size);

  /// The last lines of the diary on which all agreed.
  std::string history() const;

 private:
  void compare();

  std::unique_ptr<GeneratedLexer> lexer_;
  User user_;
  Library library_;
  std::list<Model> models_;
  std::deque<Fact> history_;
  std::size_t effort_ = 0;
};

}  // namespace lexgen::model
