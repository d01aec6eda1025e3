#pragma once

namespace rw {

class Shell;

/// The timeline, and the pages that question the route: Why, What If and Kept Routes.
void installWhatIf(Shell& shell);

} // namespace rw
