#pragma once

namespace rw {

class Shell;

/// The pages for operations, machines, tools, setups, changes and the part, and the shop commands.
void installTables(Shell& shell);

} // namespace rw
