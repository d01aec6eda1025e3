#include "ui/parts/tables/features/material_box.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/text/qt_text.h"
#include "core/process/knowledge.h"
#include "ui/frame/document/document.h"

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

MaterialBox::MaterialBox(Document& document) {
    setObjectName(QStringLiteral("material"));
    setAccessibleName(tr("Material"));
    setToolTip(tr("The part's material, which chooses the cutting data"));
    setSizeAdjustPolicy(AdjustToContents);
    setMaximumWidth(160);
    const auto follow = [this, &document] { listMaterials(*this, document.project()); };
    connect(&document, &Document::replaced, this, follow);
    connect(&document, &Document::changed, this, follow);
    connect(this, &QComboBox::activated, this, [this, &document] {
        const std::string material = currentData().toString().toStdString();
        document.edit(tr("Change Material"), [&](Project& project) { project.material = material; });
    });
    follow();
}

} // namespace rw
