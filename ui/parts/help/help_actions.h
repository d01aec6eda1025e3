#pragma once

namespace rw {

class Shell;

/// Fills the Help menu: the manual, the tutorial and the About box.
void installHelp(Shell& shell);

} // namespace rw
