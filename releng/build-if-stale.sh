# Sourced by the scripts at the root, with $root set. Brings the product for this machine up to date, and sets
# $product to its folder. With $one_test set, it then runs that test. The build talks on standard error only.

case $(uname -s) in
  Darwin) system=macos ;;
  Linux) system=linux ;;
  *) system=windows ;;
esac
case $(uname -m) in
  arm64 | aarch64) processor=aarch64 ;;
  *) processor=x86_64 ;;
esac
product=$root/releng/org.refluo.product/target/dist/$system-$processor/refluo

# Lists the inputs that are newer than the product. A folder's own time tells of a source that was deleted from it.
changed() {
  cd "$root" &&
    find pom.xml bundles features releng targetplatform examples \
      \( -name target -o -name src-gen -o -name test -o -name '*.tests' -o -name '.?*' \) -prune \
      -o \( -type f -o -path '*/src/*' \) -newer "$product/lib/refluo.jar" -print
}

# A bundle's sources take the short way. The grammar, and whatever describes the build, need Maven.
needs_maven() {
  [ ! -f "$product/lib/refluo.jar" ] ||
    (changed) | sed 's/.*\.xtext$/grammar/' | grep -q -v -E '^(bundles/[^/]+/src/|releng/[^/]+benchmark/src/)'
}

if needs_maven; then
  log=$root/.build/build.log
  mkdir -p "$root/.build"
  echo "Building Refluo. The first build downloads its libraries and takes a few minutes ..." >&2
  if ! (cd "$root" && ./mvnw -B -Dmaven.test.skip=true clean package) </dev/null >"$log" 2>&1; then
    tail -n 40 "$log" >&2
    echo "The build failed. Its whole log is $log" >&2
    exit 4
  fi
  grep -h -o "The [^.]* could not be fetched.*" "$log" >&2 || true
fi

if [ -n "${one_test:-}" ] || (changed) | grep -q /src/; then
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
    "$root/releng/quick/src/QuickBuild.java" "$root" "$product" ${one_test:+"$one_test"} </dev/null
fi
