// ImGui's renderer asks for WebGL's state before every frame, to put it back afterwards. Asking waits for the
// graphics process. Nothing else changes that state, so the first answers hold for good.

#include <algorithm>
#include <array>
#include <map>

#include <GLES3/gl3.h>

extern "C" void hazroute_remembered_state(GLenum name, GLint* values) {
  static std::map<GLenum, std::array<GLint, 4>> answers;
  const auto [answer, is_new] = answers.try_emplace(name);
  if (is_new) glGetIntegerv(name, answer->second.data());
  std::copy_n(answer->second.begin(), name == GL_VIEWPORT || name == GL_SCISSOR_BOX ? 4 : 1, values);
}
