#include "ui/frame/document/document.h"

#include "core/model/editing.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

namespace rw {

TEST(Document, AnEditIsOneNamedStepOfUndo) {
    Document document;
    document.reset(test::paperPart());
    document.edit(QStringLiteral("Rename"), [](Project& part) { renameOperation(part, "OP3", "Side"); });
    EXPECT_TRUE(document.modified());
    EXPECT_EQ(document.undoStack().undoText(), QStringLiteral("Rename"));
    EXPECT_EQ(document.project().operations[2].id, "Side");

    document.undoStack().undo();
    EXPECT_FALSE(document.modified());
    EXPECT_EQ(document.project(), test::paperPart());
}

} // namespace rw
