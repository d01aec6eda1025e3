#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace rw {

/// A ZIP in memory. Everything throws InputError for damage, or past the limit on unpacked size.
class ZipArchive {
public:
    static bool isZip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

    /// The bytes must outlive the archive.
    explicit ZipArchive(std::string_view bytes);

    /// With / between folders, also where the archive has a backslash.
    std::vector<std::string> names() const;
    /// Nothing if there is no entry of that name, in any case and with or without %20 and the like.
    std::optional<std::string> read(const std::string& name);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::map<std::string, std::uint64_t> indexOfKey_;
    std::size_t unpacked_ = 0;
};

} // namespace rw
