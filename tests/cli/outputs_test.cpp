// However a run ends, an output is whole or untouched, and no other file is left.
#include <gmock/gmock.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "lexgen/cli/files.hpp"
#include "lexgen/support/format.hpp"
#include "tests/cli/command_line.hpp"

namespace lexgen::testing {
namespace {

class Outputs : public CommandLine {
 protected:
  Outputs() { write("old.c", "old"); }

  void expect_refusal(const std::string& command, const std::string& message) const {
    const std::string before = new_files();
    const RunResult result = run(command);
    EXPECT_EQ(result.status, 1) << command;
    EXPECT_THAT(result.err, ::testing::HasSubstr(message)) << command;
    EXPECT_EQ(read("old.c"), "old") << command;
    EXPECT_EQ(new_files(), before) << command;
  }
};

TEST_F(Outputs, AFaultySpecLeavesTheOlderOutput) {
  expect_refusal("lexgen -o old.c faulty.l", "error");
}

TEST_F(Outputs, AWriteThatRunsOutOfRoomLeavesTheOlderOutput) {
  expect_refusal("ulimit -f 4; lexgen -o old.c classic.l", "cannot write 'old.c': File too large");
}

TEST_F(Outputs, AFullDeviceIsReportedForEveryKindOfOutput) {
  for (const std::string flags :
       {"-o /dev/full", "-t >/dev/full", "--dump >/dev/full", "--help >/dev/full",
        "--scan words.l >/dev/full", "-o old.c --header-file=/dev/full"}) {
    expect_refusal("lexgen classic.l " + flags, "No space left on device");
  }
}

TEST_F(Outputs, NeitherFileIsReplacedUnlessBothCanBe) {
  expect_refusal("lexgen -o old.c --header-file=nowhere/s.h classic.l",
                 "cannot write 'nowhere/s.h': No such file or directory");
  expect_refusal("lexgen -o old.c --header-file=. classic.l", "cannot write '.': Is a directory");
  expect_refusal("lexgen -o old.c --header-file=./old.c classic.l", "two outputs");
}

TEST_F(Outputs, ThoseInPlaceAreTakenBackIfALaterOneCannotBeRenamed) {
  const std::string flags = " --header-file=" + std::string(300, 'h') + " classic.l";
  for (const std::string folder_mode : {"-t", "+t"}) {
    ASSERT_EQ(run("touch -d @1000 old.c && chmod " + folder_mode + " .").status, 0);
    expect_refusal("lexgen -o old.c" + flags, "File name too long");
    expect_refusal("lexgen -o new.c" + flags, "File name too long");
    EXPECT_EQ(run("stat -c %Y old.c").out, "1000\n");
  }
  EXPECT_EQ(run("lexgen -o old.c --header-file=new.h classic.l && ls -A | grep -c lexgen-").out,
            "0\n");
}

TEST_F(Outputs, WithoutLineDirectivesTheyAreTheSameInEveryFolder) {
  for (const std::string spec : {"classic.l", "words.l"}) {
    for (const std::string folder : {"one", "two/deeper"}) {
      const std::string command = fmt::format(
          "mkdir -p {0}/src {0}/h && cp {1} {0} && d=$PWD/{0} && lexgen --noline "
          "-o {0}/src/s.cpp --header-file=$d/h/s.h $d/{1}",
          folder, spec);
      ASSERT_EQ(run(command).status, 0);
    }
    EXPECT_EQ(run("diff -r one two/deeper").out, "") << spec;
  }
}

TEST_F(Outputs, AFolderOrFileWithoutPermissionIsLeftAlone) {
  const std::string as_user = geteuid() == 0 ? "setpriv --bounding-set=-dac_override " : "";
  ASSERT_EQ(run("mkdir -m 555 locked && chmod 444 old.c").status, 0);
  if (run(as_user + "sh -c '! test -w locked'").status != 0) {
    GTEST_SKIP() << "this user may write anywhere";
  }
  expect_refusal(as_user + "lexgen -o locked/s.c classic.l", "Permission denied");
  expect_refusal(as_user + "lexgen -o old.c classic.l", "Permission denied");
}

TEST_F(Outputs, AClosedPipeEndsTheRunAndLeavesTheOlderHeader) {
  // Descriptor 4 is the end of a pipe that nobody reads any more.
  const std::string command =
      "mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; rm pipe; lexgen -t --header-file=old.c classic.l >&4";
  expect_refusal("trap '' PIPE; " + command, "cannot write standard output: Broken pipe");
  EXPECT_NE(run(command).status, 0);
  EXPECT_EQ(read("old.c"), "old");
  EXPECT_EQ(new_files(), "old.c");
}

TEST_F(Outputs, ARunThatWaitsForAReaderCanBeInterrupted) {
  EXPECT_EQ(
      run("mkfifo pipe; timeout -k 9 0.3 lexgen -o old.c --header-file=pipe classic.l").status,
      124);
  EXPECT_EQ(read("old.c"), "old");
  EXPECT_EQ(new_files(), "old.c pipe");
}

TEST_F(Outputs, AnInterruptInTheMiddleOfWritingLeavesWholeFilesOnly) {
  const std::string text(1 << 20, 'x');
  const std::array<cli::OutputFile, 1> outputs = {{{path() / "old.c", text}}};
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGINT, SIGTERM, SIGHUP}) {
    write("old.c", "old");
    const pid_t child = fork();
    ASSERT_GE(child, 0);
    if (child == 0) {
      std::signal(signal, SIG_DFL);
      for (;;) cli::write_files(outputs, {});
    }
    while (read("old.c") == "old") usleep(1000);
    kill(child, signal);
    int status = 0;
    waitpid(child, &status, 0);
    EXPECT_EQ(WTERMSIG(status), signal);
    EXPECT_TRUE(read("old.c") == text);
    EXPECT_EQ(new_files(), "old.c");
  }
}

TEST_F(Outputs, TheSpecIsNeverOverwrittenUnderAnyName) {
  const std::string spec = read("classic.l");
  ASSERT_EQ(run("ln -s classic.l soft && ln classic.l hard && cp words.l words.hpp").status, 0);
  for (const std::string arguments :
       {"-o classic.l classic.l", "-o ./soft classic.l", "-o hard classic.l", "-o classic.l soft",
        "-o old.c --header-file=classic.l classic.l", "-o classic.l <classic.l",
        "-t classic.l >>classic.l", "words.hpp"}) {
    expect_refusal("lexgen " + arguments, "is the spec itself");
    EXPECT_EQ(read("classic.l"), spec);
  }
}

TEST_F(Outputs, DevicesAndPipesAreWrittenInPlace) {
  const RunResult result =
      run("lexgen -o /dev/null --header-file=/dev/null classic.l && test -c /dev/null &&"
          "mkfifo pipe && { lexgen -o pipe classic.l & grep -c 'return 1;' pipe; wait; } && test "
          "-p pipe");
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_NE(result.out, "0\n");
  EXPECT_EQ(new_files(), "old.c pipe");
}

TEST_F(Outputs, ADescriptorIsWrittenWhereItStands) {
  for (const std::string name : {"/dev/fd/3", "/proc/self/fd/3", "link", "/dev/stderr 2>&3"}) {
    const RunResult result =
        run("ln -sf /dev/fd/3 link; { echo first >&3; lexgen classic.l -o " + name +
            "; echo last >&3; } 3>log; sed -n '1p;$p' log; grep -l yylex log");
    EXPECT_EQ(result.out, "first\nlast\nlog\n") << name << result.err;
  }
  expect_refusal("lexgen -o /dev/fd/9 classic.l", "cannot write '/dev/fd/9': Bad file descriptor");
  expect_refusal("lexgen -o /dev/fd/3 classic.l 3<old.c", "Bad file descriptor");
  expect_refusal("lexgen -o /dev/fd/3 classic.l 3>>classic.l", "is the spec itself");
}

TEST_F(Outputs, StrictOutputsRefusesAnOptionThatOverridesAFlag) {
  for (const std::string option : {"outfile=\"x.c\"", "header-file=\"x.h\"", "stdout"}) {
    write("option.l", "\n%option " + option + "\n%%\na ;\n");
    expect_refusal("lexgen --strict-outputs -o old.c --header-file=old.h option.l",
                   "option.l:2:9: error: %option " + option.substr(0, option.find('=')) +
                       " would override the output");
  }
}

TEST_F(Outputs, ASymbolicLinkStaysAndItsTargetIsWritten) {
  const RunResult result =
      run("mkdir links && ln -s ../old.c links/one && ln -s one links/two && ln -s ../new.c "
          "links/dangling &&"
          "lexgen -o links/two classic.l && lexgen -o links/dangling classic.l &&"
          "test -L links/one -a -L links/two -a -L links/dangling && grep -l yylex old.c new.c");
  EXPECT_EQ(result.out, "old.c\nnew.c\n") << result.err;
}

TEST_F(Outputs, ACircleOfLinksIsAnError) {
  ASSERT_EQ(run("ln -s circle circle").status, 0);
  expect_refusal("lexgen -o circle classic.l", "symbolic links");
}

TEST_F(Outputs, AnOlderFileKeepsItsModeAndANewOneFollowsTheUmask) {
  EXPECT_EQ(run("chmod 604 old.c; umask 027; lexgen -o old.c --header-file=new.h classic.l &&"
                "stat -c %a old.c new.h")
                .out,
            "604\n640\n");
}

TEST_F(Outputs, TheSameInputGivesTheSameBytes) {
  EXPECT_EQ(run("lexgen words.l && mv words.hpp first && LC_ALL=C.UTF-8 TZ=UTC+9 lexgen words.l &&"
                "cmp first words.hpp")
                .status,
            0);
}

}  // namespace
}  // namespace lexgen::testing
