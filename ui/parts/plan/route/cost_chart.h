#pragma once

namespace rw {

class Shell;

/// The shown route's cost split into its five terms, or its time into cutting, preparation and changes.
void installCostChart(Shell& shell);

} // namespace rw
