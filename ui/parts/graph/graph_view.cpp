#include "ui/parts/graph/graph_view.h"

#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/hint.h"
#include "ui/parts/graph/graph_tips.h"
#include "ui/parts/graph/name_editor.h"
#include "ui/parts/graph/overlays.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace rw {

GraphView::GraphView(GraphScene& scene, GraphEditor& editor, QWidget* parent)
    : Canvas(parent), scene_(scene), editor_(editor), nameEditor_(new NameEditor(scene, editor, viewport())) {
    setObjectName("graphView");
    setAccessibleName(tr("Precedence graph"));
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);

    connect(&scene, &GraphScene::rebuilt, this, &GraphView::followScene);
    connect(&scene, &GraphScene::restyled, this, &GraphView::updateContent);
    connect(&scene, &GraphScene::selectedElsewhere, this, &GraphView::showSelection);
    connect(&scene, &GraphScene::selectionChanged, this, [this] {
        const bool one = scene_.selectedNodes().size() == 1;
        setAccessibleDescription(one ? GraphTips::ofNode(scene_, scene_.currentNode()) : QString());
        viewport()->update();
    });
    connect(&scene.shell().document(), &Document::replaced, this, &Canvas::fit);
    connect(&scene.shell().document(), &Document::changed, this, [this](const Project& before) {
        // What an import or a deriving adds may lie far out of sight.
        constexpr std::size_t few = 8;
        if (scene_.project().operations.size() > before.operations.size() + few) {
            fit();
        }
    });
    connect(&editor, &GraphEditor::editing, this, &Canvas::holdStill);
    connect(&editor, &GraphEditor::arranged, this, &Canvas::fit);
    connect(&editor, &GraphEditor::told, this, [this](const QString& text) { say(text, false); });
    connect(&editor, &GraphEditor::refused, this, [this](const QString& text) { say(text, true); });
    connect(nameEditor_, &NameEditor::faultChanged, this, [this](const QString& text) { say(text, true); });
    connect(this, &Canvas::moved, this, &GraphView::placeNameEditor);

    borderTimer_.setInterval(30);
    connect(&borderTimer_, &QTimer::timeout, this, &GraphView::panAtBorder);
    messageTimer_.setSingleShot(true);
    messageTimer_.setInterval(7000);
    connect(&messageTimer_, &QTimer::timeout, this, [this] { say({}, false); });
}

void GraphView::followScene() {
    gesture_.reset();
    press_.reset();
    hovered_ = none;
    message_.clear();
    nameEditor_->dismiss();
    updateContent();
}

void GraphView::updateContent() {
    legend_ = Legend(scene_.diagram(), palette(), maximumViewportSize().width() - 8);
    setContent(scene_.diagram().bounds(), legend_.size().height());
}

QString GraphView::message() const {
    return gesture_ ? gesture_->hint() : message_;
}

void GraphView::say(const QString& text, bool error) {
    message_ = text;
    messageIsError_ = error;
    messageTimer_.start();
    if (!text.isEmpty()) {
        setAccessibleDescription(text);
    }
    viewport()->update();
}

void GraphView::addOperation(std::optional<Point> position) {
    const Diagram& diagram = scene_.diagram();
    const int current = scene_.currentNode();
    if (!position && current != none && visibleArea().intersects(diagram.box(current))) {
        position = diagram.positions()[current];
    }
    const QPointF corner = toPlane({32, 32});
    rename(editor_.addOperation(position.value_or(Point{corner.x(), corner.y()})));
}

void GraphView::addSuccessor() {
    const Point from = scene_.diagram().positions()[scene_.currentNode()];
    rename(editor_.addOperation({from.x + columnPitch, from.y}, scene_.currentNode()));
}

void GraphView::rename(int node, bool onId) {
    if (node != none) {
        bringIntoView(scene_.diagram().box(node));
        nameEditor_->open(node, onId);
        placeNameEditor();
    }
}

void GraphView::placeNameEditor() {
    if (nameEditor_->node() == none) {
        return;
    }
    QRect area(0, 0, qRound(nodeWidth * std::max(zoom(), 1.0)) + 8, nameEditor_->sizeHint().height());
    area.moveCenter(toPixel(scene_.diagram().box(nameEditor_->node()).center()).toPoint());
    area.moveTo(std::max(0, std::min(area.x(), viewport()->width() - area.width())),
                std::max(0, std::min(area.y(), viewport()->height() - area.height())));
    nameEditor_->setGeometry(area);
}

void GraphView::beginEdge() {
    setFocus();
    if (scene_.selectedNodes().size() > 1) {
        editor_.connectInOrder();
    } else if (scene_.selectedNodes().empty()) {
        say(tr("Drag from one operation to another, or select the first and press E."), false);
    } else {
        gesture_ = std::make_unique<EdgeGesture>(scene_, editor_, scene_.currentNode(), false);
        viewport()->update();
    }
}

void GraphView::finishGesture() {
    // Its edit rebuilds the scene, which ends whatever gesture is still held.
    const std::unique_ptr<Gesture> finished = std::move(gesture_);
    press_.reset();
    rename(finished->finish());
    viewport()->update();
}

void GraphView::cancelGesture() {
    if (gesture_) {
        gesture_->cancel();
    }
    gesture_.reset();
    press_.reset();
    viewport()->update();
}

void GraphView::goTo(int node) {
    constexpr double legible = 0.55;
    if (EdgeGesture* edge = edgeGesture()) {
        edge->aimAt(node);
    } else {
        scene_.select({node});
    }
    if (zoom() < legible) {
        setZoom(0.8);
        panBy(toPixel(scene_.diagram().box(node).center()) - viewport()->rect().center());
    }
    bringIntoView(scene_.diagram().box(node));
    viewport()->update();
}

void GraphView::showSelection() {
    const Diagram& diagram = scene_.diagram();
    if (!scene_.selectedNodes().empty()) {
        bringIntoView(diagram.box(scene_.currentNode()));
    } else if (!scene_.selectedEdges().empty()) {
        if (const int link = diagram.linkOfEdge(scene_.selectedEdges().back()); link != none) {
            bringIntoView(diagram.links()[link].bounds);
        }
    }
}

void GraphView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const Diagram& diagram = scene_.diagram();
    const QRect area = viewport()->rect();
    if (diagram.size() == 0) {
        paintHint(painter, area,
                  tr("Double-click here, or press N, to add the first operation.\n"
                     "Then drag from one operation to another to say which comes first."),
                  palette());
    } else {
        painter.fillRect(area, palette().base());
    }
    painter.save();
    painter.translate(toPixel({}));
    painter.scale(zoom(), zoom());
    const PaintSettings settings{palette(), visibleArea(), zoom()};
    paintLinks(painter, diagram, settings);
    paintSelectedLinks(painter, scene_, settings);
    paintNodes(painter, diagram, settings);
    paintSelectedNodes(painter, scene_, settings);
    if (gesture_) {
        gesture_->paint(painter, palette(), zoom());
    } else if (hovered_ != none) {
        paintPort(painter, diagram.box(hovered_), palette(), zoom());
    }
    painter.restore();

    const QRectF footer({0, area.height() - legend_.size().height()}, legend_.size() + QSizeF(4, 0));
    painter.fillRect(footer, palette().base());
    legend_.paint(painter, footer.topLeft() + QPointF(4, 0));
    if (const QString text = message(); !text.isEmpty()) {
        painter.setFont(font());
        paintBanner(painter, area.adjusted(0, 0, 0, -qRound(footer.height())), text,
                    gesture_ ? gesture_->refused() : messageIsError_, palette());
    }
}

void GraphView::resizeEvent(QResizeEvent* /*event*/) {
    scene_.setAspect(std::clamp(width() / std::max(1.0, height() - 20.0), 1.0, 3.0));
    updateContent();
}

void GraphView::changeEvent(QEvent* event) {
    Canvas::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        updateContent();
    }
}

bool GraphView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString tip = portAt(help->pos()) != none
                                ? tr("Drag to the operation that follows")
                                : GraphTips::at(scene_, toPlane(help->pos()), reach());
        QToolTip::showText(help->globalPos(), tip.isEmpty() ? tip : plainToolTip(tip), viewport(),
                           QRect(help->pos() - QPoint(8, 8), QSize(16, 16)));
        return true;
    }
    if (event->type() == QEvent::Leave) {
        hovered_ = none;
        viewport()->update();
    }
    return Canvas::viewportEvent(event);
}

} // namespace rw
