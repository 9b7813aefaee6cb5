#compdef lexgen
# zsh completion for lexgen. It reads the flags and their choices from --help, so it cannot lag.

local line name value
local -a flags match mbegin mend
for line in ${(f)"$(_call_program flags $words[1] --help)"}; do
  if [[ $line =~ '^  (-W[a-z-]+)  +(.*)' ]]; then
    flags+=("*$match[1][${match[2]//(#m)[][]/\\$MATCH}]")
  elif [[ $line =~ '^  (-., |    )(--[a-z+-]+)(\[?=)?([^] ]*)]?  +(.*)' ]]; then
    name=$match[2] value=$match[4]
    case $value in
      '') ;;
      FILE) value=':file:_files' ;;
      *'|'*) value=":choice:(${value//|/ })" ;;
      *) value=":$value: " ;;
    esac
    flags+=("$name${match[3]/\[=/=-}[${match[5]//(#m)[][]/\\$MATCH}]$value")
  fi
done
_arguments $flags '-o+[write the scanner to FILE]:file:_files' '*:spec:_files'
