# shellcheck shell=bash disable=SC2154
# How both launchers start Java. They set home, jar and state, and define real_path.

die() {
  echo "partproof: $1" >&2
  exit 2
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  die "Java was not found; install Java 17 or newer, or correct JAVA_HOME"
# Class data sharing halves the start-up time. An archive suits only the JVM that made it.
archive=$state/$(real_path "$java" | cksum | tr ' ' -).jsa
# The JVM logs to standard output by default, which would break --json.
jvm=(-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -XX:-UsePerfData -Dfile.encoding=UTF-8)

# In an ASCII locale Java cannot open a file with a Chinese name.
case $(locale charmap 2>/dev/null || true) in
  '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac

archive_is_stale() {
  [[ ! -f $archive || $java -nt $archive || $jar -nt $archive ]]
}

# An old Java would exit with 1, which means that a check failed.
require_java_17() {
  local version
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p') || true
  ((${version:-17} >= 17)) || die "$java is too old; install Java 17 or newer, or set JAVA_HOME"
}

# If this fails, an empty archive says not to try again, and Partproof only starts more slowly.
build_archive() {
  local scratch=$state/rehearsal.$$
  require_java_17
  mkdir -p "$scratch"
  {
    "$java" "${jvm[@]}" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$scratch/classes.txt" \
      -cp "$jar" partproof.cli.ClassArchiveRun "$scratch/data" "$home/docs/examples" &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes.txt" \
        -XX:SharedArchiveFile="$scratch/new.jsa" -cp "$jar" &&
      mv -f "$scratch/new.jsa" "$archive"
  } </dev/null >"$state/archive.log" 2>&1 || { rm -f "$archive" && touch "$archive"; }
  rm -rf "$scratch"
}

# Most commands end before the optimising compiler would pay off.
runs_long() {
  local word
  for word; do
    case $word in serve | backup | restore) return 0 ;; esac
    [[ $word != -* && -f $word && $(wc -c 2>/dev/null <"$word") -gt 20000000 ]] && return 0
  done
  return 1
}

run() {
  if [[ -s $archive ]]; then jvm+=("-XX:SharedArchiveFile=$archive"); fi
  if runs_long "$@"; then
    # By default, compiling code that runs only at the start takes over half of the start's CPU time.
    jvm+=(-XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=10000
      -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000 -XX:Tier4CompileThreshold=300000
      -XX:Tier4BackEdgeThreshold=800000)
  else
    jvm+=(-XX:TieredStopAtLevel=1)
  fi
  [[ ! -t 2 || ${TERM:-dumb} == dumb ]] || jvm+=(-Dpartproof.terminal=true)
  [[ ! -t 0 || ! -t 2 ]] || jvm+=(-Dpartproof.keyboard=true)
  # shellcheck disable=SC2086 # the options are meant to be split
  exec "$java" "${jvm[@]}" ${PARTPROOF_JAVA_OPTS:-} -jar "$jar" "$@"
}
