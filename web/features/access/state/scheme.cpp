#include "features/access/state/scheme.hpp"

namespace hazroute::web {
namespace {

using drawing::rgb;

Scheme light_scheme() {
  return {.palette = drawing::light_palette(),
          .page = rgb(0xF7F6F2),
          .well = rgb(0xF1F0EB),
          .grid = rgb(0xECEBE6),
          .border = rgb(0xDEDCD4),
          .faint = rgb(0x8C939F),
          .on_accent = rgb(0xFFFFFF),
          .good = rgb(0x1B7A4B),
          .warning = rgb(0xA85400),
          .shade = rgb(0x1C2430)};
}

Scheme dark_scheme() {
  return {.palette = drawing::dark_palette(),
          .page = rgb(0x14181F),
          .well = rgb(0x29313C),
          .grid = rgb(0x2B333F),
          .border = rgb(0x39424F),
          .faint = rgb(0x6B7584),
          .on_accent = rgb(0x0E1626),
          .good = rgb(0x5FD0A0),
          .warning = rgb(0xF2B65A),
          .shade = rgb(0x000000)};
}

}  // namespace

Scheme scheme_for(bool dark, bool projector) {
  Scheme scheme = dark ? dark_scheme() : light_scheme();
  if (!projector) return scheme;
  const drawing::Colour ink = scheme.palette.ink;
  scheme.palette.muted = mixed(scheme.palette.muted, ink, 0.5F);
  scheme.grid = mixed(scheme.grid, ink, 0.12F);
  scheme.border = mixed(scheme.border, ink, 0.25F);
  return scheme;
}

}  // namespace hazroute::web
