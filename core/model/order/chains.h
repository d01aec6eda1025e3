#pragma once

#include "core/model/order/chain_place.h"

namespace rw {

/// Makes the operations a new alternative and returns its number of chains. Those that edges join
/// among themselves form one chain. They leave the chains that they were in.
int makeAlternative(Project& project, const std::vector<std::string>& operations);
/// One past the alternative's last chain stands for a new chain.
void moveToChain(Project& project, const std::vector<std::string>& operations, ChainPlace place);

} // namespace rw
