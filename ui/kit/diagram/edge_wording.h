#pragma once

#include "core/model/project.h"

#include <QCoreApplication>

namespace rw {

/// Sentences about edges, which the graph and the matrix share.
class EdgeWording {
    Q_DECLARE_TR_FUNCTIONS(rw::EdgeWording)
public:
    /// "OP1 → OP2 → OP3", with the middle of a long path left out.
    static QString path(const Project& project, const std::vector<int>& nodes);
    /// Why there can be no edge from the last node of `nodes` to the first.
    static QString cycle(const Project& project, const std::vector<int>& nodes);
    /// "OP1 before OP2 (Face before hole)".
    static QString edge(const Edge& edge);
    /// The name of the step of undo that removes these edges.
    static QString removal(const Project& project, const std::vector<int>& edges);
    static QString addition(const Edge& edge);
};

} // namespace rw
