#pragma once

namespace rw {

class Shell;

/// New from Shop and Save as Shop. A shop file that is opened or dropped starts a new part too.
void installShopActions(Shell& shell);

} // namespace rw
