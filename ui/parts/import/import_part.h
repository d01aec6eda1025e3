#pragma once

namespace rw {

class Shell;

/// Adds File > Import for sheets and tool libraries, and takes such files when they are dropped or opened.
void installImport(Shell& shell);

} // namespace rw
