#pragma once

namespace rw {

class Shell;

/// The Run menu, the verdict, the switch between routes and the convergence chart.
void installRun(Shell& shell);

} // namespace rw
