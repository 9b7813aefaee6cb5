#compdef lexgen
# zsh completion for lexgen. It reads the flags and their choices from --help, so it cannot lag.

local line name value help
local -a flags match mbegin mend
for line in ${(f)"$(_call_program flags $words[1] --help)"}; do
  if [[ $line =~ '^  (-W[a-z-]+)  +(.*)' ]]; then
    flags+=("*$match[1][${match[2]//(#m)[][]/\\$MATCH}]" "*-Wno-${match[1]#-W}")
  elif [[ $line =~ '^  (-., |    )(--[a-z+-]+)(\[?=)?([^] ]*)]?  +(.*)' ]]; then
    # To _arguments a bare + at the end of a name means that a value follows.
    name=${match[2]//+/\\+} value=$match[4] help=$match[5]
    case $value in
      '') ;;
      FILE) value=':file:_files' ;;
      DIR) value=':folder:_files -/' ;;
      STAGE*) value=":stage:_sequence compadd - ${${${help#print }//,/}/ or / }" ;;
      *'|'*) value=":choice:(${value//|/ })" ;;
      *) value=":$value: " ;;
    esac
    flags+=("$name${match[3]/\[=/=-}[${help//(#m)[][]/\\$MATCH}]$value")
  fi
done
_arguments $flags -Wall -Werror '-o+[write the scanner to FILE]:file:_files' '*:spec:_files'
