// A generated lexer, with the calls in which it is free and which the model therefore follows.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "tests/model/lexer.hpp"

namespace lexgen::model {

class GeneratedLexer : public Lexer {
 public:
  /// A range-for, for as long as the body returns true.
  virtual void iterate(const std::function<bool(const Token&)>& body) = 0;
  /// These two give the size of the batch.
  virtual std::size_t next_batch() = 0;
  virtual void for_each_batch(unsigned threads, const std::function<void(std::size_t)>& use) = 0;

  /// Moves the lexer and the shared symbol table elsewhere.
  virtual void move(bool by_assignment) = 0;
  /// Frees all that the caller lent it before the last reset().
  virtual void free_old_inputs() = 0;
  /// Checks the promises that are about memory and not about tokens.
  virtual void audit() = 0;
  /// Destroys the lexer, and uses the last one that was moved from.
  virtual void close() = 0;
};

struct Build {
  std::string name;
  std::string spec;  ///< The path.
  bool is_unicode = false;
  std::unique_ptr<GeneratedLexer> (*make)(const Source& source) = nullptr;
};

/// Each copy of adapter.cpp adds itself.
inline std::vector<Build>& builds() {
  static std::vector<Build> all;
  return all;
}

}  // namespace lexgen::model
