# Completion for Bash, and for Zsh after "autoload bashcompinit; bashcompinit".
# It asks the program for its words, so it is never out of date.
_nerode() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} choices=
  if ((COMP_CWORD == 1)); then
    choices=$("$program" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    choices=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(-.,\)\{0,1\}\(--[a-z-]*\).*/\2/p')
  elif ((COMP_CWORD == 2)) && [[ ${COMP_WORDS[1]} == generate ]]; then
    choices=$("$program" generate --list | sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p')
  elif ((COMP_CWORD == 2)) && [[ ${COMP_WORDS[1]} == package ]]; then
    choices="gradescope prairielearn github gitlab web"
  fi
  # shellcheck disable=SC2207  # The Bash of macOS has no mapfile.
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _nerode nerode
