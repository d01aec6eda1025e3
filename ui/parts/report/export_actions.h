#pragma once

namespace rw {

class Shell;

/// The process card, and the route's steps and ERP rows, in the File menu.
void installExports(Shell& shell);

} // namespace rw
