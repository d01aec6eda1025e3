#pragma once

namespace rw {

class Shell;

/// Adds View > Start Page. Call it after the parts whose commands the page offers.
void installStartPage(Shell& shell);
void showStartPage(Shell& shell);
bool showsStartPage(Shell& shell);

} // namespace rw
