#include "core/io/sheets/zip_archive.h"

#include "core/io/sheets/sheet_limits.h"
#include "core/model/message.h"

#include <QDir>
#include <QUrl>
#include <zip.h>

#include <algorithm>

namespace rw {
namespace {

InputError damagedZip() {
    return InputError(Message::tr("the file is damaged, cut short or locked with a password."));
}

/// What all spellings of an entry's name share.
std::string zipEntryKey(const std::string& name) {
    const QString decoded = QUrl::fromPercentEncoding(QByteArray::fromStdString(name));
    return QDir::cleanPath(u'/' + decoded.toCaseFolded().replace(u'\\', u'/')).toStdString();
}

} // namespace

ZipArchive::ZipArchive(std::string_view bytes) : archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!archive_) {
        zip_source_free(source);
        throw damagedZip();
    }
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive_.get(), 0); ++i) {
        if (const char* name = zip_get_name(archive_.get(), i, 0)) {
            indexOfKey_.emplace(zipEntryKey(name), i);
        }
    }
}

std::vector<std::string> ZipArchive::names() const {
    std::vector<std::string> all;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive_.get(), 0); ++i) {
        if (const char* name = zip_get_name(archive_.get(), i, 0)) {
            std::ranges::replace(all.emplace_back(name), '\\', '/');
        }
    }
    return all;
}

std::optional<std::string> ZipArchive::read(const std::string& name) {
    zip_stat_t entry;
    const auto found = indexOfKey_.find(zipEntryKey(name));
    if (name.empty() || found == indexOfKey_.end() ||
        zip_stat_index(archive_.get(), found->second, 0, &entry) != 0) {
        return std::nullopt;
    }
    if (entry.size > limits::unpackedBytes - unpacked_) {
        throw InputError(Message::tr("the file unpacks to more than the limit of %1 MB.")
                             .arg(limits::unpackedBytes >> 20));
    }
    unpacked_ += entry.size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), entry.index, 0), zip_fclose);
    // Asking for one byte more checks the checksum, and finds out an entry that lies about its size.
    std::string bytes(entry.size + 1, '\0');
    if (!file || zip_fread(file.get(), bytes.data(), entry.size) != static_cast<zip_int64_t>(entry.size) ||
        zip_fread(file.get(), &bytes.back(), 1) != 0) {
        throw damagedZip();
    }
    bytes.pop_back();
    return bytes;
}

} // namespace rw
