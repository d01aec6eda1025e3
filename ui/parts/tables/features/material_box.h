#pragma once

#include <QComboBox>

namespace rw {

class Document;
struct Project;

/// Lists the materials of the project's cutting data, and shows the part's.
void listMaterials(QComboBox& box, const Project& project);

/// Chooses the part's material, or takes its grade as typed.
class MaterialBox : public QComboBox {
    Q_OBJECT
public:
    explicit MaterialBox(Document& document);

private:
    void follow();
    void commit();

    Document& document_;
    QString shown_;
};

} // namespace rw
