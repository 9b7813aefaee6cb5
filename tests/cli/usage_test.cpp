// Flags, exit statuses, names of outputs, and what a terminal shows.
#include <gmock/gmock.h>

#include "lexgen/cli/flags.hpp"
#include "tests/cli/command_line.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

TEST_F(CommandLine, WrongUsageHasStatusTwoSaysWhyAndWritesNothing) {
  const std::pair<const char*, const char*> cases[] = {
      {"--frobnicate words.l", "unknown flag --frobnicate"},
      {"--engien=table words.l", "unknown flag --engien; did you mean '--engine'?"},
      {"--dump min,stats words.l", "stages follow an '=': --dump=min,stats"},
      {"--scan words.l --scan classic.l words.l", "take one file in a run"},
      {"words.l ./words.l", "'./words.l' has a %lexer line of its own"},
      {"-Z words.l", "unknown flag -Z"},
      {"--max-st=1 words.l", "--max-st could be any of --max-states --max-steps"},
      {"words.l -o", "-o needs a value"},
      {"words.l --scan", "--scan needs a value"},
      {"--check=yes words.l", "--check takes no value"},
      {"--engine=turbo words.l", "'turbo' is not one of auto, table, direct, lanes"},
      {"--keywords=hash words.l", "'hash' is not one of"},
      {"--format=yaml words.l", "yaml"},
      {"--dump=everything words.l", "everything"},
      {"-Wnonsense words.l", "nonsense"},
      {"--max-states=0 words.l", "--max-states takes a whole number from 1"},
      {"--max-states=-1 words.l", "not '-1'"},
      {"--max-states=1x words.l", "not '1x'"},
      {"--max-states=M words.l", "not 'M'"},
      {"--max-states=4G words.l", "not '4G'"},
      {"--max-memory=99999999999999999999 words.l", "--max-memory takes"},
      {"--check --dump words.l", "give only one of"},
      {"--start=INITIAL words.l", "--start goes with"},
      {"--rule=1 --scan words.l words.l", "--rule goes with --dump"},
      {"--format=dot words.l", "go with --dump"},
      {"--start=NOWHERE --scan words.l words.l", "NOWHERE"},
      {"--scan - <words.l", "cannot both come from standard input"},
      {"-S skeleton words.l", "out of lexgen's scope"},
      {"", "no spec was named"},
  };
  for (const auto& [arguments, message] : cases) {
    const RunResult result = run(std::string("lexgen ") + arguments);
    EXPECT_EQ(result.status, 2) << arguments;
    EXPECT_THAT(result.err, StartsWith("lexgen: error: ")) << arguments;
    EXPECT_THAT(result.err, HasSubstr(message)) << arguments;
    EXPECT_EQ(result.out, "") << arguments;
  }
  EXPECT_EQ(new_files(), "");
}

TEST_F(CommandLine, AFaultInTheSpecOrInputHasStatusOne) {
  const std::pair<const char*, const char*> cases[] = {
      {"lexgen faulty.l", "faulty.l:2:1: error: "},
      {"lexgen --check --format=json faulty.l", "\"severity\":\"error\""},
      {"lexgen <faulty.l", "<stdin>:2:1: error: "},
      {"lexgen missing.l", "cannot read 'missing.l': No such file or directory"},
      {"lexgen .", "cannot read '.': Is a directory"},
      {"lexgen --scan missing words.l", "cannot read 'missing'"},
      {"lexgen --compare faulty.l words.l", "faulty.l:2:1: error: "},
      {"lexgen -Wall -Werror words.l", "error: "},
      {"lexgen --max-spec-bytes=1K /dev/zero", "--max-spec-bytes"},
  };
  for (const auto& [command, message] : cases) {
    const RunResult result = run(command);
    EXPECT_EQ(result.status, 1) << command;
    EXPECT_THAT(result.err, HasSubstr(message)) << command;
  }
  EXPECT_EQ(run("lexgen --scan - words.l", "a?").status, 1);
  EXPECT_EQ(new_files(), "");
}

TEST_F(CommandLine, LookingInsideSucceedsAndWritesNoScanner) {
  for (const std::string flags : {"--check", "--dump", "--dump=min --rule 1 --start INITIAL",
                                  "--scan -", "--compare words.l"}) {
    const RunResult result = run("lexgen -o out.hpp " + flags + " words.l", "a b");
    EXPECT_EQ(result.status, 0) << flags << result.err;
    EXPECT_EQ(result.out.empty(), flags == "--check") << flags;
  }
  EXPECT_EQ(new_files(), "");
}

TEST_F(CommandLine, EachLimitHasAFlagThatLowersAndRaisesIt) {
  write("large.l", "%%\n((a|b))*a(a|b){12} ;\n");
  for (const std::string name : {"spec-bytes", "nesting", "repeat", "expansion", "nfa-states",
                                 "states", "steps", "memory"}) {
    const RunResult refused = run("lexgen --check --max-" + name + " 1 large.l");
    EXPECT_EQ(refused.status, 1) << name;
    EXPECT_THAT(refused.err, StartsWith(name == "spec-bytes" ? "large.l:1:" : "large.l:2:"));
    EXPECT_THAT(refused.err, HasSubstr("--max-" + name));
    EXPECT_EQ(run("lexgen --check --max-" + name + "=100M large.l").status, 0) << name;
  }
}

TEST_F(CommandLine, OutputsAreNamedAsFlexNamesThemOrAfterANativeSpec) {
  write("deep/er.v2.lex", read("words.l"));
  write("named.l", "%option outfile=\"by-spec.c\"\n%%\n");
  write("native.l", "%option outfile=\"by-spec.hpp\"\n" + read("words.l"));
  const std::pair<const char*, const char*> cases[] = {
      {"lexgen ../classic.l", "lex.yy.c"},
      {"lexgen <../classic.l", "lex.yy.c"},
      {"lexgen -Pzz ../classic.l", "lex.zz.c"},
      {"lexgen -+ ../classic.l", "lex.yy.cc"},
      {"flex++ ../classic.l", "lex.yy.cc"},
      {"lexgen -8iLos.c --header=s.h ../classic.l", "s.c s.h"},
      {"lexgen --header-file s.h ../classic.l", "lex.yy.c s.h"},
      {"lexgen --header-file ../classic.l", "lex.yy.c"},
      {"lexgen --header-file -Pzz ../classic.l --header-file", "lex.zz.c"},
      {"lexgen --back --sta --pre=zz --preproc=1 ../classic.l", "lex.backup lex.zz.c"},
      {"lexgen ../classic.l --outf s.c", "s.c"},
      {"lexgen -o by-flag.c ../named.l", "by-spec.c"},
      {"lexgen ../words.l", "words.hpp"},
      {"lexgen ../deep/er.v2.lex", "er.v2.hpp"},
      {"lexgen - <../words.l", "lexer.hpp"},
      {"lexgen --header-file=w.hpp ../words.l", "w.hpp words.cpp"},
      {"lexgen ../native.l", "by-spec.hpp"},
      {"lexgen -o by-flag.hpp ../native.l", "by-flag.hpp"},
      {"lexgen -t -o unused.c ../classic.l >/dev/null", ""},
  };
  for (const auto& [command, names] : cases) {
    const RunResult result = run(kFlexNames + "rm -rf empty && mkdir empty && cd empty && " +
                                 command + " && echo $(ls -A)");
    EXPECT_EQ(result.out + result.err, std::string(names) + "\n") << command;
  }
}

TEST_F(CommandLine, StandardOutputGetsTheScannerAndNothingElse) {
  ASSERT_EQ(run("lexgen -L -o s.c classic.l").status, 0);
  for (const std::string flags : {"-t", "-tv", "-o -", "-o /dev/stdout"}) {
    EXPECT_TRUE(run("lexgen -L " + flags + " classic.l").out == read("s.c")) << flags;
  }
  EXPECT_THAT(run("lexgen -tv classic.l").err, HasSubstr("states"));
}

TEST_F(CommandLine, SeveralFilesAreOneSpecAndKeepTheirOwnLines) {
  write("head.l", "digit [0-9]\n%%");
  write("good.l", "{digit} first();\n");
  write("bad.l", "\n{digits} second();\n");
  EXPECT_THAT(run("lexgen -t head.l good.l").out, HasSubstr("#line 1 \"good.l\""));
  EXPECT_THAT(run("lexgen head.l good.l bad.l").err, StartsWith("bad.l:2:1: error: "));
}

TEST_F(CommandLine, PathsWithSpacesOrOtherScriptsGiveTheSameScanner) {
  write("мои спеки/-字 句.l", read("words.l"));
  const RunResult result =
      run("lexgen -L words.l && lexgen -L 'мои спеки/-字 句.l' && cd 'мои спеки' &&"
          "lexgen -L -o 'a \"b\".hpp' -- '-字 句.l'");
  ASSERT_EQ(result.status, 0) << result.err;
  // The first line says which spec the file came from.
  const auto code = [&](const char* name) { return read(name).substr(read(name).find('\n')); };
  EXPECT_TRUE(code("-字 句.hpp") == code("words.hpp"));
  EXPECT_TRUE(code("мои спеки/a \"b\".hpp") == code("words.hpp"));
}

TEST_F(CommandLine, TheVersionIsFlexsOnlyUnderFlexsNames) {
  EXPECT_EQ(run("lexgen --version").out, "lexgen " LEXGEN_VERSION "\n");
  for (const std::string name : {"flex", "lex", "flex++"}) {
    const std::string line = run(kFlexNames + name + " -V").out;
    EXPECT_TRUE(line.starts_with(name + " 2.6.4 (lexgen ")) << line;
    EXPECT_EQ(line.rfind('.'), name.size() + 4) << "builds must find one dotted number in " << line;
  }
}

TEST_F(CommandLine, HelpFitsTheScreenAndItsExampleWorks) {
  const RunResult help = run("lexgen --help");
  EXPECT_EQ(help.status, 0);
  EXPECT_EQ(run("lexgen '-?'").out, help.out);
  EXPECT_EQ(run("lexgen -h | grep '.\\{101\\}'").out, "");
  const RunResult example =
      run("lexgen -h | sed -n '/^  %lexer/,/skip/s/^  //p' >words.l &&"
          "lexgen -h | sed -n 's/^  \\$ \\(.*lexgen\\)/\\1/p' | sh -e");
  EXPECT_EQ(example.status, 0) << example.err;
  EXPECT_THAT(example.out, HasSubstr("Number"));
  EXPECT_EQ(new_files(), "words.hpp");
}

TEST_F(CommandLine, TheManPageTheManualAndBothCompletionsKnowEveryFlagOfTheHelp) {
  const std::string packaging = shell_word((source_dir() / "packaging").string());
  const RunResult bash =
      run("bash -c '. \"$0\"; COMP_WORDS=(lexgen --); COMP_CWORD=1;"
          "_lexgen lexgen; echo \"${COMPREPLY[@]} \"' " +
          packaging + "/lexgen.bash");
  RunResult zsh =
      run("zsh -fc '_call_program() { shift; $@ }; _arguments() { print -rl -- $@ };"
          "words=(lexgen); . $0' " +
          packaging + "/lexgen.zsh");
  EXPECT_THAT(zsh.out, HasSubstr("\n--c\\+\\+["));
  std::erase(zsh.out, '\\');
  std::string man_page = read_file(binary_dir() / "packaging/lexgen.1");
  std::erase(man_page, '\\');
  const std::string manual =
      read_file(source_dir() / "docs/command-line.md") + read_file(source_dir() / "docs/limits.md");
  for (const cli::Flag& flag : cli::all_flags()) {
    if (flag.help.empty() || flag.name.empty()) continue;
    for (const std::string& text : {bash.out, zsh.out, man_page, manual}) {
      EXPECT_NE(text.find("--" + flag.name), std::string::npos)
          << flag.name << " is not in " << text.substr(0, 40);
    }
  }
  EXPECT_THAT(zsh.out, HasSubstr(":choice:(auto table direct lanes)\n"));
  EXPECT_THAT(zsh.out, HasSubstr("compadd - ast classes nfa dfa min grammar tables stats\n"));
}

TEST_F(CommandLine, BashCompletesChoicesStagesAndWarnings) {
  const std::pair<const char*, const char*> cases[] = {
      {"--engine = t", "table"},
      {"--dump =", "ast classes nfa dfa min grammar tables stats"},
      {"--dump = min,gr", "min,grammar"},
      {"--dump gr", ""},
      {"-Wback", "-Wback-up"},
      {"-Wno-back", "-Wno-back-up"},
  };
  for (const auto& [words, completions] : cases) {
    const RunResult result =
        run("bash -c '. \"$0\"; COMP_WORDS=(lexgen \"$@\"); COMP_CWORD=$#; _lexgen lexgen;"
            "echo \"${COMPREPLY[@]}\"' " +
            shell_word((source_dir() / "packaging/lexgen.bash").string()) + ' ' + words);
    EXPECT_EQ(result.out, std::string(completions) + "\n") << words;
  }
}

std::string on_terminal(const std::string& command) {
  return "TERM=xterm NO_COLOR= script -qec " + shell_word(command) + " /dev/null";
}

TEST_F(CommandLine, ColourIsForTerminalsThatWantIt) {
  EXPECT_THAT(run(on_terminal("lexgen faulty.l")).out, HasSubstr("\033["));
  for (const std::string& command :
       {on_terminal("NO_COLOR=1 lexgen faulty.l"), on_terminal("TERM=dumb lexgen faulty.l"),
        std::string("lexgen faulty.l 2>&1")}) {
    EXPECT_THAT(run(command).out, StartsWith("faulty.l:2:1: error: ")) << command;
  }
}

TEST_F(CommandLine, ALongRunShowsProgressOnATerminalOnlyAndErasesIt) {
  write("large.l", "%%\n(a|b)*a(a|b){14} ;\n");
  // The filler outlasts the pipe's buffer, so the pause begins only once lexgen runs.
  const std::string slow = "{ yes '' | head -n 99999; sleep 0.6; cat large.l; } | lexgen --check";
  const std::string shown = run(on_terminal(slow)).out;
  EXPECT_THAT(shown, HasSubstr(" states"));
  EXPECT_THAT(shown, ::testing::EndsWith("\r\033[K"));
  EXPECT_THAT(run(slow).err, Not(HasSubstr("states")));
}

TEST_F(CommandLine, ABareCommandOnATerminalDoesNotWait) {
  const RunResult result = run(on_terminal("lexgen"));
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.out, HasSubstr("no spec was named\r\n"));
}

TEST_F(CommandLine, APrefixOfFlexsFlagsIsNotMadeAmbiguousByOthers) {
  EXPECT_EQ(run("lexgen --in --i --de --check classic.l").err, "");
}

}  // namespace
}  // namespace lexgen::testing
