#pragma once

#include "core/model/project.h"

namespace rw {

/// What a solver reads of a project, apart from what things are called. Names, ids, tool geometry, the rules
/// behind edges and resources that no operation lists have no part in it.
class ProblemIdentity {
public:
    /// The project may be unfinished.
    explicit ProblemIdentity(const Project& project);

    /// 32 hexadecimal digits, the same on every platform. Files store it, with a proof.
    const std::string& digest() const { return digest_; }
    bool operator==(const ProblemIdentity& other) const { return digest_ == other.digest_; }

    /// Steps of an equal problem, with the ids that this one gives to the same things.
    Steps renamed(Steps steps, const ProblemIdentity& from) const;

    static bool isDigest(const std::string& text);

private:
    std::string digest_;
    std::vector<std::string> operations_;
    /// By kind, in the order in which the operations first name them.
    std::array<std::vector<std::string>, resourceKinds.size()> resources_;
};

} // namespace rw
