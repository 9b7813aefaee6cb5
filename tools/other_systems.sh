#!/usr/bin/env bash
# usage: tools/other_systems.sh [libc++] [windows]
#
# Builds the generator without ICU, with clang and libc++ and for Windows, and gives each build its
# main job: a native and a classic scanner are generated, compiled for that system, and run.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}
export WINEPREFIX=$root/build/wine WINEDEBUG=-all LC_ALL=C.UTF-8

build() {
  cmake -S "$root" -B "$root/build/$1" -G Ninja --log-level=WARNING -DLEXGEN_WITH_ICU=OFF \
    -DLEXGEN_WERROR=ON -DCMAKE_UNITY_BUILD=ON -DCMAKE_CXX_COMPILER_LAUNCHER=ccache "${@:2}" >/dev/null
  ninja -C "$root/build/$1" -j "$jobs" -k 0 lexgen
  rm -rf "$root/build/$1/job"
  mkdir "$root/build/$1/job"
  cd "$root/build/$1/job"
}

# expect TEXT COMMAND...: the command prints a line that has the text.
expect() {
  local said
  said=$("${@:2}" 2>&1) || true
  grep -qF -- "$1" <<<"$said" || {
    printf '%s\nshould have printed "%s", but printed:\n%s\n' "${*:2}" "$1" "$said" >&2
    exit 1
  }
}

# Needs the arrays lexgen, cc and cxx, and run, which goes before a program's name.
main_job() {
  mkdir 'späce 水'
  printf '%s\n' '%lexer Sum' '%option unicode encoding=auto' '%%' '(?i:sum) -> Word' \
    '[0-9.]+ -> Number float' '(?s:.) -> skip' >'späce 水/sum.l'
  printf '%s\n' '#include "sum.hpp"' 'int main() {' '  std::string text;' \
    '  for (int i = 0; i < 50000; ++i) text += "Sum é 0.5\r\n";' '  double sum = 0;' \
    '  for (const auto& token : Sum{std::string_view(text)}) sum += token.real();' \
    '  std::printf("sum %.1f\n", sum);' '}' >sum.cpp
  "${lexgen[@]}" 'späce 水/sum.l'
  echo '%include "späce 水/sum.l"' >whole.l
  "${lexgen[@]}" -o 'späce 水/ß.cpp' --header-file='späce 水/ß.hpp' whole.l
  expect '#include "ß.hpp"' cat 'späce 水/ß.cpp'
  "${lexgen[@]}" -o sum.hpp whole.l
  "${cxx[@]}" -std=c++17 sum.cpp -o sum.exe
  expect 'sum 25000.0' "${run[@]}" ./sum.exe

  printf '%s\n' '%option main' '%%' '[a-z]+ printf("<%s>", yytext);' >words.l
  "${lexgen[@]}" words.l
  "${cc[@]}" lex.yy.c -o words.exe
  expect '<one> 2 <three>' "${run[@]}" ./words.exe <<<'one 2 three'
  "${lexgen[@]}" -L -t words.l >first.c
  "${lexgen[@]}" -L -o second.c words.l
  cmp first.c second.c

  expect '"value": 1.5' "${lexgen[@]}" --scan - --format=json 'späce 水/sum.l' <<<'1.5'
  expect 'is the spec itself' "${lexgen[@]}" -o ./words.l words.l
  expect 'cannot read' "${lexgen[@]}" absent.l
  printf '%s\n' '%option unicode' '%%' 'a\p{L} ;' >letters.l
  expect 'letters.l:3:2: error: a property needs Unicode' "${lexgen[@]}" letters.l
}

(($#)) || set -- libc++ windows
for system; do
  case $system in
    libc++)
      CC=clang-19 CXX=clang++-19 build libc++ \
        -DCMAKE_CXX_FLAGS='-O0 -stdlib=libc++'
      lexgen=(../bin/lexgen) cc=(clang-19) cxx=(clang++-19 -stdlib=libc++) run=(env)
      ;;
    windows)
      # Both libraries can do with their headers, but the rest of /usr/include must stay unseen.
      libraries=$root/build/windows/libraries
      mkdir -p "$libraries"/{include,share/cmake}
      cp -ru /usr/include/{fmt,nlohmann} "$libraries/include"
      cp -ru /usr/share/cmake/nlohmann_json "$libraries/share/cmake"
      cc=(x86_64-w64-mingw32-gcc-win32) cxx=(x86_64-w64-mingw32-g++-win32 -static)
      CC=${cc[0]} CXX=${cxx[0]} build windows -DCMAKE_SYSTEM_NAME=Windows \
        -DCMAKE_CXX_FLAGS=-O0 -DCMAKE_PREFIX_PATH=/ \
        -DCMAKE_FIND_ROOT_PATH="$libraries" -DCMAKE_FIND_ROOT_PATH_MODE_{PACKAGE,INCLUDE}=ONLY
      lexgen=(wine ../bin/lexgen.exe) run=(wine)
      ;;
    *)
      echo "unknown system '$system'" >&2
      exit 2
      ;;
  esac
  main_job
  echo "$system: the generator and its scanners work"
done
