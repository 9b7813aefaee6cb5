#include "tests/inspect/explorer_page.hpp"

#include <gtest/gtest.h>

#include <cstdio>
#include <fstream>
#include <stdexcept>
#include <utility>

namespace lexgen::testing {
namespace {

/// browser.py, which answers through a named pipe.
class Browser {
 public:
  Browser() {
    const std::string pipe = folder_.path() / "answers";
    const std::string driver = source_dir() / "tests/inspect/browser.py";
    const std::string command =
        "timeout 600 python3 " + shell_word(driver) + " >" + shell_word(pipe);
    if (folder_.run("mkfifo answers").status == 0) steps_ = popen(command.c_str(), "w");
    if (steps_ == nullptr) throw std::runtime_error("cannot start browser.py");
    answers_.open(pipe);
  }
  ~Browser() { pclose(steps_); }
  Browser(const Browser&) = delete;
  Browser& operator=(const Browser&) = delete;

  nlohmann::json ask(const nlohmann::json& step) {
    std::string line = step.dump() + '\n';
    const bool is_sent =
        answers_ && std::fputs(line.c_str(), steps_) >= 0 && std::fflush(steps_) == 0;
    if (!is_sent || !std::getline(answers_, line)) throw std::runtime_error("browser.py has ended");
    return nlohmann::json::parse(line);
  }

 private:
  Workspace folder_;
  std::FILE* steps_ = nullptr;
  std::ifstream answers_;
};

std::string script_string(const std::string& text) { return nlohmann::json(text).dump(); }

}  // namespace

Page::Page(std::string spec_name, std::string_view spec, const std::string& flags)
    : spec_name_(std::move(spec_name)) {
  workspace_.write(spec_name_, spec);
  open(flags);
}

Page::Page(const std::string& path) : spec_name_(source_dir() / path) { open(""); }

nlohmann::json Page::step(const std::vector<nlohmann::json>& words) {
  static Browser browser;
  const nlohmann::json answer = browser.ask(words);
  EXPECT_EQ(answer["errors"], nlohmann::json::array()) << nlohmann::json(words);
  return answer["value"];
}

void Page::generate(const std::string& flags) const {
  const RunResult result = workspace_.run("lexgen -w --dump --format=html " + flags + ' ' +
                                          shell_word(spec_name_) + " >page.html");
  EXPECT_EQ(result.status, 0) << result.err;
}

void Page::open(const std::string& flags) const {
  generate(flags);
  resize(1280, 800);
  step({"open", (workspace_.path() / "page.html").string()});
}

void Page::change_spec(std::string_view spec) const {
  workspace_.write(spec_name_, spec);
  generate("");
  reload();
}

RunResult Page::scan(const std::string& flags, std::string_view input) const {
  return workspace_.run("lexgen -w --scan - " + flags + ' ' + shell_word(spec_name_), input);
}

void Page::click_token(int index) const {
  click("#tokens .token[data-token='" + std::to_string(index) + "']");
}

void Page::replace_input(const std::string& text) const {
  click("#input");
  evaluate("document.activeElement.select()");
  type(text);
}

void Page::open_file(std::string_view bytes) const {
  workspace_.write("input.txt", bytes);
  step({"choose", (workspace_.path() / "input.txt").string()});
}

Texts Page::texts(const std::string& selector) const {
  return evaluate("[...document.querySelectorAll(" + script_string(selector) + R"js()]
      .filter((each) => each instanceof SVGElement || each.checkVisibility())
      .map((each) => each.textContent.trim()))js");
}

std::string Page::text(const std::string& selector) const {
  std::string joined;
  for (const std::string& each : texts(selector)) joined += (joined.empty() ? "" : "\n") + each;
  return joined;
}

bool Page::is_in_view(const std::string& selector) const {
  return evaluate(R"js(((element) => new Promise((answer) => {
      const isWhole = element.scrollWidth <= element.clientWidth;
      new IntersectionObserver(([{intersectionRatio}]) => answer(isWhole && intersectionRatio > 0.99))
          .observe(element);
    }))(document.querySelector()js" +
                  script_string(selector) + "))") == true;
}

}  // namespace lexgen::testing
