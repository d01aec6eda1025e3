#pragma once

namespace rw {

class Shell;

void installMatrix(Shell& shell);

} // namespace rw
