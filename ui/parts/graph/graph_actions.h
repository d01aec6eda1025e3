#pragma once

#include "ui/parts/graph/graph_view.h"

class QMenu;

namespace rw {

/// The commands of the graph with their keys, which work while the view has the focus, and its menus.
class GraphActions : public QObject {
    Q_OBJECT
public:
    GraphActions(GraphScene& scene, GraphEditor& editor, GraphView& view, QObject* parent);

    /// By object name, such as "graphAdd".
    QAction* operator[](const char* name) const;

signals:
    void findWanted();

private:
    using Condition = std::function<bool()>;
    struct Command {
        const char* name;
        QString text;
        const char* icon;
        QList<QKeySequence> keys;
        QString tip;
        /// Always, if it is empty.
        Condition enabled;
        std::function<void()> run;
    };

    void addNodeCommands();
    void addClipboardCommands();
    void addOrderCommands();
    void addGroupCommands();
    bool allSwitchedOff() const;
    void addViewCommands();
    QAction* add(Command command);
    void updateEnabled();
    void exportPicture();

    void fill(QMenu& menu, std::initializer_list<const char*> names) const;
    void addMenus();
    void showContextMenu(QPoint global, Point position);
    QMenu* addLazyMenu(QMenu& parent, const QString& title, void (GraphActions::*fillMenu)(QMenu&));
    void fillRuleMenu(QMenu& menu);
    void fillWaivedMenu(QMenu& menu);
    void fillChainMenu(QMenu& menu);
    void fillAlternativeMenu(QMenu& menu);

    GraphScene& scene_;
    GraphEditor& editor_;
    GraphView& view_;
    std::vector<std::pair<QAction*, Condition>> conditions_;
    /// Where the open context menu was asked for.
    std::optional<Point> spot_;
};

} // namespace rw
