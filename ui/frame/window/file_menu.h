#pragma once

#include "ui/frame/shell/shell.h"

#include <map>

class QToolBar;

namespace rw {

class ProjectFiles;

/// Fills the File menu and the start of the tool bar. Returns the places in the menu that parts add to.
std::map<Shell::Menu, QMenu*> fillFileMenu(QMenu& menu, QToolBar& toolBar, ProjectFiles& files);

} // namespace rw
