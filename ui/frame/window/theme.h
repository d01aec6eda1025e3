#pragma once

class QMenu;

namespace rw {

/// Gives the application the theme last chosen. Call it before the first window is made.
void applySavedTheme();
/// Adds the choice between the system's colours, light and dark.
void addThemeMenu(QMenu& menu);

} // namespace rw
