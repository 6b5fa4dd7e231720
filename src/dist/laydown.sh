#!/bin/sh
# Starts Laydown on macOS or Linux. With no arguments it opens the window.
case $0 in
  */*) here=${0%/*} ;;
  *) here=. ;;
esac

java=java
if [ -x "${JAVA_HOME:-}/bin/java" ] && [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
fi

explain() {
  message="Laydown needs Java 17 or newer, and $1. Install it from https://adoptium.net and start Laydown again."
  echo "$message" >&2
  if [ ! -t 2 ] && [ -n "${DISPLAY:-}" ] && [ "$2" -eq 0 ] && command -v zenity >/dev/null; then
    zenity --error --text="$message"
  fi
  exit 1
}

version=$("$java" -version 2>&1) || explain "none was found" $#
version=${version#*version \"}
version=${version%%\"*}
[ "${version%%[!0-9]*}" -ge 17 ] 2>/dev/null || explain "this machine has Java $version" $#

# Under a plain ASCII locale, Java cannot open a file with a name such as a Korean one.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

exec "$java" -jar "$here/laydown.jar" "$@"
