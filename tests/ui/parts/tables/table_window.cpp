#include "tests/ui/parts/tables/table_window.h"

#include "core/io/files/project_file.h"
#include "ui/kit/grid/grid_page.h"
#include "ui/parts/tables/table_pages.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QMessageBox>
#include <QTest>

namespace rw::test {

TableWindow::TableWindow() {
    installTables(window);
    for (GridView* each : window.findChildren<GridView*>()) {
        new QAbstractItemModelTester(&each->grid(), QAbstractItemModelTester::FailureReportingMode::Fatal,
                                     each);
    }
    window.document().reset(bracket());
    showActive(window);
}

Project TableWindow::bracket() {
    return parseProject(R"({"format": "routewright-project", "version": 1,
      "machines": [{"id": "VMC", "name": "Machining centre", "cost_per_minute": 8, "asset": 17},
                   {"id": "Drill", "cost_per_minute": 3}, {"id": "Bench", "cost_per_minute": 1.5}],
      "tools": [{"id": "Face63"}, {"id": "D11.8"}, {"id": "R12"}],
      "setups": [{"id": "+Z"}],
      "changes": {"machine": {"cost": 5, "pairs": [{"from": "VMC", "to": "Drill", "cost": 9}]}},
      "operations": [
        {"id": "OP1", "name": "Mill top",
         "methods": [{"machines": ["VMC"], "tools": ["Face63"], "setups": ["+Z"], "seconds": 90}]},
        {"id": "OP2", "name": "Drill", "pin": {"machine": "Drill"},
         "methods": [{"machines": ["VMC", "Drill"], "tools": ["D11.8"], "seconds": 20,
                      "seconds_on": [{"machine": "Drill", "seconds": 35}]}]},
        {"id": "OP3", "name": "Ream", "methods": [{"machines": ["VMC", "Drill"], "tools": ["R12"], "seconds": 25}]},
        {"id": "OP10", "name": "Deburr", "methods": [{"machines": ["Bench"], "seconds": 100}]}],
      "precedence": [["OP1", "OP2", "face-before-hole"], ["OP2", "OP3"]]})");
}

GridView& TableWindow::open(const char* name) {
    view = &child<GridView>(window, name);
    qobject_cast<GridPage*>(view->parentWidget()->parentWidget())->showTable(*view);
    QApplication::processEvents();
    return *view;
}

void TableWindow::click(int line, const char* field, Qt::KeyboardModifiers modifiers) {
    const QModelIndex index = view->grid().index(line, view->grid().columnOf(field));
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(index).center());
}

std::string TableWindow::cell(int line, const char* field) {
    return view->grid().text(line, view->grid().columnOf(field)).toStdString();
}

void TableWindow::type(const char* keys) {
    for (const QChar key : QString::fromLatin1(keys)) {
        if (key == u'\t' || key == u'\n') {
            press(key == u'\t' ? Qt::Key_Tab : Qt::Key_Return);
        } else {
            QTest::keyClick(QApplication::focusWidget(), key.toLatin1());
        }
    }
}

void TableWindow::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(QApplication::activeWindow()->windowHandle(), key, modifiers);
    QApplication::processEvents();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void TableWindow::paste(const char* text) {
    QApplication::clipboard()->setText(QString::fromUtf8(text));
    press(Qt::Key_V, Qt::ControlModifier);
}

std::string TableWindow::note() {
    return child<QLabel>(window, "editorNote").text().toStdString();
}

std::string TableWindow::answer(const std::function<void()>& action, const char* button) {
    QWidget* active = QApplication::activeWindow();
    QString said;
    withDialog(action, [&](QWidget& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        said = box.text() + u'\n' + box.informativeText();
        clickButton(dialog, QString::fromUtf8(button));
    });
    showActive(*active);
    return said.toStdString();
}

} // namespace rw::test
