# shellcheck shell=bash
# What JavaFX needs from a Linux system. Sourced by the launcher and the test script.

has_library() {
  local libraries
  libraries=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null) || return 0
  [[ $libraries == *"$1"* ]]
}

has_mesa_driver() {
  compgen -G '/usr/lib*/dri/*_dri.so' >/dev/null || compgen -G '/usr/lib/*/dri/*_dri.so' >/dev/null
}

has_font() {
  ! command -v fc-list >/dev/null || [[ -n $(fc-list 2>/dev/null) ]]
}

# Prints one line for each missing piece: its Debian, Fedora and Arch packages.
missing_packages() {
  local with_xvfb=$1
  has_library libgtk-3.so.0 || echo 'libgtk-3-0 gtk3 gtk3'
  has_library libGL.so.1 || echo 'libgl1 mesa-libGL libglvnd'
  has_library libXtst.so.6 || echo 'libxtst6 libXtst libxtst'
  has_library libXxf86vm.so.1 || echo 'libxxf86vm1 libXxf86vm libxxf86vm'
  has_font || echo 'fonts-dejavu-core dejavu-sans-fonts ttf-dejavu'
  if [[ $with_xvfb == yes ]]; then
    has_mesa_driver || echo 'libgl1-mesa-dri mesa-dri-drivers mesa'
    command -v xvfb-run >/dev/null || echo 'xvfb xorg-x11-server-Xvfb xorg-server-xvfb'
    command -v xauth >/dev/null || echo 'xauth xorg-x11-xauth xorg-xauth'
  fi
}

# Installs the packages on standard input where that needs no password; otherwise names them.
install_packages() {
  local wanted column install packages
  wanted=$(cat)
  [[ -n $wanted ]] || return 0
  if command -v apt-get >/dev/null; then
    column=1 install='apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq'
  elif command -v dnf >/dev/null; then
    column=2 install='dnf install -y -q'
  elif command -v pacman >/dev/null; then
    column=3 install='pacman -S --needed --noconfirm'
  else
    echo "talik: install your system's equivalents of: $(cut -d' ' -f1 <<<"$wanted" | xargs)" >&2
    return 1
  fi
  packages=$(cut -d' ' -f"$column" <<<"$wanted" | xargs)
  if [[ $EUID == 0 ]]; then
    echo "talik: installing $packages" >&2
    sh -c "$install $packages" >&2 && return 0
  elif sudo -n true 2>/dev/null; then
    echo "talik: installing $packages" >&2
    sudo -n sh -c "$install $packages" >&2 && return 0
  fi
  echo "talik: some system packages are missing. Install them with:" >&2
  echo "  sudo sh -c '$install $packages'" >&2
  return 1
}

ensure_window_packages() {
  [[ $(uname) != Linux ]] || missing_packages "$1" | install_packages
}

# A 24-bit screen large enough for the workbench, on a display number that is free.
on_virtual_display() {
  xvfb-run -a -s '-screen 0 1920x1200x24' "$@"
}
