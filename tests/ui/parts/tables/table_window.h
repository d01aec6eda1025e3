#pragma once

#include "tests/support/widgets/driving.h"
#include "ui/frame/window/main_window.h"
#include "ui/kit/grid/grid_view.h"

#include <QAbstractItemModelTester>
#include <gtest/gtest.h>

namespace rw::test {

/// A window with the tables, driven by keys and the mouse. Every model is under Qt's tester.
class TableWindow : public testing::Test {
protected:
    TableWindow();

    /// The example of the format's description, cut down.
    static Project bracket();
    const Project& project() { return window.document().project(); }
    /// Brings the table forward, with the focus.
    GridView& open(const char* name);
    void click(int line, const char* field, Qt::KeyboardModifiers modifiers = {});
    std::string cell(int line, const char* field);
    /// Keys go to whatever has the focus. A tab and a newline stand for Tab and Enter.
    static void type(const char* keys);
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    static void paste(const char* text);
    /// What the open editor says below the cell.
    std::string note();
    /// Answers the message box that `action` shows, and gives its text.
    static std::string answer(const std::function<void()>& action, const char* button);

    MainWindow window;
    GridView* view = nullptr;
};

} // namespace rw::test
