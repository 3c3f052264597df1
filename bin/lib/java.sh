# shellcheck shell=sh
# Sourced by the POSIX launchers, in a checkout and in the distribution.
#
#   run_deplump JAR ARGUMENT...
#
# replaces the shell with the command, on the Java of JAVA_HOME or else of the PATH. The user's
# flags, in DEPLUMP_JAVA_OPTS or in Java's own variables, override ours.
run_deplump() {
  jar=$1
  shift
  set -f
  fill_closed_descriptors
  find_java
  read_ulimits
  read_cgroup_limit
  fit_flags_to_java
  choose_locale
  find_class_archive </dev/null
  terminals=
  for descriptor in 0 1 2; do
    if [ -t $descriptor ]; then terminals=$terminals$descriptor; fi
  done
  choose_output
  choose_crash_cleanup
  # shellcheck disable=SC2086
  set -- "$java" $flags ${archive:+"-XX:SharedArchiveFile=$archive"} \
    ${on_crash:+"-XX:OnError=$on_crash" "-Ddeplump.pid=$$"} \
    "-Ddeplump.terminals=$terminals" "-Ddeplump.output=$output" ${DEPLUMP_JAVA_OPTS-} \
    $silence -jar "$jar" "$@"
  [ "$output" != 1 ] || exec "$@"
  # A Korn shell hands on no descriptor that an earlier exec opened, so this is one command.
  eval "exec \"\$@\" $output>&1 >&2"
}

# What holds until the functions below learn better. Tests point the two folders at imitations.
jvm=server heap_room='' cgroup_limit='' proc=/proc cgroups=/sys/fs/cgroup

give_up() {
  printf '%s: %s\n' "${0##*/}" "$*" >&2
  exit 1
}

# The JVM would take a closed descriptor's number for a file of its own. Input and output are
# opened the wrong way round, so that using them still fails.
fill_closed_descriptors() {
  true 3>&2 || exec 2>/dev/null
  { true 3<&0; } 2>/dev/null || exec 0>/dev/null
  { true 3>&1; } 2>/dev/null || exec 1</dev/null
}

# The JVM prints logs and crash reports on descriptor 1, and no set of flags stops them all. So
# the data moves to a spare descriptor, $output, and 1 becomes a second standard error. With none
# to spare, a flag does what it can.
choose_output() {
  silence=
  for output in 9 8 7 6 5 4 3; do
    { true >&"$output"; } 2>/dev/null || return 0
  done
  output=1
  [ $jvm = other ] || silence=-Xlog:all=off:stdout
}

# The JVM takes SIGSEGV and its like for a crash, and runs no hook. This deletes the temporary
# files that it has open, which bear its process id.
choose_crash_cleanup() {
  on_crash=
  case $jvm:$users_flags in other:* | *OnError*) return ;; esac
  [ -d /proc/$$/fd ] || return 0
  on_crash="readlink -z /proc/$$/fd/* | grep -az '/[.]deplump-$$-[0-9a-z]*[.]tmp\$' | xargs -0 rm -f"
}

find_java() {
  IFS=:
  for folder in ${JAVA_HOME:+"$JAVA_HOME/bin"} $PATH; do
    java=${folder:-.}/java
    if [ -n "${JAVA_HOME-}" ] || { [ -f "$java" ] && [ -x "$java" ]; }; then break; fi
  done
  unset IFS
  [ -x "${java-}" ] ||
    give_up "no java in ${JAVA_HOME:-the PATH}; install Java 17 or later, or set JAVA_HOME"
}

read_ulimits() {
  # shellcheck disable=SC2046,SC3045 # Every sh has these limits.
  set -- $(ulimit -v; ulimit -d)
  respect_limit -v "${1-}" 360
  respect_limit -d "${2-}" 72
}

# respect_limit OPTION KIB OWN_MIB lowers $heap_room to the MiB that a ulimit leaves for the heap,
# once the JVM has what it needs for itself.
respect_limit() {
  # Ten digits are a terabyte, and can overflow the 32 bits in which mksh counts.
  case $2 in '' | *[!0-9]* | ??????????*) return ;; esac
  room=$(($2 / 1024 - $3))
  least_heap=24
  [ $room -ge $least_heap ] ||
    give_up "ulimit $1 $2 is too little memory for Java; it needs $((($3 + least_heap) * 1024))"
  [ "${heap_room:-$room}" -lt $room ] || heap_room=$room
}

# Sets $cgroup_limit to the least memory.max of our cgroup and those above it, in bytes, if that is
# less than the machine has. Many JVMs miss a parent's limit, and on Linux 6.12 or later every one.
# Sizes are compared in MB, by dropping digits, for mksh's sake.
read_cgroup_limit() {
  [ -e "$cgroups/cgroup.controllers" ] && read -r _ kib _ <"$proc/meminfo" || return 0
  least_mb=${kib%???} group=
  while IFS= read -r line; do
    case $line in 0::/?*) group=${line#0::} ;; esac
  done <"$proc/self/cgroup"
  # A container may be told its path on the host, and be shown only the end of it.
  while [ -n "$group" ] && [ ! -d "$cgroups$group" ]; do
    case $group in /*/*) group=/${group#/*/} ;; *) group= ;; esac
  done
  while :; do
    if [ -r "$cgroups$group/memory.max" ] && read -r bytes <"$cgroups$group/memory.max"; then
      case $bytes in
        *[!0-9]* | ????????????????*) ;;
        ???????*)
          [ "${bytes%??????}" -ge "$least_mb" ] || cgroup_limit=$bytes least_mb=${bytes%??????}
          ;;
      esac
    fi
    [ -n "$group" ] || break
    group=${group%/*}
  done
} 2>/dev/null

# Sets $flags to the most that this Java accepts, and $jvm to its kind: HotSpot's usual "server",
# another "hotspot", or an "other" JVM. The usual one is asked only once.
fit_flags_to_java() {
  for jvm in server hotspot other; do
    choose_flags
    probe_java || continue
    case $jvm:$answer in
      other:*) return ;;
      *J9*) ;;
      server:*'Server VM'* | hotspot:*)
        # A Java that warns of this flag is new enough to see every cgroup's limit.
        case $answer in *MaxRAM*) cgroup_limit='' && choose_flags ;; esac
        return
        ;;
    esac
  done
  flags=
}

# Java answers -Xinternalversion in a few milliseconds, once it has checked that it may generate
# code, and has parsed the flags that come before.
probe_java() {
  # shellcheck disable=SC2086
  { answer=$(
    forget_users_flags
    exec "$java" $flags -Xinternalversion </dev/null 2>&1
  ); } 2>/dev/null && return
  case $answer in
    *'as executable'*)
      give_up "Java cannot start, since it may not make memory executable here; under systemd," \
        "set MemoryDenyWriteExecute=no in a drop-in for the unit (systemctl edit UNIT)"
      ;;
  esac
  return 1
}

forget_users_flags() {
  unset DEPLUMP_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
}

choose_flags() {
  read_users_flags
  flags=
  prefer 'MaxRAM[PF]' -XX:MaxRAMPercentage=75
  if [ $jvm != other ]; then
    tune_hotspot
    fit_hotspot_to_memory
  elif [ -n "$cgroup_limit" ]; then
    case $users_flags in
      *-Xmx* | *MaxHeapSize=* | *MaxRAM*) ;;
      *) flags=-Xmx$((${cgroup_limit%??????} * 3 / 4))000000 ;;
    esac
  fi
}

tune_hotspot() {
  # A 32-bit JVM, or one without C2, lacks some of these flags. The usual one still reports a typo.
  [ $jvm = server ] || flags="$flags -XX:+IgnoreUnrecognizedVMOptions"
  flags="$flags -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr"
  prefer UsePerfData -XX:-UsePerfData
  # A crash says why on standard error, and leaves no report among the user's files.
  prefer ErrorFile -XX:ErrorFile=/dev/null -XX:-DumpReplayDataOnError
  # A model is a few huge arrays. The serial collector compacts them, and with a small young
  # generation leaves them nearly the whole heap. The JVM refuses a second collector.
  if [ -z "$users_collector" ]; then
    flags="$flags -XX:+UseSerialGC"
    prefer PretenureSizeThreshold -XX:PretenureSizeThreshold=1000k
    # With a small first heap, garbage is collected before new pages are touched, which is slow.
    prefer InitialRAM -XX:InitialRAMPercentage=0.25
    case $users_flags in *-Xmn* | *NewSize=* | *NewRatio=*) ;; *) flags="$flags -Xmn8m" ;; esac
  fi
  # Hash tables that start on a cache line, and plain references, save a tenth to a fifth of the time.
  prefer ObjectAlignmentInBytes -XX:ObjectAlignmentInBytes=64
  prefer UseCompressedOops -XX:-UseCompressedOops
  # A run of seconds is mostly over before the compiler has inlined all that it would.
  prefer Inline -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000
  # A planner is many short loops. They leave the interpreter early, and only the hottest wait for
  # the slow compiler.
  prefer Tier -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=1 \
    -XX:Tier3CompileThreshold=1000 -XX:Tier3BackEdgeThreshold=2000 \
    -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 \
    -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000
  # Counting every call slows that early code by more than the counts ever give back.
  prefer C1Profile -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileCalls
  huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $huge_pages ] && read -r modes <$huge_pages; then
    case $modes in
      *\[always\]* | *\[madvise\]*) prefer UseTransparentHugePages -XX:+UseTransparentHugePages ;;
    esac
  fi
}

fit_hotspot_to_memory() {
  # Despite its name, this is the largest heap on a machine of up to about 250 MB.
  prefer 'M[ai][xn]RAM[PF]' -XX:MinRAMPercentage=75
  [ -z "$cgroup_limit" ] || prefer MaxRAM= "-XX:MaxRAM=$cgroup_limit"
  [ -n "$heap_room" ] || return 0
  # Left alone, the JVM reserves over a gigabyte besides its heap, and malloc 64 MiB a thread.
  export MALLOC_ARENA_MAX=1
  flags="$flags -XX:ErgoHeapSizeLimit=${heap_room}m -Ddeplump.heapRoom=$heap_room"
  prefer ReservedCodeCacheSize -XX:ReservedCodeCacheSize=32m
  # Half the default of arm64 and ppc64le, and well above their minimum with pages of 64K.
  case $users_flags in *-Xss* | *:ThreadStackSize=*) ;; *) flags="$flags -Xss1m" ;; esac
  if [ $jvm = server ]; then
    prefer CompressedClassSpaceSize -XX:CompressedClassSpaceSize=16m
    prefer CICompilerCount -XX:CICompilerCount=2
  else
    # A 32-bit JVM warns of the first of those, and one with no compiler refuses the second.
    prefer MaxMetaspaceSize -XX:MaxMetaspaceSize=32m
  fi
}

# Sets $users_flags to all that the user gives Java, in variables and in the files that they name.
# shellcheck disable=SC2086
read_users_flags() {
  users_flags="${DEPLUMP_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"
  for flag in $users_flags; do
    case $flag in
      @*) users_flags="$users_flags $(cat -- "${flag#@}" 2>/dev/null)" ;;
      -XX:VMOptionsFile=* | -XX:Flags=*)
        users_flags="$users_flags $(cat -- "${flag#*=}" 2>/dev/null)"
        ;;
    esac
  done
  users_collector=
  for flag in $users_flags; do
    case ${flag%[\"\']} in
      *+UseSerialGC) ;;
      *+UseParallelGC | *+UseG1GC | *+UseZGC | *+UseShenandoahGC | *+UseEpsilonGC | *-UseSerialGC)
        users_collector=$flag
        ;;
    esac
  done
}

# prefer PATTERN FLAG... adds flags unless the user has set the same thing. Ours come later than
# those in Java's own variables, and would win.
prefer() {
  # shellcheck disable=SC2254
  case $users_flags in *$1*) return ;; esac
  shift
  flags="$flags $*"
}

# Java reads file names in the locale's encoding, which is ASCII if the locale is C or is not
# installed. A locale with another encoding is left alone.
choose_locale() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *[Uu][Tt][Ff]*8*) export LC_ALL=C.UTF-8 ;;
  esac
}

# Sets $archive to a class data archive, which shortens the start, or to nothing. An archive
# fits one jar on one Java, so its name is a hash of both; it is made on first use.
find_class_archive() {
  archive=
  [ $jvm != other ] || return 0
  folder=${jar%/*}/class-data
  [ -w "${jar%/*}" ] || folder=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/deplump
  hash=$({
    echo "$jar"
    stat -Lc '%i %s %Y' "$java" "$jar" || stat -Lf '%i %z %m' "$java" "$jar"
  } 2>/dev/null | cksum)
  archive=$folder/${hash%% *}.jsa
  # Under a tight ulimit, making one would fail, and be tried again, on every run.
  if [ ! -e "$archive" ] && [ "${heap_room:-1024}" -ge 1024 ]; then
    (make_class_archive) >/dev/null 2>&1
  fi
  [ -s "$archive" ] || archive=
}

# The rename keeps a partial archive from every JVM. A failure leaves none, for the next run to make.
make_class_archive() {
  mkdir -p "$folder" && work=$(mktemp -d "$folder/work.XXXXXX") || return
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  find "$folder" -name '*.jsa' \( ! -newer "$jar" -o -mtime +90 \) -exec rm -f {} +
  forget_users_flags
  choose_flags
  dump_class_archive && mv -f "$work/archive" "$archive"
}

# picocli's class files are old. Java leaves them out of a dynamic archive, and out of a static one
# if "@cp" lines make it link them.
# shellcheck disable=SC2086
dump_class_archive() {
  echo 'A sample to compress, and to compress again.' >"$work/sample" &&
    cp "$work/sample" "$work/spare" && list_classes 1 c --rm "$work/spare" || return
  if [ ! -e "$work/1" ]; then
    # This Java ran and listed nothing, so it makes no archives. An empty one says so.
    : >"$work/archive"
    return
  fi
  list_classes 2 --best <"$work/sample" | list_classes 3 -df &
  write_long_log >"$work/log" &&
    list_classes 4 --fast --verify --memory-limit 1G -c "$work/log" &&
    wait $! &&
    sed '/^@cp /d; s/ id: .*//' "$work/1" "$work/2" "$work/3" "$work/4" >"$work/listed" &&
    awk '!seen[$0]++' "$work/listed" >"$work/classes" &&
    "$java" $flags -Xshare:dump "-XX:SharedClassListFile=$work/classes" \
      "-XX:SharedArchiveFile=$work/archive" -cp "$jar"
}

# Only a megabyte of rows brings in the classes that cut and plan.
write_long_log() {
  awk 'BEGIN { for (n = 1; n < 24000; n++) printf "{\"at\":%d,\"to\":\"/item/%d\",\"ms\":%d,\"level\":\"%s\"}\n",
    1e6 + 9 * n + n % 7, n * n % 997, n * n % 89, n % 11 ? "info" : "warning" }'
}

list_classes() {
  list=$work/$1
  shift
  # shellcheck disable=SC2086
  "$java" $flags "-XX:DumpLoadedClassList=$list" -jar "$jar" "$@"
}
