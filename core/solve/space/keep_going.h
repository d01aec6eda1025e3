#pragma once

#include <cstdint>
#include <functional>

namespace rw {

/// A long computation calls this often with the work that it has just done, in units of a few nanoseconds,
/// and gives up once it returns false. The search may take its turn inside the call.
using KeepGoing = std::function<bool(std::int64_t work)>;

} // namespace rw
