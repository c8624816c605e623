# shellcheck shell=bash
# What ./run needs, and how it is installed. An entry is DEBIAN_PACKAGE, or DEBIAN_PACKAGE:PROGRAM where any
# copy of that program on PATH will do.

packages_of() {
  local common=(cmake:cmake ninja-build:ninja python3:python3 ca-certificates)
  case $1 in
    cli) echo "${common[@]}" g++:c++ file:file dpkg-dev libgtest-dev libgmock-dev ;;
    page) echo "${common[@]}" emscripten:em++ nodejs:node esbuild:esbuild libdeflate-tools:libdeflate-gzip python3-fonttools ;;
    test) echo nodejs:node npm:npm chromium:chromium ccache:ccache lld:ld.lld parallel:parallel python3-openpyxl \
      python3-pandas python3-matplotlib python3-ipython \
      ffmpeg:ffmpeg poppler-utils:pdftotext "$(firefox_package)" xvfb:Xvfb libgl1-mesa-dri libegl1 libgl1 \
      webkit2gtk-driver:WebKitWebDriver libreoffice-calc-nogui:soffice fonts-dejavu-core fonts-wqy-microhei fonts-lohit-deva ;;
    lint) echo git:git nodejs:node npm:npm clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck ;;
    *)
      echo "Unknown group: $1. The groups are cli, page, test and lint." >&2
      return 2
      ;;
  esac
}

# Ubuntu has no package of it.
firefox_package() { if grep -qsx ID=debian /etc/os-release; then echo firefox-esr:firefox-esr; fi; }

has() { command -v "$1" >/dev/null; }

is_missing() {
  if [[ $1 == *:* ]]; then
    ! has "${1#*:}"
  else
    # Only Debian can tell. Elsewhere, CMake names what it misses.
    has apt-get && [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) != installed ]]
  fi
}

install_packages() {
  local as_root=()
  if ! has apt-get; then
    echo "Missing: $*. Install them, then run this again. With Homebrew:" >&2
    echo "  brew install cmake ninja emscripten esbuild libdeflate node" >&2
    echo "  python3 -m venv .venv && .venv/bin/pip install fonttools && source .venv/bin/activate" >&2
    exit 1
  elif [[ $EUID -ne 0 ]]; then
    if ! has sudo; then
      echo "Missing: $*. As root, run: apt-get update && apt-get install $*" >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  echo "Installing: $*" >&2
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300 "$@" >/dev/null
}

install_groups() {
  local group entries entry missing=()
  for group in "$@"; do
    entries=$(packages_of "$group")
    for entry in $entries; do
      [[ $entry == chromium:* && -n ${HAZROUTE_CHROMIUM:-} ]] && continue
      if is_missing "$entry"; then missing+=("${entry%:*}"); fi
    done
  done
  [[ ${#missing[@]} -eq 0 ]] || install_packages "${missing[@]}"
  if [[ " $* " =~ \ (test|lint)\  ]] && ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-lock.json
  fi
}
