#pragma once

#include <QColor>
#include <QCoreApplication>
#include <QPalette>

#include <array>
#include <string_view>

class QPainter;

namespace rw {

/// Why an edge is there. `Other` is a rule that the file names and this version does not know.
enum class EdgeRule { None, DatumFirst, FaceBeforeHole, RoughBeforeFinish, MainFirst, Other };
inline constexpr std::array settableRules{EdgeRule::None, EdgeRule::DatumFirst, EdgeRule::FaceBeforeHole,
                                          EdgeRule::RoughBeforeFinish, EdgeRule::MainFirst};

/// How rules are named and drawn. Each has a shape as well as a colour.
class EdgeRules {
    Q_DECLARE_TR_FUNCTIONS(rw::EdgeRules)
public:
    static EdgeRule fromKey(std::string_view key);
    /// The text of Edge::rule.
    static std::string key(EdgeRule rule);
    static QString title(EdgeRule rule);
    /// Of a rule that this version does not know, the key itself.
    static QString titleOfKey(std::string_view key);
    static QColor colour(EdgeRule rule, const QPalette& palette);
    static void paintMark(QPainter& painter, EdgeRule rule, QPointF centre, const QPalette& palette);
};

} // namespace rw
