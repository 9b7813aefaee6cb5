// A spec's explorer page in headless Chromium. All tests share one browser, which is slow to start,
// so only the newest Page can be used.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {

using Texts = std::vector<std::string>;

/// An exception in the page fails the test. browser.py describes the steps.
class Page {
 public:
  Page(std::string spec_name, std::string_view spec, const std::string& flags = "");
  /// For a spec in the source tree.
  explicit Page(const std::string& path);

  /// Generates the page anew, and reloads it.
  void change_spec(std::string_view spec) const;
  /// What `lexgen --scan` makes of an input.
  RunResult scan(const std::string& flags, std::string_view input) const;

  void reload() const { step({"reload"}); }
  void resize(int width, int height) const { step({"size", width, height}); }
  void type(const std::string& text) const { step({"type", text}); }
  void press(const std::string& keys) const { step({"press", keys}); }
  void click(const std::string& selector) const { step({"click", selector}); }
  /// Skipped matches count too.
  void click_token(int index) const;
  void replace_input(const std::string& text) const;
  void open_file(std::string_view bytes) const;

  nlohmann::json evaluate(const std::string& script) const { return step({"evaluate", script}); }
  /// Of the elements that fit a selector, and that are not hidden.
  Texts texts(const std::string& selector) const;
  /// The same, joined by line breaks.
  std::string text(const std::string& selector) const;
  /// Whether all of an element lies in the window, and no pane cuts it off.
  bool is_in_view(const std::string& selector) const;

 private:
  void generate(const std::string& flags) const;
  void open(const std::string& flags) const;
  static nlohmann::json step(const std::vector<nlohmann::json>& words);

  Workspace workspace_;
  std::string spec_name_;
};

}  // namespace lexgen::testing
