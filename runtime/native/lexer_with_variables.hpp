// What the interface has besides if the spec has a `%variable`. The variables are part of where the
// lexer stands, so each call that saves, restores or resets that takes them along.
#pragma once

#include <utility>

namespace lexgen::runtime {

/// `Variables` is a struct of them all, with their first values and with yy_is_like().
template <class Base, class Variables>
class LexerWithVariables : public Base, public Variables {
 public:
  using Base::Base;
  using yy_Resettable = LexerWithVariables;

  class ScanState {
   public:
    friend bool operator==(const ScanState& a, const ScanState& b) {
      return a.yy_rest == b.yy_rest && a.yy_variables.yy_is_like(b.yy_variables);
    }
    friend bool operator!=(const ScanState& a, const ScanState& b) { return !(a == b); }

   private:
    friend LexerWithVariables;

    typename Base::ScanState yy_rest;
    Variables yy_variables;
  };

  class Checkpoint {
    friend LexerWithVariables;

    typename Base::Checkpoint yy_rest;
    Variables yy_variables;
  };

  LexerWithVariables() = default;
  LexerWithVariables(LexerWithVariables&& other) noexcept
      : Base(std::move(static_cast<Base&>(other))), Variables(std::exchange(other.yy_own(), {})) {}
  LexerWithVariables& operator=(LexerWithVariables&& other) noexcept {
    Base::operator=(std::move(static_cast<Base&>(other)));
    yy_own() = std::exchange(other.yy_own(), {});
    return *this;
  }
  ~LexerWithVariables() = default;

  template <class Source>
  void reset(Source&& source) {
    Base::reset(std::forward<Source>(source));
    yy_own() = {};
  }
  void reset() {
    Base::reset();
    yy_own() = {};
  }
  template <class Source>
  void reset(Source&& source, const ScanState& state) {
    Base::reset(std::forward<Source>(source), state.yy_rest);
    yy_own() = state.yy_variables;
  }

  ScanState scan_state() const {
    ScanState state;
    state.yy_rest = Base::scan_state();
    state.yy_variables = static_cast<const Variables&>(*this);
    return state;
  }

  Checkpoint save() const {
    Checkpoint point;
    point.yy_rest = Base::save();
    point.yy_variables = static_cast<const Variables&>(*this);
    return point;
  }
  bool restore(const Checkpoint& point) {
    if (!Base::restore(point.yy_rest)) return false;
    yy_own() = point.yy_variables;
    return true;
  }

 private:
  Variables& yy_own() { return *this; }
};

}  // namespace lexgen::runtime
