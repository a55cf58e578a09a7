# Bash completion for fidbench. The words come from the program's own help and lists.
_fidbench() {
  local program=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]}
  local previous=${COMP_WORDS[COMP_CWORD - 1]} words=
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    words="--help --version $("$program" --help | awk '/^  [a-z]/ {print $1}')"
  elif [[ $current == -* ]]; then
    words="--help $("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | awk '/^  --/ {print $1}')"
  else
    case $previous in
    --structure) words=$("$program" list --format csv | awk -F, 'NR > 1 {print $1}') ;;
    --problem) words=$("$program" list --format csv | awk -F, 'NR > 1 {print $2}') ;;
    --op) words=$("$program" list --format csv | awk -F, 'NR > 1 {print $3}') ;;
    --dataset) words=$("$program" list | awk '/^ [A-Z]/ {on = /Datasets/} on && /^  [a-z]/ {sub(/PATH/, ""); print $1}') ;;
    --mode) words="throughput latency batch cold" ;;
    --isa) words="auto portable avx2 avx512" ;;
    --scale) words="full small" ;;
    *) return ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current" | sort -u)
}
complete -o default -F _fidbench fidbench
