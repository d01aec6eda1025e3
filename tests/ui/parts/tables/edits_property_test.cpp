#include "core/io/files/project_file.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/parts.h"
#include "tests/ui/parts/tables/table_window.h"

#include <random>

namespace rw::test {
namespace {

using AnyEdits = TableWindow;

void editAtRandom(GridModel& model, std::mt19937& random) {
    const auto below = [&](qsizetype count) { return static_cast<int>(random() % count); };
    const Table& table = model.table();
    if (model.rowCount() == 0 || model.columnCount() == 0) {
        return;
    }
    const int line = below(model.rowCount());
    const int column = below(model.columnCount());
    const std::optional<Row> row = model.rowAt(line);
    QStringList texts = QStringLiteral("|1,5|-2|yes|=A1|a, \"b;c\"|孔|OP1 #2").split(u'|');
    if (const auto& offered = table.columns[column].choices) {
        for (const ChoiceLine& choice : offered(model.project(), row)) {
            texts.append(choice.value);
        }
    }
    const int action = below(10);
    if (action == 0 && row && table.remove) {
        model.document().edit(table.title, [&](Project& project) { table.remove(project, {*row}); });
    } else if (action == 1 && row && !table.commands.empty()) {
        const RowCommand& command = table.commands[below(std::ssize(table.commands))];
        model.document().edit(command.title, [&](Project& project) { command.run(project, {*row}); });
    } else if (action == 2) {
        model.sort(column, Qt::DescendingOrder);
    } else {
        model.setData(model.index(line, column), texts[below(texts.size())]);
    }
}

TEST_F(AnyEdits, UndoToTheFirstBytesAndRedoToTheLast) {
    const QList<GridView*> views = window.findChildren<GridView*>();
    QUndoStack& stack = window.document().undoStack();
    for (unsigned seed = 1; seed <= 6; ++seed) {
        std::mt19937 random(seed);
        window.document().reset(seed == 1 ? bracket() : ruledPart(seed));
        const std::string first = projectText(project());
        for (int step = 0; step < 120; ++step) {
            editAtRandom(views[static_cast<int>(random() % views.size())]->grid(), random);
        }
        const std::string last = projectText(project());
        EXPECT_GT(stack.count(), 10);
        EXPECT_EQ(projectText(parseProject(last)), last);
        stack.setIndex(0);
        EXPECT_EQ(projectText(project()), first) << seed;
        stack.setIndex(stack.count());
        EXPECT_EQ(projectText(project()), last) << seed;
    }
}

TEST_F(AnyEdits, EveryCellTakesItsOwnTextBack) {
    for (unsigned seed = 1; seed <= 5; ++seed) {
        window.document().reset(seed == 1 ? paperPart() : randomPart(seed));
        for (const GridView* each : window.findChildren<GridView*>()) {
            for (const Column& column : each->grid().table().columns) {
                Project copy = project();
                for (const Row row : column.set ? each->grid().lines() : Rows()) {
                    const QString text = column.text(copy, row);
                    column.set(copy, row, text);
                    EXPECT_EQ(column.text(copy, row), text) << column.heading.field;
                }
            }
        }
    }
}

TEST_F(AnyEdits, KeepUnknownKeys) {
    open("machineTable");
    click(0, "id");
    type("Centre\n");
    EXPECT_EQ(project().machines[0].id, "Centre");
    EXPECT_EQ(project().machines[0].extras, (Extras{{"asset", "17"}}));
}

} // namespace
} // namespace rw::test
