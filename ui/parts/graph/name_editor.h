#pragma once

#include "ui/parts/graph/graph_editor.h"

#include <QFrame>

class QLineEdit;

namespace rw {

/// Two fields over a node, for its id and its name. Enter or a click elsewhere accepts, Escape cancels.
class NameEditor : public QFrame {
    Q_OBJECT
public:
    NameEditor(GraphScene& scene, GraphEditor& editor, QWidget* parent);

    void open(int node, bool onId);
    /// `none` while it is closed.
    int node() const { return node_; }
    /// An id that cannot be used is dropped, and the name is kept.
    void accept();
    void dismiss();

signals:
    /// As the id is typed; empty when it is fine.
    void faultChanged(const QString& fault);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString typedId() const;
    bool handleKey(int key);

    GraphScene& scene_;
    GraphEditor& editor_;
    QLineEdit* id_;
    QLineEdit* name_;
    int node_ = none;
};

} // namespace rw
