#pragma once

#include <QWidget>

#include <map>

class QComboBox;
class QHBoxLayout;
class QSpinBox;
class QTableView;

namespace rw {

class ImportSession;
class MappingHeader;
class PreviewModel;
struct ImportPlace;

/// The preview of one sheet or library, with the controls that say how it is read.
class ItemPage : public QWidget {
    Q_OBJECT
public:
    ItemPage(ImportSession& session, QWidget* parent);

    /// Also brings the page up to date with the session.
    void showItem(int index);
    void goTo(const ImportPlace& place);

private:
    void addControl(QHBoxLayout& row, const QString& text, QWidget* control, const char* name,
                    const QString& tip);
    void showControls();
    void fitColumns(bool afresh);

    ImportSession& session_;
    int index_ = -1;
    QComboBox* kind_;
    QSpinBox* headingRow_;
    QComboBox* encoding_;
    std::map<QWidget*, QWidget*> labels_;
    QTableView* table_;
    MappingHeader* header_;
    PreviewModel* model_;
};

} // namespace rw
