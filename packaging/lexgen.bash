# bash completion for lexgen. It reads the flags and their choices from --help, so it cannot lag.
# shellcheck shell=bash

_lexgen() {
  local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]}
  local help stage equals='' candidates=''
  help=$("$1" --help 2>/dev/null) || return

  # bash splits --flag=value into three words.
  if [[ $word == = ]]; then
    word='' equals='='
  elif [[ $flag == = ]]; then
    flag=${COMP_WORDS[COMP_CWORD - 2]} equals='='
  fi

  if [[ $flag == --* && $help =~ " $flag"\[?=([a-z]+\|[a-z|]+) ]]; then
    candidates=${BASH_REMATCH[1]//|/ }
  elif [[ $flag$equals == --dump= && $help =~ --dump\[[^\ ]*\ +print([a-z,\ ]+) ]]; then
    for stage in ${BASH_REMATCH[1]//,/}; do
      [[ $stage == or ]] || candidates+=" ${word%"${word##*,}"}$stage"
    done
  elif [[ $word == -* ]]; then
    candidates=$(grep -oE -- '--[a-z][-a-z+]*|-W[a-z][-a-z]*[a-z]\b' <<<"$help" | sort -u)
    [[ $word == -Wno-* ]] && candidates=$(sed '/^-Wall/d; s/^-W/-Wno-/' <<<"$candidates")
  else
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$candidates" -- "$word")
}

complete -o default -F _lexgen lexgen
