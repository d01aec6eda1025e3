#include "ui/parts/tables/features/material_box.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/text/qt_text.h"
#include "core/process/knowledge.h"
#include "ui/frame/document/document.h"
#include "ui/kit/widgets/dialogs.h"

#include <QLineEdit>

#include <algorithm>

namespace rw {

void listMaterials(QComboBox& box, const Project& project) {
    const ProcessTables tables(project, bundledKnowledge());
    std::vector<std::string> materials = tables.materials();
    const auto current =
        std::ranges::find_if(materials,
                             [&](const std::string& name) { return sameMaterial(name, tables.material()); }) -
        materials.begin();
    if (current == std::ssize(materials)) {
        materials.push_back(tables.material());
    }
    box.clear();
    for (const std::string& material : materials) {
        box.addItem(translated(labelOf(materialWords(), material)), qt(material));
    }
    box.setCurrentIndex(static_cast<int>(current));
}

MaterialBox::MaterialBox(Document& document) : document_(document) {
    setObjectName(QStringLiteral("material"));
    setAccessibleName(tr("Material"));
    setEditable(true);
    setInsertPolicy(NoInsert);
    // Completing would turn a typed 40 into the 40Cr that was there.
    setCompleter(nullptr);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(8);
    connect(&document, &Document::replaced, this, &MaterialBox::follow);
    connect(&document, &Document::changed, this, &MaterialBox::follow);
    connect(this, &QComboBox::activated, this, &MaterialBox::commit);
    connect(lineEdit(), &QLineEdit::editingFinished, this, &MaterialBox::commit);
    follow();
}

void MaterialBox::follow() {
    const Project& project = document_.project();
    listMaterials(*this, project);
    const QString family = currentText();
    const bool graded = !sameMaterial(materialOf(project), currentData().toString().toStdString());
    shown_ = graded ? qt(project.material) : family;
    setEditText(shown_);
    lineEdit()->setCursorPosition(0);
    setToolTip(plainToolTip(
        graded ? tr("The part's material. %1 is cut as %2.").arg(shown_, family)
               : tr("The part's material. Choose one, or type a grade such as 45, 40Cr or HT200.")));
}

void MaterialBox::commit() {
    const QString typed = currentText().simplified();
    if (typed != shown_) {
        const int listed = findText(typed, Qt::MatchFixedString);
        const std::string material = (listed < 0 ? typed : itemData(listed).toString()).toStdString();
        document_.edit(tr("Change Material"), [&](Project& project) { project.material = material; });
        follow();
    }
}

} // namespace rw
