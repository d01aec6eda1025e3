#pragma once

namespace rw {

class Shell;

/// The Features and Process pages, Derive, the formulas and the calculator.
void installFeatures(Shell& shell);

} // namespace rw
