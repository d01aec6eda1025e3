#pragma once

namespace rw {

class Shell;

/// Adds the Compare window and the swarm settings to the Run menu.
void installCompare(Shell& shell);

} // namespace rw
